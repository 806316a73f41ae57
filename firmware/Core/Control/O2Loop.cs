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
    private const int LeadPct = 130;

    // However lean the probe reads, the learnt curve must still expect this much O2.
    private const int FloorCentiPct = 470;
    private const int SuspectFloorCentiPct = 540;
    private const int FloorUnderTargetCentiPct = 140;

    // Wear and noise: the play in the fan command grows until it moves no more than 17 points a minute.
    private const int TravelMicroPerS = 2850;
    private const int PlayS = 600;
    private const int PlayMaxMicro = 50_000;

    // A burner whose air is much quicker or slower than modelled would swing. That shows as travel too, so as the play
    // grows, the answer to the flicker and the lead fade.
    private const int BoldUpToMicro = 2000;
    private const int TimidFromMicro = 12_000;
    private const int TimidPct = 20;

    internal int FanPermille;

    /// <summary>The air that full output takes at the present target, for the limits of the feed.</summary>
    internal int FullDemandLPerH = 1;

    private int _playMicro = BoldUpToMicro;
    private int _boldPct = 100;
    private int _recentFlickerPpm;
    private int _floorPpm;
    private int _testFanPermille;

    /// <summary>A fixed command, raised only if the probe sees a fire that needs more.</summary>
    internal void Hold(int fanPermille, int targetCentiPct)
    {
        int neededLPerH = probe.Usable ? WithExcess(observer.UsedLPerH, targetCentiPct)
            : WithExcess(observer.NeedLPerH(bed.BurnPpm, curve.BlindGainPpm), targetCentiPct + BlindMarginCentiPct);
        int wantedPermille = Fixed.Clamp(air.FanPermille(neededLPerH), fanPermille, 1000);
        FanPermille = wantedPermille > fanPermille ? Fixed.Max(Fixed.Lag(FanPermille, wantedPermille, 4), fanPermille) : fanPermille;
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>: the bounds that follow from the target and the learnt curve.</summary>
    /// <param name="targetCentiPct">The dry O2 to hold.</param>
    /// <param name="probeSuspect">The probe reads high for no known reason, or cannot be checked yet.</param>
    internal void Bound(int targetCentiPct, bool probeSuspect)
    {
        _boldPct = Fixed.Ramp(_playMicro, BoldUpToMicro, 100, TimidFromMicro, TimidPct);
        int floorCentiPct = probeSuspect ? SuspectFloorCentiPct : Fixed.Min(FloorCentiPct, targetCentiPct - FloorUnderTargetCentiPct);
        _floorPpm = Fixed.Max(Fixed.MulDiv(curve.FloorGainPpm, Scale.AirO2CentiPct - targetCentiPct, Scale.AirO2CentiPct - floorCentiPct), AirCurve.GainMinPpm);
        FullDemandLPerH = probe.Failed
            ? WithExcess(observer.NeedLPerH(Scale.Full, BlindGainPpm()), targetCentiPct + BlindMarginCentiPct)
            : WithExcess(observer.NeedLPerH(Scale.Full, Fixed.Max(observer.GainPpm, _floorPpm)), targetCentiPct);
    }

    /// <param name="targetCentiPct">The dry O2 to hold.</param>
    /// <param name="probeTest">The probe is being tested with extra air.</param>
    internal void Regulate(int targetCentiPct, bool probeTest)
    {
        int gainPpm;
        if (probe.Usable)
        {
            int flickerPpm = observer.FlickerPpm;
            int trendPpm = flickerPpm - (_recentFlickerPpm += (flickerPpm - _recentFlickerPpm) / TrendS);
            gainPpm = observer.GainPpm + (((flickerPpm * FlickerKeptPct) + (trendPpm * TrendPct)) / 100 * _boldPct / 100);
            gainPpm = gainPpm < _floorPpm ? _floorPpm : gainPpm;
        }
        else
        {
            gainPpm = BlindGainPpm();
            targetCentiPct += BlindMarginCentiPct;
        }

        int wantedLPerH = WithExcess(observer.NeedLPerH(bed.BurnPpm, gainPpm), targetCentiPct);
        int wantedPermille = air.FanPermille(wantedLPerH + ((wantedLPerH - air.ActingLPerH) * LeadPct / 100 * _boldPct / 100));
        _testFanPermille = !probeTest ? 0 : _testFanPermille > 0 ? _testFanPermille : air.FanPermille(air.AirLPerH(FanPermille) * 7 / 6);
        Move(probeTest && wantedPermille < _testFanPermille ? _testFanPermille : wantedPermille);
    }

    private static int WithExcess(int usedLPerH, int o2CentiPct) => (int)((long)usedLPerH * Scale.AirO2CentiPct / (Scale.AirO2CentiPct - o2CentiPct));

    // A doubted probe may still ask for more air, never for less.
    private int BlindGainPpm()
    {
        int learntPpm = curve.BlindGainPpm;
        return Fixed.Clamp(observer.GainPpm, learntPpm, learntPpm * 13 / 10);
    }

    private void Move(int wantedPermille)
    {
        int lastPermille = FanPermille;
        int playPermille = _playMicro / 1000;
        int nextPermille = wantedPermille - playPermille > lastPermille ? wantedPermille - playPermille
            : wantedPermille + playPermille < lastPermille ? wantedPermille + playPermille
            : lastPermille;
        FanPermille = nextPermille = Fixed.Clamp(nextPermille, settings.Values[BurnerSetting.FanMinPct] * 10, 1000);
        int travelPermille = nextPermille < lastPermille ? lastPermille - nextPermille : nextPermille - lastPermille;
        _playMicro = Fixed.Clamp(_playMicro + (((travelPermille * 1000) - TravelMicroPerS) / PlayS), 0, PlayMaxMicro);
    }
}
