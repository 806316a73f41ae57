namespace BoilerController.Drivers;

/// <summary>A CO cell's 4-20 mA loop across 120 ohm, where 1 mA is 960 counts.</summary>
internal sealed class CoLoop(int fullScalePpm)
{
    private const int OpenCountsMax = 960;
    private const int ZeroCounts = 4 * 960;
    private const int SpanCounts = 16 * 960;

    // Transmitters signal their own faults below 3.6 mA or above 21 mA. Up to there, too much CO is still CO.
    private const int SignalCountsMin = 3456;
    private const int SignalCountsMax = 21 * 960;
    private const int ShortedCountsMin = 24 * 960;

    private readonly Median _median = new();

    internal void Sample(int counts, Reading ppm)
    {
        counts = _median.Add(counts);
        if (_median.Missing != 0)
        {
            return;
        }

        if (counts < SignalCountsMin)
        {
            ppm.Invalidate(counts <= OpenCountsMax ? InvalidCause.Open : InvalidCause.OutOfRange);
        }
        else if (counts > SignalCountsMax)
        {
            ppm.Invalidate(counts >= ShortedCountsMin ? InvalidCause.Shorted : InvalidCause.OutOfRange);
        }
        else
        {
            ppm.Set(counts <= ZeroCounts ? 0 : Fixed.MulDiv(counts - ZeroCounts, fullScalePpm, SpanCounts));
        }
    }

    internal void Lose(Reading ppm)
    {
        _median.Missing = 3;
        ppm.Invalidate(InvalidCause.ChipAbsent);
    }
}
