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
            ["o2_target_pct"] = JsonNumber.Of(figures.O2TargetMeanPct),
        };
        JsonObject truth = new()
        {
            ["o2_dry_pct"] = JsonNumber.Of(figures.O2MeanPct),
            ["o2_rms_pct"] = JsonNumber.Of(figures.O2RmsPct),
            ["co_mg"] = JsonNumber.Of(figures.CoMeanMg),
            ["water_rms_k"] = JsonNumber.Of(figures.WaterRmsK),
            ["water_max_c"] = JsonNumber.Of(figures.WaterCMax),
            ["fan_travel_pct_per_min"] = JsonNumber.Of(figures.FanTravelPerMin),
            ["starts"] = figures.Starts,
            ["fuel_kg"] = JsonNumber.Of(figures.FuelKg),
            ["unlit_max_g"] = JsonNumber.Of(figures.UnlitGMax),
            ["burnt_kwh"] = JsonNumber.Of(record.Rig.Boiler.Totals.BurntKj / 3600),
            ["delivered_kwh"] = JsonNumber.Of(record.Rig.Boiler.Totals.DeliveredKj / 3600),
        };
        foreach (HeatShare share in record.Shares)
        {
            result[share.Key] = JsonNumber.Of(share.ShownPct);
            truth[share.Key] = JsonNumber.Of(share.TruePct(record.InRun));
        }

        result["estimates"] = Texts(record.Shares.Where(share => share.IsEstimate).Select(share => share.Key));
        result["truth"] = truth;
        result["timeline"] = new JsonArray([.. record.Timeline.Entries.Select(Entry)]);
        return result;
    }

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];

    private static JsonNode Entry(TimelineEntry entry) => new JsonObject
    {
        ["t_s"] = entry.Time.TotalSeconds,
        ["kind"] = entry.Kind.ToString().ToLowerInvariant(),
        ["name"] = entry.Name,
        ["detail"] = entry.Detail,
    };
}
