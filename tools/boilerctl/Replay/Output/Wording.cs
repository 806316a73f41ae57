namespace BoilerController.Cli.Replay;

/// <summary>The sentences that the terminal and the report share.</summary>
internal static class Wording
{
    internal static readonly (Verdict Verdict, string Key, string Reason)[] Reasons =
    [
        (Verdict.NoFire, "no_fire", $"no fire (O2 from {RowReader.FireO2PctMax} % up, or flue gas under {RowReader.FireRiseKMin} K above the air)"),
        (Verdict.ProbeFrozen, "probe_frozen", "O2 reading frozen (the probe is cold or stuck)"),
        (Verdict.O2Missing, "o2_missing", "O2 missing, or a placeholder"),
        (Verdict.FlueMissing, "flue_missing", "flue gas temperature missing, or a placeholder"),
        (Verdict.TimeMissing, "time_missing", "time stamp missing or unreadable"),
        (Verdict.Damaged, "damaged", "more cells than the table has columns"),
    ];

    internal static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    internal static string Duration(double seconds) => Math.Round(seconds) switch
    {
        < 120 => $"{seconds:0.#} s",
        < 7200 => $"{seconds / 60:0} min",
        < 4 * Clock.DayS => $"{seconds / 3600:0.0} h",
        _ => $"{seconds / Clock.DayS:0.0} days",
    };

    internal static string Extent(Findings findings) =>
        $"{Count(findings.Rows, "row")} over {Duration(findings.Log.SpanS)}{(findings.Log.Start is { } start ? $" from {start:yyyy-MM-dd HH:mm}" : "")}, "
        + (findings.BurningS > 0 ? $"{Duration(findings.BurningS)} with a fire" : "with no fire in them");

    /// <summary>Each column in use, by the name of its option.</summary>
    internal static IEnumerable<(string Key, Column Column)> Columns(Log log) =>
        new[] { (Key: "date", Column: log.Clock.Date), (Key: "time", Column: log.Clock.Time) }
            .Concat(Quantity.All.Select(quantity => (quantity.Key, Column: log.Columns.Chosen.GetValueOrDefault(quantity.Role))))
            .Where(use => use.Column != null)
            .Select(use => (use.Key, use.Column!));

    internal static string ColumnsUsed(Log log) => string.Join(", ", Columns(log).Select(use => $"{use.Key} '{use.Column.Name}'" + use switch
    {
        ("o2", _) => log.Columns.O2IsWet ? " (wet)" : " (dry)",
        ("co", { ReferenceO2Pct: { } reference }) => $" (at {reference} % O2)",
        ("co", { Unit: Unit.MgPerM3 }) => " (mg/m3)",
        ("co", { Unit: Unit.Percent }) => " (%)",
        (_, { Unit: Unit.Fahrenheit or Unit.Kelvin }) => $" ({use.Column.Unit})",
        _ => "",
    }));

    internal static IEnumerable<string> LeftOut(Findings findings) =>
        from reason in Reasons
        let tally = findings[reason.Verdict]
        where tally.Rows > 0
        select $"{Count(tally.Rows, "row")}, the first in line {tally.FirstLine}: {reason.Reason}";
}
