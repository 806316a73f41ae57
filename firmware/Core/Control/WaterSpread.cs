namespace BoilerController;

/// <summary>
/// At a steady flow the load shows at once in how much colder the water comes back, long before the boiler cools.
/// Where valves change the flow it does not, so the spread is trusted only as far as the heat balance bears it out.
/// </summary>
internal sealed class WaterSpread(Status status)
{
    private const int MeanSteps = 600 / Scale.SlowStepS;
    private const int RecentSteps = 60 / Scale.SlowStepS;
    private const int SpreadMinMilliK = 2000;
    private const int TrustStepPpm = 200_000;

    private int _spreadMilliK;
    private int _meanMilliK;
    private int _meanLoadPpm;
    private int _recentPpm;
    private int _trustPpm = 700_000;

    /// <summary>By how much the load has changed in this step, going by the spread.</summary>
    /// <param name="running">The burner is under control.</param>
    /// <param name="loadPpm">The load so far.</param>
    /// <param name="correctionPpm">What the heat balance adds to it in this step.</param>
    internal int LoadChangePpm(bool running, int loadPpm, int correctionPpm)
    {
        int[] values = status.Values;
        int nowMilliK = (values[BoilerValue.WaterDeciC] - values[BoilerValue.ReturnDeciC]) * 100;
        if (!running || values[BoilerValue.Pump] == 0 || !status.Has(BoilerValue.ReturnDeciC) || _meanMilliK < SpreadMinMilliK)
        {
            _spreadMilliK = _meanMilliK = status.Has(BoilerValue.ReturnDeciC) ? nowMilliK : 0;
            _meanLoadPpm = _recentPpm = 0;
            return 0;
        }

        int beforeMilliK = _spreadMilliK;
        _spreadMilliK += (nowMilliK - beforeMilliK) / 2;
        _meanMilliK += (nowMilliK - _meanMilliK) / MeanSteps;
        _meanLoadPpm += (loadPpm - _meanLoadPpm) / MeanSteps;
        int changePpm = Fixed.Clamp(Fixed.MulDiv(_spreadMilliK - beforeMilliK, _meanLoadPpm, Fixed.Max(_meanMilliK, SpreadMinMilliK)), -Scale.Full, Scale.Full);

        // Corrections that undo what the spread has just said lower the trust, and those that add to it raise it.
        _recentPpm += changePpm - (_recentPpm / RecentSteps);
        if (_recentPpm > 40_000 || _recentPpm < -40_000)
        {
            _trustPpm = Fixed.Clamp(_trustPpm + Fixed.MulDiv(correctionPpm, _recentPpm, TrustStepPpm), 0, Scale.Full);
        }

        return Fixed.MulDiv(changePpm, _trustPpm, Scale.Full);
    }
}
