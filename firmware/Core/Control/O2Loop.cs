namespace BoilerController;

/// <summary>Sets the fan: the air that the bed will use when that air arrives, times the excess that the target asks for.</summary>
internal sealed class O2Loop(Settings settings, Probe probe, FuelBed bed, AirPath air, AirCurve curve, AirObserver observer)
{
    internal const int BlindMarginCentiPct = 200;

    // The flicker fades in about 40 s, so this much of it is left when new air arrives; its last seconds' trend adds a little.
    private const int FlickerKeptPct = 76;
    private const int TrendS = 9;
    private const int TrendPct = 25;

    // The fan is driven past its goal by this share of the air still missing, which hastens its lag and the chamber's.
    private const int LeadPermille = 1300;

    // However lean the probe reads, the learnt curve must still expect this much O2.
    private const int FloorCentiPct = 470;
    private const int FloorUnderTargetCentiPct = 220;

    // Wear and noise: the play in the fan command grows until it moves no more than 17 points a minute.
    private const int TravelMicroPerS = 2850;
    private const int PlayS = 600;
    private const int PlayMaxMicro = 50_000;

    internal int FanPermille;

    /// <summary>The air that full output takes at the present target, for the limits of the feed.</summary>
    internal int FullDemandLPerH = 1;

    private int _playMicro = 3000;
    private int _recentFlickerPpm;
    private int _testFanPermille;

    /// <summary>A fixed command, raised only if the probe sees a fire that needs more.</summary>
    internal void Hold(int fanPermille, int targetCentiPct)
    {
        int neededLPerH = probe.Usable ? WithExcess(observer.UsedLPerH, targetCentiPct)
            : WithExcess(observer.NeedLPerH(bed.BurnPpm, curve.BlindGainPpm), targetCentiPct + BlindMarginCentiPct);
        int wantedPermille = Fixed.Clamp(air.FanPermille(neededLPerH), fanPermille, 1000);
        FanPermille = wantedPermille > fanPermille ? Fixed.Max(Fixed.Lag(FanPermille, wantedPermille, 4), fanPermille) : fanPermille;
    }

    /// <param name="targetCentiPct">The dry O2 to hold.</param>
    /// <param name="probeTest">The probe is being tested with extra air.</param>
    internal void Regulate(int targetCentiPct, bool probeTest)
    {
        int gainPpm;
        if (probe.Usable)
        {
            _recentFlickerPpm = Fixed.Lag(_recentFlickerPpm, observer.FlickerPpm, TrendS);
            gainPpm = observer.GainPpm + (((observer.FlickerPpm * FlickerKeptPct) + ((observer.FlickerPpm - _recentFlickerPpm) * TrendPct)) / 100);
            int floorCentiPct = Fixed.Min(FloorCentiPct, targetCentiPct - FloorUnderTargetCentiPct);
            int floorPpm = curve.Settled
                ? Fixed.MulDiv(curve.GainPpm, Scale.AirO2CentiPct - targetCentiPct, Scale.AirO2CentiPct - floorCentiPct)
                : AirCurve.GainMinPpm;
            FullDemandLPerH = WithExcess(observer.NeedLPerH(Scale.Full, Fixed.Max(observer.GainPpm, floorPpm)), targetCentiPct);
            gainPpm = Fixed.Clamp(gainPpm, floorPpm, 2 * AirCurve.GainMaxPpm);
        }
        else
        {
            // A doubted probe may still ask for more air, never for less.
            gainPpm = Fixed.Clamp(observer.GainPpm, curve.BlindGainPpm, curve.BlindGainPpm * 13 / 10);
            targetCentiPct += BlindMarginCentiPct;
            FullDemandLPerH = WithExcess(observer.NeedLPerH(Scale.Full, gainPpm), targetCentiPct);
        }

        int wantedLPerH = WithExcess(observer.NeedLPerH(bed.BurnPpm, gainPpm), targetCentiPct);
        int wantedPermille = air.FanPermille(wantedLPerH + Fixed.MulDiv(wantedLPerH - air.ActingLPerH, LeadPermille, 1000));
        if (!probeTest)
        {
            _testFanPermille = 0;
        }
        else if (_testFanPermille == 0)
        {
            _testFanPermille = air.FanPermille(air.AirLPerH(FanPermille) * 7 / 6);
        }

        Move(Fixed.Max(wantedPermille, _testFanPermille));
    }

    private static int WithExcess(int usedLPerH, int o2CentiPct) => Fixed.MulDiv(usedLPerH, Scale.AirO2CentiPct, Scale.AirO2CentiPct - o2CentiPct);

    private void Move(int wantedPermille)
    {
        int playPermille = _playMicro / 1000;
        int nextPermille = Fixed.Clamp(
            Fixed.Clamp(FanPermille, wantedPermille - playPermille, wantedPermille + playPermille), settings.Values[BurnerSetting.FanMinPct] * 10, 1000);
        int travelMicro = Fixed.Min(Fixed.Abs(nextPermille - FanPermille), 30) * 1000;
        _playMicro = Fixed.Clamp(_playMicro + ((travelMicro - TravelMicroPerS) / PlayS), 0, PlayMaxMicro);
        FanPermille = nextPermille;
    }
}
