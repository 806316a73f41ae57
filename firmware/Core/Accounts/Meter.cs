namespace BoilerController;

/// <summary>Turns each interval and the live values into fuel, losses, electricity and time, for <see cref="Posting"/> to book.</summary>
/// <remarks>
/// Under control, the stack loss is its live share of the fuel fed. At all other times the fuel says nothing about it,
/// so it is the air flow times its warming. The casing loses by the water's temperature, whatever the burner does.
/// </remarks>
internal sealed class Meter(Settings settings, Status status, Fuel fuel)
{
    // Heat capacities in J/(m3 K). The second is per m3 of air, and includes the gas that the fuel adds at usual O2.
    private const int AirJPerM3K = 1300;
    private const int FlueGasJPerM3K = 1500;

    // loss.surface is declared for water at 75 degC in a room at 20 degC.
    private const int RoomDeciC = 200;
    private const int DeclaredWaterRiseDeciK = 550;

    /// <summary>By tally, what is not booked yet: mg, mJ, ms and starts. The costs are the posting's.</summary>
    internal readonly long[] Pending = new long[Tally.Count];

    /// <summary>The phase, or for a log without one: under control while it has a flame.</summary>
    internal Phase Phase;

    /// <summary>A burn is under way, from its purge to the end of its burn-out.</summary>
    internal bool Active;

    /// <summary>The fire is being fed.</summary>
    internal bool Firing;

    private readonly int[] _settings = settings.Values;
    private readonly int[] _values = status.Values;
    private readonly Quality[] _qualities = status.Qualities;

    // What stands in for a missing reading: the last one seen, and until then the reference boiler's.
    private int _stackCentiPct = 800;
    private int _flueRiseAtFullDeciK = 650;

    private int _outputDeciPct;
    private int _airDeciC;
    private long _assumedRemainder;

    /// <summary>The first half of the work on an interval, which is at most a minute long.</summary>
    internal void CountOutputs(Interval interval)
    {
        int[] values = _values;
        Quality[] qualities = _qualities;
        Phase phase = Phase = qualities[BoilerValue.Phase] != Quality.Absent ? (Phase)values[BoilerValue.Phase]
            : qualities[BoilerValue.Flame] != Quality.Absent && values[BoilerValue.Flame] != 0 ? Phase.Run : Phase.Standby;
        Active = phase >= Phase.Purge && phase <= Phase.BurnOut;
        Firing = phase == Phase.Run || phase == Phase.Stabilise;
        _outputDeciPct = qualities[BoilerValue.OutputDeciPct] != Quality.Absent ? values[BoilerValue.OutputDeciPct] : 1000;

        int[] watts = _settings;
        long[] pending = Pending;
        int ms = interval.DurationMs;
        pending[Tally.IgniterWh] += watts[AccountSetting.IgniterW] * interval.IgniterMs;
        pending[Tally.AugerWh] += watts[AccountSetting.AugerW] * interval.AugerMs;
        pending[Tally.PumpWh] += watts[AccountSetting.PumpW] * interval.PumpMs;
        pending[Tally.StandbyPowerWh] += watts[AccountSetting.StandbyW] * ms;
        if (qualities[BoilerValue.FanDeciPct] != Quality.Absent)
        {
            pending[Tally.FanWh] += (long)watts[AccountSetting.FanW] * values[BoilerValue.FanDeciPct] * ms / 1000;
        }

        pending[Tally.Starts] += interval.Starts;
        pending[Tally.PoweredS] += ms;
        if (Firing)
        {
            pending[Tally.BandS + Tally.BandOf(_outputDeciPct)] += ms;
        }
    }

    /// <summary>The second half.</summary>
    internal void CountFuel(Interval interval)
    {
        int[] values = _values;
        Quality[] qualities = _qualities;
        long[] pending = Pending;
        int ms = interval.DurationMs;
        Phase phase = Phase;
        _airDeciC = qualities[BoilerValue.AirDeciC] != Quality.Absent ? values[BoilerValue.AirDeciC] : RoomDeciC;

        long fuelMg = interval.FuelMetered ? interval.FuelMg : Firing ? AssumedMg(ms) : 0;
        long fuelMilliJ = fuelMg * fuel.LhvKjPerKg;
        pending[Tally.FuelG] += fuelMg;
        pending[Tally.FuelWh] += fuelMilliJ;
        pending[Tally.UnburntLossWh] += fuelMilliJ * fuel.UnburntLossCentiPct / 10_000;
        if (qualities[CombustionValue.CoLossCentiPct] != Quality.Absent)
        {
            pending[Tally.CoLossWh] += fuelMilliJ * values[CombustionValue.CoLossCentiPct] / 10_000;
        }

        if (!interval.FuelMetered || (phase == Phase.Run && qualities[CombustionValue.StackLossCentiPct] != Quality.Measured))
        {
            pending[Tally.EstimatedWh] += fuelMilliJ;
        }

        if (phase == Phase.Run)
        {
            CountFire(fuelMilliJ, ms);
        }
        else
        {
            pending[Firing ? Tally.StackLossWh : Active ? Tally.StartStopLossWh : Tally.StandbyLossWh] += ChimneyMilliJ(ms);
            pending[Active ? Tally.SurfaceLossWh : Tally.StandbyLossWh] += CasingMilliJ(ms);
        }
    }

    private long AssumedMg(int ms)
    {
        long gPerH = _qualities[BoilerValue.BurnRateGPerH] != Quality.Absent
            ? _values[BoilerValue.BurnRateGPerH]
            : Fixed.MulDiv(_settings[BurnerSetting.FuelFullGPerH], _outputDeciPct, 1000);
        long fed = _assumedRemainder + (gPerH * ms);
        _assumedRemainder = fed % 3600;
        return fed / 3600;
    }

    private void CountFire(long fuelMilliJ, int ms)
    {
        int[] values = _values;
        Quality[] qualities = _qualities;
        bool known = qualities[CombustionValue.StackLossCentiPct] != Quality.Absent;
        if (known)
        {
            _stackCentiPct = values[CombustionValue.StackLossCentiPct];
        }

        if (qualities[BoilerValue.FlueDeciC] != Quality.Absent && qualities[BoilerValue.WaterDeciC] != Quality.Absent && _outputDeciPct >= 200)
        {
            _flueRiseAtFullDeciK = (values[BoilerValue.FlueDeciC] - values[BoilerValue.WaterDeciC]) * 1000 / _outputDeciPct;
        }

        Pending[Tally.StackLossWh] += known || qualities[BoilerValue.FanDeciPct] == Quality.Absent ? fuelMilliJ * _stackCentiPct / 10_000 : ChimneyMilliJ(ms);
        Pending[Tally.SurfaceLossWh] += qualities[BoilerValue.WaterDeciC] == Quality.Absent && qualities[CombustionValue.SurfaceLossCentiPct] != Quality.Absent
            ? fuelMilliJ * values[CombustionValue.SurfaceLossCentiPct] / 10_000
            : CasingMilliJ(ms);
    }

    private long ChimneyMilliJ(int ms)
    {
        int[] values = _values;
        Quality[] qualities = _qualities;
        int flueDeciC = qualities[BoilerValue.FlueDeciC] != Quality.Absent ? values[BoilerValue.FlueDeciC]
            : qualities[BoilerValue.WaterDeciC] == Quality.Absent ? _airDeciC
            : values[BoilerValue.WaterDeciC] + (Firing ? _flueRiseAtFullDeciK * _outputDeciPct / 1000 : 0);
        if (flueDeciC <= _airDeciC)
        {
            return 0;
        }

        int fanDeciPct = qualities[BoilerValue.FanDeciPct] != Quality.Absent ? values[BoilerValue.FanDeciPct] : 0;
        long litresPerH = (100 * _settings[BurnerSetting.AirDraughtDeciM3PerH]) + (_settings[BurnerSetting.AirFullDeciM3PerH] * fanDeciPct / 10);

        // A fire that needs more fan than the air curve says gets that much less air from each per cent of fan.
        if (qualities[BoilerValue.AirTrimDeciPct] != Quality.Absent && values[BoilerValue.AirTrimDeciPct] > -900)
        {
            litresPerH = litresPerH * 1000 / (1000 + values[BoilerValue.AirTrimDeciPct]);
        }

        return litresPerH * (Firing ? FlueGasJPerM3K : AirJPerM3K) * (flueDeciC - _airDeciC) / 1000 * ms / 36_000;
    }

    private long CasingMilliJ(int ms)
    {
        int riseDeciK = _values[BoilerValue.WaterDeciC] - _airDeciC;
        if (_qualities[BoilerValue.WaterDeciC] == Quality.Absent || riseDeciK <= 0)
        {
            return 0;
        }

        long declaredMilliW = (long)_settings[BurnerSetting.FuelFullGPerH] * fuel.LhvKjPerKg * _settings[FuelSetting.SurfaceLossCentiPct] / 36_000;
        return declaredMilliW * riseDeciK * ms / (DeclaredWaterRiseDeciK * 1000);
    }
}
