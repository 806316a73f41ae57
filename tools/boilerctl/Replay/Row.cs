namespace BoilerController.Cli.Replay;

/// <summary>Whether a row counts, or else why it is left out.</summary>
internal enum Verdict
{
    Fire,
    NoFire,
    ProbeFrozen,
    O2Missing,
    FlueMissing,
    TimeMissing,
    Damaged,
}

/// <summary>A data row in this program's units. A value that is absent is NaN.</summary>
internal record struct Row
{
    internal long Line;
    internal Verdict Verdict;

    /// <summary>As the log's clock has it.</summary>
    internal double StampS;

    /// <summary>Since the first row, never going back.</summary>
    internal double AtS;

    /// <summary>The time that this row stands for.</summary>
    internal double Seconds;
    internal double O2Pct;
    internal double FlueC;
    internal double AirC;
    internal double CoPpm;
    internal double WaterC;
    internal double FuelKgPerH;
    internal double HeatKw;
    internal double LoadPct;

    // Only in this firmware's own logs.
    internal Phase? Phase;
    internal double FanPct;
}
