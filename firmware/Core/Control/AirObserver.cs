namespace BoilerController;

/// <summary>
/// Turns O2 into the air that the fire is using, which is linear in feed and does not depend on the fan. Against the
/// bed's model that gives a gain: its mean is the error of the settings, and the rest is the flicker of the bed.
/// </summary>
internal sealed class AirObserver(Settings settings, Fuel fuel, Probe probe, FuelBed bed, AirPath air, AirCurve curve)
{
    private const int MeanMinS = 30;
    private const int MeanMaxS = 300;
    private const int MeasuredMaxPpm = 2 * AirCurve.GainMaxPpm;
    private const int AirMinLPerH = 1000;
    private const int UsualUsedCentiPct = 1500;

    // The drift supervisor's own thresholds leave room for this much.
    private const int ToleratedCentiPct = 130;

    /// <summary>The air that full output would use up: 3,000 to 120,000.</summary>
    internal int FullLPerH = 25_000;

    /// <summary>The air that the fire is using up, lightly smoothed.</summary>
    internal int UsedLPerH;

    /// <summary>The mean air need against the settings.</summary>
    internal int GainPpm = curve.GainPpm;

    /// <summary>This moment's air need, less the mean.</summary>
    internal int FlickerPpm;

    /// <summary>The dry O2 that feed and air should give by the learnt curve.</summary>
    internal int ExpectedCentiPct;

    private int _meanS = MeanMinS;

    /// <summary>Every second.</summary>
    internal void Measure()
    {
        if (probe.Reads)
        {
            UsedLPerH += ((air.SeenLPerH * (Scale.AirO2CentiPct - probe.DryCentiPct) / Scale.AirO2CentiPct) - UsedLPerH) / 2;
        }
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    internal void Expect()
    {
        FullLPerH = Fixed.MulDiv(settings.Values[BurnerSetting.FuelFullGPerH], fuel.StoichAirLitresPerKg, 1000);
        ExpectedCentiPct = Scale.AirO2CentiPct - Fixed.MulDiv(NeedLPerH(bed.SeenPpm, curve.GainPpm), Scale.AirO2CentiPct, Fixed.Max(air.SeenLPerH, AirMinLPerH));
    }

    /// <summary>
    /// The expected O2, moved towards the probe as far as the weather explains. With a slow fan the chimney gives much
    /// of the air, and its draught varies by half.
    /// </summary>
    internal int ExcusedCentiPct()
    {
        int doubtLPerH = settings.Values[BurnerSetting.AirDraughtDeciM3PerH] * 50;
        int doubtCentiPct = Fixed.Max((UsualUsedCentiPct * doubtLPerH / (air.SeenLPerH + doubtLPerH + 1)) - ToleratedCentiPct, 0);
        return ExpectedCentiPct + Fixed.Clamp(probe.DryCentiPct - ExpectedCentiPct, -doubtCentiPct, doubtCentiPct);
    }

    /// <summary>The air that a burn rate uses up. The product is at most 120,000 x 2e6 x 5e6.</summary>
    internal int NeedLPerH(int burnPpm, int gainPpm) => (int)((long)FullLPerH * burnPpm * gainPpm / ((long)Scale.Full * Scale.Full));

    /// <summary>While the feed says little about the fire, as after ignition: the bed is whatever the probe sees.</summary>
    internal void FollowFire()
    {
        Forget();
        _meanS = MeanMinS;
        bed.Assume(Fixed.Lag(bed.BurnPpm, Fixed.Min(Fixed.MulDiv(UsedLPerH, Scale.Full, NeedLPerH(Scale.Full, GainPpm)), 2 * Scale.Full), 15));
    }

    /// <summary>Every second while the fire runs on its feed.</summary>
    internal void TrackGain()
    {
        int seenPpm = bed.SeenPpm;
        long ratioPpm = UsedLPerH * ((long)Scale.Full * Scale.Full) / ((long)FullLPerH * (seenPpm > Scale.Full / 10 ? seenPpm : Scale.Full / 10));
        int measuredPpm = ratioPpm < MeasuredMaxPpm ? (int)ratioPpm : MeasuredMaxPpm;
        int gainPpm = GainPpm + ((measuredPpm - GainPpm) / _meanS);
        GainPpm = gainPpm = gainPpm < AirCurve.GainMinPpm ? AirCurve.GainMinPpm : gainPpm > AirCurve.GainMaxPpm ? AirCurve.GainMaxPpm : gainPpm;
        FlickerPpm = measuredPpm - gainPpm;
        _meanS += _meanS < MeanMaxS ? 1 : 0;
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/> while the gain is tracked on a trusted probe.</summary>
    internal void TeachBed()
    {
        if (_meanS == MeanMaxS)
        {
            bed.Learn(Fixed.MulDiv(FlickerPpm, Scale.Full, GainPpm), MeanMaxS);
        }
    }

    /// <summary>What the probe said lately is not to be believed.</summary>
    internal void Forget()
    {
        GainPpm = curve.GainPpm;
        FlickerPpm = 0;
    }
}
