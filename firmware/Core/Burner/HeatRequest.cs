namespace BoilerController;

/// <summary>Whether a fire is wanted: someone calls for heat, and the water has room for it.</summary>
internal sealed class HeatRequest(Settings settings, Status status, ActiveFaults faults, HeatingSystem heating, HeatLoop heatLoop)
{
    // The bed burns on after the auger stops, and must not carry the water to the guard's 95 degC.
    private const int StopMaxDeciC = 900;
    private const int CoastMaxDeciC = 920;

    // A service measurement needs all the room for heat that there is.
    private const int MeasuringDeciC = 850;

    /// <summary>A burning fire should go on.</summary>
    internal bool KeepBurning;

    /// <summary>A fire should be lit.</summary>
    internal bool Start;

    /// <summary>Why not, when <see cref="KeepBurning"/> is false.</summary>
    internal Cause StopCause;

    /// <param name="measuring">A service measurement wants a fire whatever the thermostat says.</param>
    internal void Step(bool measuring)
    {
        int[] values = settings.Values;
        bool enabled = values[OwnerSetting.Enabled] != 0;
        bool urgent = measuring || faults.Active[(int)Fault.WaterFrost];
        bool demand = enabled && (heating.Demand || urgent);
        int waterDeciC = status.Values[BoilerValue.WaterDeciC];
        int aboveDeciK = waterDeciC - (measuring ? MeasuringDeciC : heating.SetpointDeciC);

        KeepBurning = demand && aboveDeciK < values[BurnerSetting.WaterStopDeciK] && waterDeciC < StopMaxDeciC && heatLoop.CoastDeciC < CoastMaxDeciC;
        Start = KeepBurning && -aboveDeciK >= values[BurnerSetting.WaterRestartDeciK] && status.Has(BoilerValue.WaterDeciC) && (heating.MayStart || urgent);
        StopCause = !enabled ? Cause.SwitchedOff : demand ? Cause.WaterHot : Cause.DemandEnded;
        status.Values[BoilerValue.Demand] = demand ? 1 : 0;
    }
}
