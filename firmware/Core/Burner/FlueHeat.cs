namespace BoilerController;

/// <summary>The fire as the flue sensor sees it: how far the gas is above the water, and how that compares with the feed.</summary>
internal sealed class FlueHeat(Status status)
{
    // Bed and sensor together answer a change of feed somewhere between these.
    private const int QuickLagS = 100;
    private const int SlowLagS = 400;
    private const int LearnS = 1200;

    // Half of the least that a clean boiler gives at full output.
    private const int FullRiseMinMilliK = 25_000;

    internal bool Known;
    internal int RiseDeciK;

    /// <summary>How much the flue has warmed, and its rise has grown, from their least since <see cref="Restart"/>.</summary>
    internal int WarmedDeciK;
    internal int GrownDeciK;

    /// <summary>The rise against the least that the feed should give.</summary>
    internal int SharePermille = 1000;

    private int _flueMinDeciC = int.MaxValue;
    private int _riseMinDeciK = int.MaxValue;
    private int _quickPpm;
    private int _slowPpm;
    private int _fullRiseMilliK = FullRiseMinMilliK;
    private int _learntSteps;

    /// <summary>The gas is this much hotter than the return too, so the rise is not the work of a water sensor that reads cold.</summary>
    internal bool ExceedsReturnBy(int deciK) =>
        !status.Has(BoilerValue.ReturnDeciC) || status.Values[BoilerValue.FlueDeciC] - status.Values[BoilerValue.ReturnDeciC] >= deciK;

    internal void Restart()
    {
        _flueMinDeciC = _riseMinDeciK = int.MaxValue;
        WarmedDeciK = GrownDeciK = 0;
    }

    /// <summary>Every second.</summary>
    internal void Measure()
    {
        Quality[] qualities = status.Qualities;
        Known = qualities[BoilerValue.FlueDeciC] != Quality.Absent && qualities[BoilerValue.WaterDeciC] != Quality.Absent;
        if (!Known)
        {
            SharePermille = 1000;
            return;
        }

        int flueDeciC = status.Values[BoilerValue.FlueDeciC];
        int riseDeciK = RiseDeciK = flueDeciC - status.Values[BoilerValue.WaterDeciC];
        if (flueDeciC < _flueMinDeciC)
        {
            _flueMinDeciC = flueDeciC;
        }

        if (riseDeciK < _riseMinDeciK)
        {
            _riseMinDeciK = riseDeciK;
        }

        WarmedDeciK = flueDeciC - _flueMinDeciC;
        GrownDeciK = riseDeciK - _riseMinDeciK;
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    /// <param name="feedPpm">The feed against full output.</param>
    /// <param name="learn">A proven fire is running under control.</param>
    internal void Compare(int feedPpm, bool learn)
    {
        int quickPpm = _quickPpm += (feedPpm - _quickPpm) / (QuickLagS / Scale.SlowStepS);
        int slowPpm = _slowPpm += (feedPpm - _slowPpm) / (SlowLagS / Scale.SlowStepS);
        if (!learn)
        {
            _learntSteps = 0;
            _fullRiseMilliK = FullRiseMinMilliK;
        }

        if (!Known)
        {
            return;
        }

        // Judged against the lower bound and learnt against the upper, so a change of load is never taken for a loss of heat.
        int leastPpm = Fixed.Max(quickPpm < slowPpm ? quickPpm : slowPpm, Scale.Full / 10);
        SharePermille = Fixed.Div(RiseDeciK * 100_000L * Scale.Full, (long)_fullRiseMilliK * leastPpm);
        if (learn)
        {
            int mostPpm = Fixed.Max(quickPpm < slowPpm ? slowPpm : quickPpm, leastPpm);
            _learntSteps += _learntSteps < 3 * LearnS / Scale.SlowStepS ? 1 : 0;
            int seenMilliK = Fixed.Max(Fixed.MulDiv(RiseDeciK * 100, Scale.Full, mostPpm), FullRiseMinMilliK);
            _fullRiseMilliK += (seenMilliK - _fullRiseMilliK) / (1 + (_learntSteps / 3));
        }
    }
}
