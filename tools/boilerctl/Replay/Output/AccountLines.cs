namespace BoilerController.Cli.Replay;

/// <summary>A log's accounts as lines, for the terminal, the JSON and the report alike.</summary>
internal static class AccountLines
{
    /// <summary>Where the fuel's heat goes. The live share is absent where a loss arises without a fire.</summary>
    internal static readonly (int Tally, int? LiveId, string Key, string Title)[] Places =
    [
        (Tally.HeatWh, CombustionValue.EfficiencyCentiPct, "heat", "Into the water"),
        (Tally.StackLossWh, CombustionValue.StackLossCentiPct, "stack", "Up the chimney"),
        (Tally.SurfaceLossWh, CombustionValue.SurfaceLossCentiPct, "surface", "Through the casing"),
        (Tally.UnburntLossWh, CombustionValue.UnburntLossCentiPct, "unburnt", "Unburnt in the ash"),
        (Tally.CoLossWh, CombustionValue.CoLossCentiPct, "co", "Unburnt as CO"),
        (Tally.StartStopLossWh, null, "start_stop", "In starts and stops"),
        (Tally.StandbyLossWh, null, "standby", "Between burns"),
    ];

    /// <summary>The fuel, then each place that its heat went to. Empty without amounts.</summary>
    internal static IEnumerable<(string Key, string Title, double Kwh, double SharePct, double Cost)> Flow(LogBooks books) =>
        from place in Places.Prepend((Tally: Tally.FuelWh, LiveId: null, Key: "fuel", Title: "In the fuel"))
        where books.HasAmounts && (books.HasPhases || place.Tally != Tally.StartStopLossWh)
        select (place.Key, place.Title, books.Totals.Get(place.Tally) / 1000.0, books.Totals.ShareCentiPct(place.Tally) / 100.0, books.Totals.Cents(place.Tally) / 100.0);

    internal static IEnumerable<(string Key, string Title, double Value, string Text)> Counts(LogBooks books)
    {
        Period totals = books.Totals;
        if (books.Burns > 0)
        {
            double meanS = (double)totals.BurningS / books.Burns;
            yield return ("starts", "Starts", totals.Get(Tally.Starts), $"{totals.Get(Tally.Starts)}");
            yield return ("mean_burn_s", "Mean burn", meanS, Wording.Duration(meanS));
        }

        if (!books.HasAmounts)
        {
            yield break;
        }

        double fuelKg = totals.Get(Tally.FuelG) / 1000.0;
        yield return ("fuel_kg", "Fuel", fuelKg, $"{fuelKg:0.0} kg");
        string[] bands = Tally.BandNames();
        for (int band = 0; books.HasLoad && band < bands.Length; band++)
        {
            long seconds = totals.Get(Tally.BandS + band);
            yield return ($"load_band_{band + 1}_s", "At a load of " + bands[band], seconds, Wording.Duration(seconds));
        }

        foreach ((string key, string title, string unit, double value) in books.Season)
        {
            yield return (key, title, value, $"{value:0.#} {unit}");
        }
    }

    internal static IEnumerable<string> Advice(Findings findings) => findings.BurningS == 0 ? [] : findings.Books.Advice.Select(advice => advice.Sentence).DefaultIfEmpty(
        findings.Books.HasJudged ? "Nothing in this log calls for advice." : "None yet: it takes more than half an hour of steady burning.");
}
