namespace BoilerController.Cli.Replay;

/// <summary>What the user said about a log. Whatever is null is found from the log itself.</summary>
internal sealed record ReplayRequest(string Path)
{
    internal const double AssumedAirC = 20;

    /// <summary>Values by setting id.</summary>
    internal Dictionary<int, int> Settings { get; init; } = [];

    internal Dictionary<Role, string> Columns { get; init; } = [];

    internal double? AirC { get; init; }

    internal bool? O2IsWet { get; init; }

    internal double? IntervalS { get; init; }

    internal double? GapS { get; init; }

    internal Unit? TimeUnit { get; init; }

    internal char? DecimalMark { get; init; }

    internal string? Encoding { get; init; }
}
