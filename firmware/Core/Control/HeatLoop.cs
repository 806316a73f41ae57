namespace BoilerController;

/// <summary>
/// Sets the feed from the water temperature. An observer of the heat balance finds the load; the feed meets it, and
/// steers the temperature that the water would coast to on the fuel already in the bed. The observer is the only
/// integrator and sees the feed after its limits, so nothing can wind up.
/// </summary>
internal sealed class HeatLoop(Settings settings, Status status, FuelBed bed)
{
    private const int ObserverS = 40;
    private const int ApproachS = 170;
    private const int MicroPerDeci = 100_000;

    /// <summary>The heat that leaves the boiler, as a share of full output.</summary>
    internal int LoadPpm;

    /// <summary>Where the water would end up if the feed stopped now and the load stayed.</summary>
    internal int CoastDeciC;

    private int _waterMicroC;
    private int _microKPerS = 1;
    private bool _tracking;

    /// <param name="burnPpm">The best guess of the present burn rate.</param>
    internal void Observe(int burnPpm)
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
        _waterMicroC += Fixed.MulDiv(burnPpm - LoadPpm, _microKPerS, Scale.Full) + (errorMicroK * 2 / ObserverS);
        LoadPpm = Fixed.Clamp(LoadPpm - Fixed.MulDiv(errorMicroK, Scale.Full / (ObserverS * ObserverS), _microKPerS), -Scale.Full / 2, 3 * Scale.Full);

        int surplusPpm = bed.BurnPpm - Fixed.Max(LoadPpm, 0);
        CoastDeciC = waterDeciC + (surplusPpm > 0 ? RiseMicroK(Fixed.MulDiv(surplusPpm, surplusPpm, bed.BurnPpm)) / MicroPerDeci : 0);
    }

    /// <summary>The feed before its limits.</summary>
    internal int FeedPpm(int setpointDeciC)
    {
        int errorMicroK = Fixed.Clamp((setpointDeciC * MicroPerDeci) - _waterMicroC - RiseMicroK(bed.BurnPpm - LoadPpm), -300 * MicroPerDeci, 300 * MicroPerDeci);
        return LoadPpm + Fixed.MulDiv(errorMicroK, Scale.Full / ApproachS, _microKPerS);
    }

    // What a surplus that fades with the bed's lag adds to the water.
    private int RiseMicroK(int surplusPpm) => Fixed.Div((long)surplusPpm * _microKPerS * bed.LagMs, 1000L * Scale.Full);
}
