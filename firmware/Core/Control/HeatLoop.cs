namespace BoilerController;

/// <summary>
/// Sets the feed from the water temperature. An observer of the heat balance finds the load; the feed meets it, and
/// steers the temperature that the water would coast to on the fuel already in the bed. The observer is the only
/// integrator and sees the feed after its limits, so nothing can wind up.
/// </summary>
internal sealed class HeatLoop(Settings settings, Status status, FuelBed bed)
{
    private const int ObserverS = 40;
    private const int ApproachS = 120;

    // The chamber and the sensor's pocket hold the heat back for about this long.
    private const int ToWaterS = 28;

    private const int MicroPerDeci = 100_000;

    /// <summary>The heat that leaves the boiler, as a share of full output.</summary>
    internal int LoadPpm;

    /// <summary>Where the water would end up if the feed stopped now and the load stayed.</summary>
    internal int CoastDeciC;

    private readonly WaterSpread _spread = new(status);
    private int _heatPpm;
    private int _waterMicroC;
    private int _microKPerS = 1;
    private bool _tracking;

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    /// <param name="running">The burner is under control.</param>
    internal void Observe(bool running)
    {
        if (!status.Has(BoilerValue.WaterDeciC))
        {
            _tracking = false;
            return;
        }

        // A step that no boiler makes is a sensor coming back or a rig starting over, not a load.
        int waterDeciC = status.Values[BoilerValue.WaterDeciC];
        int errorMicroK = (waterDeciC * MicroPerDeci) - _waterMicroC;
        if (!_tracking || Fixed.Abs(errorMicroK) > 50 * MicroPerDeci)
        {
            _tracking = true;
            _waterMicroC += errorMicroK;
            errorMicroK = 0;
        }

        // What full output does to the unloaded boiler: 1,000 to 1,000,000.
        _microKPerS = settings.Values[BurnerSetting.OutputDeciKw] * MicroPerDeci / settings.Values[BurnerSetting.HeatCapacityKjPerK];
        _heatPpm += (bed.BurnPpm - _heatPpm) * Scale.SlowStepS / ToWaterS;
        _waterMicroC += (Fixed.MulDiv(_heatPpm - LoadPpm, _microKPerS, Scale.Full) + (errorMicroK * 2 / ObserverS)) * Scale.SlowStepS;
        int correctionPpm = -Fixed.MulDiv(errorMicroK, Scale.Full * Scale.SlowStepS / (ObserverS * ObserverS), _microKPerS);
        LoadPpm = Fixed.Clamp(LoadPpm + correctionPpm + _spread.LoadChangePpm(running, LoadPpm, correctionPpm), -Scale.Full / 2, 3 * Scale.Full);

        int surplusPpm = bed.BurnPpm - Fixed.Max(LoadPpm, 0);
        CoastDeciC = waterDeciC + (surplusPpm > 0 ? RiseMicroK((long)surplusPpm * surplusPpm / bed.BurnPpm * bed.LagMs) / MicroPerDeci : 0);
    }

    /// <summary>The feed before its limits.</summary>
    internal int FeedPpm(int setpointDeciC)
    {
        long comingPpmMs = ((long)(bed.BurnPpm - LoadPpm) * bed.LagMs) + ((_heatPpm - LoadPpm) * (ToWaterS * 1000L));
        int errorMicroK = (setpointDeciC * MicroPerDeci) - _waterMicroC - RiseMicroK(comingPpmMs);
        return LoadPpm + Fixed.MulDiv(Fixed.Clamp(errorMicroK, -300 * MicroPerDeci, 300 * MicroPerDeci), Scale.Full / ApproachS, _microKPerS);
    }

    // What a surplus of output over some time adds to the water: at most 3 x 290 s x 1 K/s.
    private int RiseMicroK(long surplusPpmMs) => Fixed.Div(surplusPpmMs * _microKPerS, 1000L * Scale.Full);
}
