using System.CommandLine;
using BoilerController.Simulation;

namespace BoilerController.Cli.Bench;

internal sealed class BenchCommand : ISubcommand
{
    private const int BurnsMax = 600;
    private const int DefaultSeasonDays = 30;

    private readonly Option<long?> _burns = NumberOption.Whole("--burns", $"Four-hour burns, each on another boiler. Default: {BenchResult.DefaultBurns}", 1, BurnsMax);
    private readonly Option<long?> _seed = NumberOption.Whole("--seed", "Picks the first boiler and the season's weather. Default: 1", 0, int.MaxValue - BurnsMax);
    private readonly Option<long?> _seasonDays = NumberOption.Whole(
        "--season-days", $"Days from autumn to spring; {SeasonBench.FullDays} is a whole season, 0 none. Default: {DefaultSeasonDays}", 0, SeasonBench.DaysMax);
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object" };

    public Command Create(Terminal terminal)
    {
        Command command = new("bench", "Score the controller against a fixed air curve and a tuned PI controller, in simulation.\n\nExample: boilerctl bench --burns 12 --season-days 0")
        {
            _burns, _seed, _seasonDays, _json,
        };
        command.SetAction(options =>
        {
            int count = (int)(options.GetValue(_burns) ?? BenchResult.DefaultBurns);
            int seed = (int)(options.GetValue(_seed) ?? 1);
            int days = (int)(options.GetValue(_seasonDays) ?? DefaultSeasonDays);
            BenchResult burns = Announced(terminal, $"Tuning the PI controller and scoring {count} burns", () => BenchResult.Run(count, seed));
            SeasonBench? season = days == 0 ? null : Announced(terminal, $"Heating a house for {days} days", () => SeasonBench.Run(days, seed, burns.Gains));
            if (options.GetValue(_json))
            {
                terminal.WriteJson(BenchJson.Of(burns, season));
            }
            else
            {
                BenchReport.Write(terminal.Rich(), burns, season);
            }
        });
        return command;
    }

    private static T Announced<T>(Terminal terminal, string what, Func<T> work)
    {
        if (terminal.ErrorIsScreen)
        {
            terminal.Error.WriteLine(what + " ...");
        }

        return work();
    }
}
