namespace BoilerController;

/// <summary>
/// Finds a water sensor that has left its pocket and reads plausibly cold. With the pump running, the return cannot
/// stay hotter than a fired boiler; with the pump off, heat going in must warm the water; and before a start, return and
/// flue cannot both be far hotter than the water between them.
/// </summary>
internal sealed class PocketSupervisor(Settings settings, Status status, ActiveFaults faults)
{
    internal const int ReturnAboveDeciK = 30;
    internal const int ReturnAboveS = 45;

    // A boiler that a warm buffer is flushing closes the gap by more than this in that time.
    internal const int GapClosingDeciK = 5;
    internal const int ExpectedRiseDeciK = 80;
    internal const int SeenRiseDeciK = 15;

    internal const int BothHotterDeciK = 150;
    internal const int BothHotterS = 20;

    // Until the pump has run this long the return sensor does not see the boiler's water.
    internal const int PumpCheckS = 300;

    /// <summary>Heat has gone in with no effect: the pump runs, so that the return sensor can tell.</summary>
    internal bool PumpWanted;

    private int _bothHotterS;
    private int _gapS;
    private int _gapAtStartDeciK;
    private int _heatDeciKj;
    private int _waterAtStartDeciC;
    private int _pumpLeftS;

    internal bool ReturnIsHotter => GapDeciK() > ReturnAboveDeciK;

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    /// <param name="burnPpm">The burn rate against full output; 0 without a fire.</param>
    /// <param name="pumpOn">The boiler pump runs.</param>
    /// <param name="starting">The burner is purging or igniting.</param>
    /// <param name="potCold">No fire has warmed the flue for half an hour.</param>
    internal void Step(int burnPpm, bool pumpOn, bool starting, bool potCold)
    {
        _bothHotterS = starting && BothAreHotter(potCold) ? _bothHotterS + Scale.SlowStepS : 0;
        if (_bothHotterS >= BothHotterS)
        {
            faults.Set(Fault.WaterSensorLoose, true);
        }

        bool fired = burnPpm > 0 && status.Has(BoilerValue.WaterDeciC);
        CheckReturn(fired && pumpOn);
        CheckBalance(fired && !pumpOn ? burnPpm : 0);
        PumpWanted = _pumpLeftS > 0;
        _pumpLeftS -= PumpWanted ? Scale.SlowStepS : 0;
    }

    private int GapDeciK() => status.Has(BoilerValue.WaterDeciC) && status.Has(BoilerValue.ReturnDeciC)
        ? status.Values[BoilerValue.ReturnDeciC] - status.Values[BoilerValue.WaterDeciC]
        : 0;

    // A sensor that has failed has no say, but the flue alone counts only if no fire can have warmed it.
    private bool BothAreHotter(bool potCold) => status.Has(BoilerValue.WaterDeciC)
        && (status.Has(BoilerValue.ReturnDeciC) ? GapDeciK() > BothHotterDeciK : potCold && status.Has(BoilerValue.FlueDeciC))
        && (!status.Has(BoilerValue.FlueDeciC) || status.Values[BoilerValue.FlueDeciC] - status.Values[BoilerValue.WaterDeciC] > BothHotterDeciK);

    private void CheckReturn(bool flowing)
    {
        int gapDeciK = flowing ? GapDeciK() : 0;
        if (gapDeciK <= ReturnAboveDeciK)
        {
            _gapS = 0;
        }
        else if (_gapS == 0 || gapDeciK < _gapAtStartDeciK - GapClosingDeciK)
        {
            _gapS = Scale.SlowStepS;
            _gapAtStartDeciK = gapDeciK;
        }
        else if ((_gapS += Scale.SlowStepS) >= ReturnAboveS)
        {
            faults.Set(Fault.WaterSensorLoose, true);
        }
    }

    private void CheckBalance(int unpumpedPpm)
    {
        int waterDeciC = status.Values[BoilerValue.WaterDeciC];
        if (unpumpedPpm == 0 || _heatDeciKj == 0 || waterDeciC >= _waterAtStartDeciC + SeenRiseDeciK)
        {
            _heatDeciKj = 0;
            _waterAtStartDeciC = waterDeciC;
        }

        if (unpumpedPpm == 0)
        {
            return;
        }

        _heatDeciKj += Fixed.MulDiv(settings.Values[BurnerSetting.OutputDeciKw] * Scale.SlowStepS, unpumpedPpm, Scale.Full);
        if (_heatDeciKj >= ExpectedRiseDeciK * settings.Values[BurnerSetting.HeatCapacityKjPerK])
        {
            _pumpLeftS = PumpCheckS;
            if (!status.Has(BoilerValue.ReturnDeciC))
            {
                faults.Set(Fault.WaterSensorLoose, true);
            }
        }
    }
}
