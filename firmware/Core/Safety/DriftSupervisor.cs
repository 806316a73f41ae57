namespace BoilerController;

/// <summary>
/// Compares the probe with the O2 that the learnt curve expects. A probe that reads high makes the loop take air away,
/// and looks just like an auger that gives less; only the heat tells them apart.
/// </summary>
internal sealed class DriftSupervisor(Probe probe, ActiveFaults faults)
{
    internal const int GrossCentiPct = 420;
    internal const int GrossS = 90;
    internal const int SlightCentiPct = 260;
    internal const int SlightS = 420;
    internal const int LowCentiPct = -380;
    internal const int GrossLowCentiPct = -460;
    internal const int AgreedCentiPct = 150;
    internal const int AgreedS = 600;

    // A slight excess matters only where believing it would bring the fire near its CO knee.
    internal const int RiskyCentiPct = 560;

    /// <summary>The reading is high and nothing says why, so the curve must not learn from it.</summary>
    internal bool Suspect;

    private int _excessMilliPct;
    private int _grossS;
    private int _slightS;
    private int _agreedS;

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    /// <param name="comparable">There is a steady fire and a learnt curve.</param>
    /// <param name="expectedCentiPct">The O2 that feed and air should give.</param>
    /// <param name="heatFell">The flue shows that less is really burning.</param>
    /// <param name="loweredCentiPct">By how much a CO cell has shown the knee to lie lower.</param>
    internal void Step(bool comparable, int expectedCentiPct, bool heatFell, int loweredCentiPct = 0)
    {
        if (!comparable || !probe.Reads)
        {
            _excessMilliPct = _grossS = _slightS = _agreedS = 0;
            Suspect = false;
            return;
        }

        _excessMilliPct = Fixed.Lag(_excessMilliPct, (probe.DryCentiPct - expectedCentiPct) * 10, 90 / Scale.SlowStepS);
        int excessCentiPct = _excessMilliPct / 10;
        if (faults.Active[(int)Fault.O2Drift])
        {
            _agreedS = Fixed.Abs(excessCentiPct) < AgreedCentiPct ? _agreedS + Scale.SlowStepS : 0;
            faults.Set(Fault.O2Drift, _agreedS < AgreedS);
            return;
        }

        _agreedS = 0;
        Suspect = excessCentiPct > SlightCentiPct && !heatFell;
        _grossS = (Suspect && excessCentiPct > GrossCentiPct) || excessCentiPct < GrossLowCentiPct ? _grossS + Scale.SlowStepS : 0;
        _slightS = (Suspect && expectedCentiPct + loweredCentiPct < RiskyCentiPct) || excessCentiPct < LowCentiPct
            ? _slightS + Scale.SlowStepS
            : Fixed.Max(_slightS - Scale.SlowStepS, 0);
        if (_grossS >= GrossS || _slightS >= SlightS)
        {
            _grossS = _slightS = 0;
            faults.Set(Fault.O2Drift, true);
        }
    }
}
