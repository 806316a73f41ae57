namespace BoilerController;

/// <summary>Runs the boiler pump once the water is warm enough not to condense flue gas, and on after a fire.</summary>
internal sealed class BoilerPump(Settings settings, Status status, ActiveFaults faults)
{
    private const int HysteresisDeciK = 30;

    /// <summary>Above 0 during a fire and for pump.run-on after it.</summary>
    internal int RunOnLeftS;

    private bool _warm;

    /// <param name="fired">There is a fire, or what is left of one.</param>
    /// <param name="demand">Something would take the heat.</param>
    /// <param name="fromDeciC">Water under this waits too, as under pump.min-water.</param>
    internal bool Step(bool fired, bool demand, int fromDeciC)
    {
        RunOnLeftS = fired ? settings.Values[BurnerSetting.PumpRunOnS] : RunOnLeftS > 0 ? RunOnLeftS - 1 : 0;
        bool[] active = faults.Active;
        if (status.Qualities[BoilerValue.WaterDeciC] == Quality.Absent
            || active[(int)Fault.WaterSensorLoose] || active[(int)Fault.WaterFrost] || active[(int)Fault.Overheat])
        {
            return true;
        }

        int waterDeciC = status.Values[BoilerValue.WaterDeciC] + (_warm ? HysteresisDeciK : 0);
        _warm = waterDeciC >= settings.Values[BurnerSetting.PumpMinDeciC] && waterDeciC >= fromDeciC;
        return _warm && (demand || RunOnLeftS > 0 || faults.LockoutBits != 0 || faults.Counts[(int)FaultClass.Stop] > 0);
    }
}
