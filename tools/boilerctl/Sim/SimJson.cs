using System.Text.Json.Nodes;
using BoilerController.Simulation;

namespace BoilerController.Cli.Sim;

/// <summary>A run as one JSON object. docs/simulator.md lists the keys.</summary>
internal static class SimJson
{
    internal static JsonObject Of(SimRecord record)
    {
        BurnFigures figures = record.Figures;
        JsonObject result = new()
        {
            ["scenario"] = record.Scenario.Name,
            ["hours"] = record.Scenario.Hours,
            ["seed"] = record.Seed,
            ["phase"] = record.Rig.PhaseName,
            ["faults"] = Texts(record.Rig.FaultNames),
            ["run_s"] = figures.RunS,
            ["o2_target_pct"] = Number(figures.O2TargetMeanPct),
        };
        JsonObject truth = new()
        {
            ["o2_dry_pct"] = Number(figures.O2MeanPct),
            ["o2_rms_pct"] = Number(figures.O2RmsPct),
            ["co_mg"] = Number(figures.CoMeanMg),
            ["water_rms_k"] = Number(figures.WaterRmsK),
            ["water_max_c"] = Number(figures.WaterCMax),
            ["fan_travel_pct_per_min"] = Number(figures.FanTravelPerMin),
            ["starts"] = figures.Starts,
            ["fuel_kg"] = Number(figures.FuelKg),
            ["unlit_max_g"] = Number(figures.UnlitGMax),
            ["burnt_kwh"] = Number(record.Rig.Boiler.Totals.BurntKj / 3600),
            ["delivered_kwh"] = Number(record.Rig.Boiler.Totals.DeliveredKj / 3600),
        };
        foreach (HeatShare share in record.Shares)
        {
            result[share.Key] = Number(share.ShownPct);
            truth[share.Key] = Number(share.TruePct(record.InRun));
        }

        result["estimates"] = Texts(record.Shares.Where(share => share.IsEstimate).Select(share => share.Key));
        result["truth"] = truth;
        result["timeline"] = new JsonArray([.. record.Timeline.Entries.Select(Entry)]);
        return result;
    }

    private static double? Number(double value) => double.IsFinite(value) ? Math.Round(value, 3) : null;

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];

    private static JsonNode Entry(TimelineEntry entry) => new JsonObject
    {
        ["t_s"] = entry.Time.TotalSeconds,
        ["kind"] = entry.Kind.ToString().ToLowerInvariant(),
        ["name"] = entry.Name,
        ["detail"] = entry.Detail,
    };
}
