namespace BoilerController.Cli.Replay;

internal enum Channel
{
    O2,
    Flue,
    Water,
    StackLoss,
    Co,
    Fire,
    Frozen,
}

/// <summary>The log's course for the charts, as means over a fixed number of slots however long it is.</summary>
internal sealed class Trace
{
    private const int SlotsMax = 800;

    private readonly Mean[][] _slots;
    private readonly double _slotS;
    private readonly int _count;
    private double _loggedS;

    internal Trace(Log log)
    {
        // A few burns weeks apart would each be a hairline.
        GapsClosed = log.SpanS > 4 * log.LoggedS;
        SpanS = Math.Max(GapsClosed ? log.LoggedS : log.SpanS, 1);
        _count = (int)Math.Clamp(SpanS / log.Timeline.UsualStepS, 2, SlotsMax);
        _slotS = SpanS / _count;
        _slots = [.. Enum.GetValues<Channel>().Select(_ => new Mean[_count])];
    }

    internal bool GapsClosed { get; }

    internal double SpanS { get; }

    /// <summary>The middle of each slot.</summary>
    internal double[] TimesS => [.. Enumerable.Range(0, _count).Select(slot => (slot + 0.5) * _slotS)];

    /// <summary>NaN where there is no value.</summary>
    internal double[] Values(Channel channel) => [.. _slots[(int)channel].Select(mean => mean.Value ?? double.NaN)];

    internal void Add(in Row row, CoreFeed core)
    {
        double fromS = GapsClosed ? _loggedS : row.AtS;
        _loggedS += row.Seconds;
        bool fire = row.Verdict == Verdict.Fire;
        ReadOnlySpan<double> values =
        [
            row.Verdict == Verdict.ProbeFrozen ? row.O2Pct : core.Read(BoilerValue.O2DryCentiPct, 100),
            row.FlueC, row.WaterC, core.Read(CombustionValue.StackLossCentiPct, 100),
            fire ? core.Read(BoilerValue.CoCellPpm, 1) : double.NaN, fire ? 1 : 0, row.Verdict == Verdict.ProbeFrozen ? 1 : 0,
        ];
        for (int slot = (int)(fromS / _slotS); row.Verdict != Verdict.Damaged && slot < _count && slot * _slotS < fromS + row.Seconds; slot++)
        {
            double overlapS = Math.Min((slot + 1) * _slotS, fromS + row.Seconds) - Math.Max(slot * _slotS, fromS);
            for (int channel = 0; channel < values.Length; channel++)
            {
                _slots[channel][slot].Add(values[channel], overlapS);
            }
        }
    }
}
