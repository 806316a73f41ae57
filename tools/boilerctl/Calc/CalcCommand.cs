using System.CommandLine;

namespace BoilerController.Cli.Calc;

internal sealed class CalcCommand : ISubcommand
{
    public Command Create(Terminal terminal)
    {
        Command calc = new("calc", "Works out losses, efficiencies and emissions, and shows the working.\n\nExample: boilerctl calc losses --flue 145 --air 15 --o2 4.8");
        Calculation[] calculations =
        [
            new LossesCalculation(), new DirectCalculation(), new FuelCalculation(), new EmissionsCalculation(),
            new EcodesignCalculation(), new UtilisationCalculation(), new AnnualCalculation(),
        ];
        foreach (Calculation calculation in calculations)
        {
            calc.Subcommands.Add(calculation.Create(terminal));
        }

        return calc;
    }
}
