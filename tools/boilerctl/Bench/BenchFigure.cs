using BoilerController.Simulation;

namespace BoilerController.Cli.Bench;

/// <summary>A figure that the benchmark gives for each controller, in the report and in JSON.</summary>
internal sealed record BenchFigure<T>(string Key, string Title, int Decimals, Func<T, double> Of);

internal static class BenchFigure
{
    internal static readonly BenchFigure<BenchScore>[] OfBurns =
    [
        new("o2_rms_pct", "O2 error RMS, points", 3, score => score.O2RmsPct),
        new("water_rms_k", "Water error RMS, K", 3, score => score.WaterRmsK),
        new("stack_loss_pct", "Stack loss, %", 2, score => score.StackLossPct),
        new("co_mg", "CO, mg/m3 at 10 % O2", 0, score => score.CoMeanMg),
        new("co_worst_burn_mg", "CO of the worst burn", 0, score => score.CoWorstBurnMg),
        new("fan_travel_pct_per_min", "Fan travel, points/min", 1, score => score.FanTravelPerMin),
        new("fan_travel_worst_pct_per_min", "Fan travel, worst burn", 1, score => score.FanTravelWorstPerMin),
        new("starts", "Restarts", 0, score => score.Starts),
        new("fuel_kg", "Fuel, kg", 1, score => score.FuelKg),
    ];

    internal static readonly BenchFigure<SeasonFuel>[] OfSeason =
    [
        new("fuel_kg", "Fuel, kg", 0, season => season.FuelKg),
        new("heat_kwh", "Heat, kWh", 0, season => season.HeatKwh),
        new("starts", "Starts", 0, season => season.Starts),
        new("stack_loss_pct", "Stack loss, %", 2, season => season.StackLossPct),
        new("co_mg", "CO, mg/m3 at 10 % O2", 0, season => season.CoMeanMg),
    ];

    internal static (string Key, string Title, BenchScore Result)[] Controllers(BenchResult burns) =>
        [("fixed_curve", "Fixed curve", burns.FixedCurve), ("pi", "Tuned PI", burns.Pi), ("ours", "Ours", burns.Ours), ("ours_co_cell", "With CO cell", burns.OursWithCoCell)];

    internal static (string Key, string Title, SeasonFuel Result)[] Controllers(SeasonBench season) =>
        [("fixed_curve", "Fixed curve", season.FixedCurve), ("ours", "Ours", season.Ours), ("ours_co_cell", "With CO cell", season.OursWithCoCell)];
}
