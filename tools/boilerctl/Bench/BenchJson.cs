using System.Text.Json.Nodes;
using BoilerController.Simulation;

namespace BoilerController.Cli.Bench;

/// <summary>The benchmark as one JSON object. docs/control.md lists the keys.</summary>
internal static class BenchJson
{
    internal static JsonObject Of(BenchResult burns, SeasonBench? season) => new()
    {
        ["burns"] = burns.Burns,
        ["controllers"] = Scores(BenchFigure.Controllers(burns), BenchFigure.OfBurns),
        ["o2_ratio"] = JsonNumber.Of(burns.O2Ratio),
        ["water_ratio"] = JsonNumber.Of(burns.WaterRatio),
        ["search_gain_pct"] = JsonNumber.Of(burns.SearchGainPct),
        ["load_step_overshoot_k"] = JsonNumber.Of(burns.OvershootK),
        ["load_step_stopped_s"] = burns.LoadStep.StoppedS,
        ["season"] = season == null ? null : new JsonObject
        {
            ["days"] = season.Days,
            ["controllers"] = Scores(BenchFigure.Controllers(season), BenchFigure.OfSeason),
            ["fuel_saved_pct"] = JsonNumber.Of(season.FuelSavedPct),
            ["fuel_saved_co_cell_pct"] = JsonNumber.Of(season.FuelSavedWithCoCellPct),
            ["starts_without_buffer"] = season.Direct.Starts,
            ["starts_with_buffer"] = season.Buffered.Starts,
        },
    };

    private static JsonObject Scores<T>((string Key, string Title, T Result)[] controllers, BenchFigure<T>[] figures) =>
        new(controllers.Select(controller => Pair(
            controller.Key, new JsonObject(figures.Select(figure => Pair(figure.Key, JsonNumber.Of(figure.Of(controller.Result))))))));

    private static KeyValuePair<string, JsonNode?> Pair(string key, JsonNode? value) => new(key, value);
}
