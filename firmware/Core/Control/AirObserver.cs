namespace BoilerController;

/// <summary>
/// Turns O2 into the air that the fire is using, which is linear in feed and does not depend on the fan. Against the
/// bed's model that gives a gain: its mean is the error of the settings, and the rest is the flicker of the bed.
/// </summary>
internal sealed class AirObserver(Settings settings, Fuel fuel, Probe probe, FuelBed bed, AirPath air, AirCurve curve)
{
    private const int SmoothS = 2;
    private const int MeanMinS = 30;
    private const int MeanMaxS = 300;

    /// <summary>The air that full output would use up.</summary>
    internal int FullLPerH;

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
        FullLPerH = Fixed.MulDiv(settings.Values[BurnerSetting.FuelFullGPerH], fuel.StoichAirLitresPerKg, 1000);
        int seenLPerH = Fixed.Max(air.SeenLPerH, 1000);
        ExpectedCentiPct = Scale.AirO2CentiPct - Fixed.MulDiv(NeedLPerH(bed.SeenPpm, curve.GainPpm), Scale.AirO2CentiPct, seenLPerH);
        if (probe.Reads)
        {
            UsedLPerH = Fixed.Lag(UsedLPerH, Fixed.MulDiv(seenLPerH, Scale.AirO2CentiPct - probe.DryCentiPct, Scale.AirO2CentiPct), SmoothS);
        }
    }

    /// <summary>The air that a burn rate uses up. At most 200,000 l/h x 2 x 2.5.</summary>
    internal int NeedLPerH(int burnPpm, int gainPpm) => Fixed.Div((long)FullLPerH * burnPpm * gainPpm, (long)Scale.Full * Scale.Full);

    /// <summary>While the feed says little about the fire, as after ignition: the bed is whatever the probe sees.</summary>
    internal void FollowFire()
    {
        GainPpm = curve.GainPpm;
        FlickerPpm = 0;
        _meanS = MeanMinS;
        bed.Assume(Fixed.Lag(bed.BurnPpm, Fixed.Min(Fixed.MulDiv(UsedLPerH, Scale.Full, NeedLPerH(Scale.Full, GainPpm)), 2 * Scale.Full), 15));
    }

    /// <summary>While the fire runs on its feed. Returns this second's gain.</summary>
    internal int TrackGain()
    {
        int measuredPpm = Fixed.Clamp(
            Fixed.MulDiv(UsedLPerH, Scale.Full, NeedLPerH(Fixed.Max(bed.SeenPpm, Scale.Full / 10), Scale.Full)), 0, 2 * AirCurve.GainMaxPpm);
        GainPpm = Fixed.Clamp(Fixed.Lag(GainPpm, measuredPpm, _meanS), AirCurve.GainMinPpm, AirCurve.GainMaxPpm);
        FlickerPpm = measuredPpm - GainPpm;
        if (_meanS < MeanMaxS)
        {
            _meanS++;
        }
        else if (probe.Usable)
        {
            bed.Learn(Fixed.MulDiv(FlickerPpm, Scale.Full, GainPpm), MeanMaxS);
        }

        return measuredPpm;
    }

    /// <summary>What the probe said lately is not to be believed.</summary>
    internal void Forget()
    {
        GainPpm = curve.GainPpm;
        FlickerPpm = 0;
    }
}
