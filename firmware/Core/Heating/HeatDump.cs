namespace BoilerController;

/// <summary>Says when every way out of the boiler must be open, whatever the house and the tanks want.</summary>
internal sealed class HeatDump(Readings readings, Status status, ActiveFaults faults)
{
    // Above the highest setpoint, so that ordinary burning ends a dump.
    private const int CooledDeciC = 860;

    private bool _hot;

    /// <summary>The boiler is too hot, may be, or is about to freeze.</summary>
    internal bool Step()
    {
        // An absent reading keeps its last value, and raises its own fault.
        _hot = status.Values[BoilerValue.WaterDeciC] >= (_hot ? CooledDeciC : Guard.PumpForcedDeciC);
        bool[] active = faults.Active;
        return _hot || (faults.Gravest != Fault.None
            && (active[(int)Fault.Overheat] || active[(int)Fault.WaterSensor] || active[(int)Fault.WaterSensorLoose]
                || active[(int)Fault.WaterFrost] || (active[(int)Fault.LimiterOpen] && !readings.LimiterOk)));
    }
}
