using System.CommandLine;

namespace BoilerController.Cli.Calc;

internal sealed class DirectCalculation() : Calculation(
    "direct",
    "Efficiency from the heat in the water and the fuel burnt, also for a condensing boiler.",
    "--water-flow 1075 --supply 80 --return 60 --fuel-rate 5.85")
{
    private const double WaterKjPerKgK = 4.186;
    private const double CondensationKjPerKg = 2453;

    private readonly Option<double?> _flow = NumberOption.Real("--water-flow", "Water through the boiler, kg/h", 1, 10_000_000);
    private readonly Option<double?> _supply = NumberOption.Real("--supply", "Water leaving the boiler, degC", 0, 200);
    private readonly Option<double?> _return = NumberOption.Real("--return", "Water entering the boiler, degC", 0, 200);
    private readonly Option<double?> _capacity = NumberOption.Real("--heat-capacity", $"Of the water or brine, kJ/(kg K) [default: {WaterKjPerKgK}]", 1, 5);
    private readonly Option<double?> _output = NumberOption.Real("--output", "A heat meter's reading, kW, in place of the water's figures", 0.01, 1_000_000);
    private readonly Option<double?> _fuelRate = NumberOption.Real("--fuel-rate", "Fuel burnt, kg/h", 0.01, 100_000);
    private readonly Option<double?> _condensate = NumberOption.Real("--condensate", "Condensate collected, kg/h", 0, 100_000);
    private readonly FuelOptions _fuel = new();

    protected override IEnumerable<Option> Options => [_flow, _supply, _return, _capacity, _output, _fuelRate, _condensate, .. _fuel.Brief];

    protected override void Work(ParseResult given, Report report)
    {
        double kgPerH = given.Required(_fuelRate);
        FuelSample fuel = _fuel.ReadBrief(given, report);
        report.Heading("Direct method");
        double outputKw = Output(given, report);
        double inputKw = report.Figure("input_kw", "Heat input", kgPerH * fuel.LhvMj / 3.6, 2, "kW", $"{kgPerH} x {fuel.LhvMj} / 3.6");
        double netPct = report.Figure("efficiency_pct", "Efficiency, net", 100 * outputKw / inputKw, 2, "%", $"{outputKw:F2} / {inputKw:F2}");
        double grossPct = GrossEfficiencyPct(fuel, outputKw, kgPerH);
        report.Figure("gross_efficiency_pct", "Efficiency, gross", grossPct, 2, "%", $"{netPct:F2} x {fuel.LhvMj} / {fuel.HhvMj}");

        double condensateKgPerH = given.GetValue(_condensate) ?? 0;
        double condensateKw = condensateKgPerH * CondensationKjPerKg / 3600;

        // A fifth on top of the fuel's own water allows for humid air.
        if (condensateKw > Math.Min(outputKw, 1.2 * kgPerH * (fuel.HhvMj - fuel.LhvMj) / 3.6))
        {
            throw new BadInputException($"--condensate {condensateKgPerH} is more than {kgPerH} kg/h of this fuel and {outputKw:0.##} kW allow.");
        }

        double sensiblePct = 100 * (outputKw - condensateKw) / inputKw;
        if (given.Has(_condensate))
        {
            report.Figure("condensation_kw", "Heat of condensation", condensateKw, 2, "kW", $"{condensateKgPerH} x {CondensationKjPerKg} / 3600");
            report.Figure("efficiency_without_condensation_pct", "Net, without it", sensiblePct, 2, "%", $"({outputKw:F2} - {condensateKw:F2}) / {inputKw:F2}");
        }

        if (sensiblePct > 100)
        {
            report.Warn("Only condensation gives over 100 % of the net heating value; check the figures, or --condensate.");
        }
    }

    /// <summary>Refuses more heat than the fuel holds.</summary>
    internal static double GrossEfficiencyPct(FuelSample fuel, double outputKw, double kgPerH)
    {
        double pct = 360 * outputKw / (kgPerH * fuel.HhvMj);
        return pct <= 100
            ? pct
            : throw new BadInputException($"An output of {outputKw:0.##} kW from --fuel-rate {kgPerH} is {pct:F1} % of the gross heating value, more than the fuel holds.");
    }

    private double Output(ParseResult given, Report report)
    {
        if (given.GetValue(_output) is double meteredKw)
        {
            Array.ForEach([_flow, _supply, _return, _capacity], option => given.RefuseBoth(_output, option));
            return report.Figure("output_kw", "Heat output", meteredKw, 2, "kW", "given");
        }

        (double kgPerH, double supplyC, double returnC) = (given.Required(_flow), given.Required(_supply), given.Required(_return));
        double capacity = given.GetValue(_capacity) ?? WaterKjPerKgK;
        return supplyC > returnC
            ? report.Figure("output_kw", "Heat output", kgPerH * capacity * (supplyC - returnC) / 3600, 2, "kW", $"{kgPerH} x {capacity} x ({supplyC} - {returnC}) / 3600")
            : throw new BadInputException($"--supply {supplyC} must be warmer than --return {returnC}.");
    }
}
