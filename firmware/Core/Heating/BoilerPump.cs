namespace BoilerController;

/// <summary>Runs the boiler pump once the water is warm enough not to condense flue gas, and on after a fire.</summary>
internal sealed class BoilerPump(Settings settings, Status status, ActiveFaults faults)
{
    private const int HysteresisDeciK = 30;

    private int _runOnLeftS;
    private bool _warm;

    internal bool Step(bool fired, bool demand)
    {
        _runOnLeftS = fired ? settings.Values[BurnerSetting.PumpRunOnS] : Fixed.Max(_runOnLeftS - 1, 0);
        bool[] active = faults.Active;
        if (!status.Has(BoilerValue.WaterDeciC) || active[(int)Fault.WaterSensorLoose] || active[(int)Fault.WaterFrost] || active[(int)Fault.Overheat])
        {
            return true;
        }

        _warm = status.Values[BoilerValue.WaterDeciC] >= settings.Values[BurnerSetting.PumpMinDeciC] - (_warm ? HysteresisDeciK : 0);
        return _warm && (demand || _runOnLeftS > 0 || faults.LockoutBits != 0 || faults.Counts[(int)FaultClass.Stop] > 0);
    }
}
