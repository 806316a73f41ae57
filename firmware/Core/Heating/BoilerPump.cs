namespace BoilerController;

/// <summary>Runs the boiler pump once the water is warm enough not to condense flue gas, and on after a fire.</summary>
internal sealed class BoilerPump(Settings settings, Status status, ActiveFaults faults)
{
    private const int HysteresisDeciK = 30;

    /// <summary>Above 0 during a fire and for pump.run-on after it.</summary>
    internal int RunOnLeftS;

    private readonly int[] _settings = settings.Values;
    private readonly int[] _live = status.Values;
    private readonly Quality[] _qualities = status.Qualities;
    private bool _warm;

    /// <param name="fired">There is a fire, or what is left of one.</param>
    /// <param name="demand">Something would take the heat.</param>
    /// <param name="fromDeciC">Water under this waits too, as under pump.min-water.</param>
    internal bool Step(bool fired, bool demand, int fromDeciC)
    {
        if (fired)
        {
            RunOnLeftS = _settings[BurnerSetting.PumpRunOnS];
            demand = true;
        }
        else if (RunOnLeftS > 0)
        {
            demand |= --RunOnLeftS > 0;
        }

        if (faults.Gravest != Fault.None)
        {
            bool[] active = faults.Active;
            if (active[(int)Fault.WaterSensorLoose] || active[(int)Fault.WaterFrost] || active[(int)Fault.Overheat])
            {
                return true;
            }

            demand = demand || faults.LockoutBits != 0 || faults.Counts[(int)FaultClass.Stop] > 0;
        }

        if (_qualities[BoilerValue.WaterDeciC] == Quality.Absent)
        {
            return true;
        }

        int waterDeciC = _live[BoilerValue.WaterDeciC] + (_warm ? HysteresisDeciK : 0);
        return (_warm = waterDeciC >= _settings[BurnerSetting.PumpMinDeciC] && waterDeciC >= fromDeciC) & demand;
    }
}
