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
    private int _learntS;

    internal void Restart()
    {
        _flueMinDeciC = _riseMinDeciK = int.MaxValue;
        WarmedDeciK = GrownDeciK = 0;
    }

    /// <param name="feedPpm">The feed against full output.</param>
    /// <param name="learn">A proven fire is running under control.</param>
    internal void Step(int feedPpm, bool learn)
    {
        _quickPpm = Fixed.Lag(_quickPpm, feedPpm, QuickLagS);
        _slowPpm = Fixed.Lag(_slowPpm, feedPpm, SlowLagS);
        Known = status.Has(BoilerValue.FlueDeciC) && status.Has(BoilerValue.WaterDeciC);
        if (!Known)
        {
            SharePermille = 1000;
            return;
        }

        int flueDeciC = status.Values[BoilerValue.FlueDeciC];
        int riseDeciK = RiseDeciK = flueDeciC - status.Values[BoilerValue.WaterDeciC];
        _flueMinDeciC = flueDeciC < _flueMinDeciC ? flueDeciC : _flueMinDeciC;
        _riseMinDeciK = riseDeciK < _riseMinDeciK ? riseDeciK : _riseMinDeciK;
        WarmedDeciK = flueDeciC - _flueMinDeciC;
        GrownDeciK = riseDeciK - _riseMinDeciK;

        // Judged against the lower bound and learnt against the upper, so a change of load is never taken for a loss of heat.
        int leastPpm = Fixed.Max(Fixed.Min(_quickPpm, _slowPpm), Scale.Full / 10);
        SharePermille = Fixed.MulDiv(riseDeciK, 100_000, Fixed.MulDiv(_fullRiseMilliK, leastPpm, Scale.Full));
        if (!learn)
        {
            _learntS = 0;
            _fullRiseMilliK = FullRiseMinMilliK;
            return;
        }

        int mostPpm = Fixed.Max(Fixed.Max(_quickPpm, _slowPpm), Scale.Full / 10);
        _learntS = Fixed.Min(_learntS + 1, LearnS * 3);
        int seenMilliK = Fixed.Max(Fixed.MulDiv(riseDeciK * 100, Scale.Full, mostPpm), FullRiseMinMilliK);
        _fullRiseMilliK = Fixed.Lag(_fullRiseMilliK, seenMilliK, 1 + (_learntS / 3));
    }
}
