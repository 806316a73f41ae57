using System.Globalization;
using BoilerController.Simulation;
using Spectre.Console;

namespace BoilerController.Cli.Bench;

/// <summary>The benchmark, told for a reader at the terminal.</summary>
internal static class BenchReport
{
    internal static void Write(IAnsiConsole console, BenchResult burns, SeasonBench? season)
    {
        YardstickGains pi = burns.Gains;
        console.MarkupLineInterpolated($"[bold]{burns.Burns} simulated burns, the same for each controller[/]");
        console.Write(Scores(BenchFigure.Controllers(burns), BenchFigure.OfBurns));
        console.WriteLine($"PI gains for the air: {pi.AirPerPoint}/point, {pi.AirPerPointS}/(point s), filter {pi.O2FilterS} s, feed-forward lag {pi.FeedForwardLagS} s");
        console.WriteLine($"PI gains for the water: {pi.WaterPerK}/K, integral time {pi.WaterIntegralS} s");
        console.WriteLine($"Our errors against the PI's: O2 {burns.O2Ratio:F3}, water {burns.WaterRatio:F3}");
        console.WriteLine($"Stack loss saved by a CO cell: {burns.SearchGainPct:F2} points");
        console.WriteLine($"From 90 to 40 % load: {burns.OvershootK:F1} K over the setpoint at most, {burns.LoadStep.StoppedS:F0} s without a running burner");
        if (season == null)
        {
            return;
        }

        console.WriteLine();
        console.MarkupLineInterpolated($"[bold]A simulated season of {season.Days} days[/]");
        console.Write(Scores(BenchFigure.Controllers(season), BenchFigure.OfSeason));
        console.WriteLine($"Fuel saved against the fixed curve, for the same heat: {season.FuelSavedPct:F1} %, with a CO cell {season.FuelSavedWithCoCellPct:F1} %");
        console.WriteLine($"Starts under the house's thermostat: {season.Direct.Starts}, with a {SeasonBench.BufferLitres} l buffer {season.Buffered.Starts}");
    }

    private static Table Scores<T>((string Key, string Title, T Result)[] controllers, BenchFigure<T>[] figures)
    {
        Table table = new Table().NoBorder().AddColumn("");
        table.AddColumns([.. controllers.Select(controller => new TableColumn($"[dim]{controller.Title}[/]").RightAligned())]);
        foreach (BenchFigure<T> figure in figures)
        {
            table.AddRow([figure.Title, .. controllers.Select(controller => Number(figure.Of(controller.Result), figure.Decimals))]);
        }

        return table;
    }

    private static string Number(double value, int decimals) => double.IsFinite(value) ? value.ToString("F" + decimals, CultureInfo.InvariantCulture) : "-";
}
