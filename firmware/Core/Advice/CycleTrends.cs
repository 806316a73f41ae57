namespace BoilerController;

/// <summary>The length of the last burns, and how closely they follow one another.</summary>
internal sealed class CycleTrends(int[] words)
{
    private const int Recent = 24;
    private const int DeciMinMs = 6000;

    // Longer counts as this long, so that one cold spell does not hide the next week's cycling.
    private const int LongMs = 6 * Ledger.HourS * 1000;

    internal readonly Trend BurnDeciMin = new(words, AccountWord.Cycle, Recent);
    internal readonly Trend CycleDeciMin = new(words, AccountWord.Cycle + 1, Recent);

    private bool _startSeen;
    private int _burnMs;
    private int _cycleMs;
    private int _endedBurnMs;
    private int _endedCycleMs;

    internal void Count(Interval interval, bool firing)
    {
        if (interval.Starts > 0 || _cycleMs >= LongMs)
        {
            _endedBurnMs = _burnMs;
            _endedCycleMs = _startSeen ? _cycleMs : 0;
            _startSeen |= interval.Starts > 0;
            _burnMs = 0;
            _cycleMs = 0;
        }

        _cycleMs += interval.DurationMs;
        _burnMs += firing ? interval.DurationMs : 0;
    }

    /// <summary>Takes in the cycle that has ended, if one has.</summary>
    internal void Learn()
    {
        if (_endedCycleMs > 0)
        {
            BurnDeciMin.Add(_endedBurnMs / DeciMinMs);
            CycleDeciMin.Add(_endedCycleMs / DeciMinMs);
            _endedCycleMs = 0;
        }
    }
}
