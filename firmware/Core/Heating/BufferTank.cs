namespace BoilerController;

/// <summary>Charges the buffer in one long burn: from when its top is too cool for whoever wants heat, until its bottom is hot.</summary>
internal sealed class BufferTank(Settings settings, Status status, ActiveFaults faults, WeatherCurve weather, HotWaterTank tank)
{
    // The bottom never quite reaches the boiler's temperature, and a charge must be worth a start.
    private const int StopUnderSetpointDeciK = 40;
    private const int StartUnderStopDeciK = 50;
    private const int TankLeadDeciK = 60;

    // More than the pump's hysteresis, so that it stops before heat flows backwards.
    private const int PumpLeadDeciK = 40;

    // What full output adds to the water on its way through the boiler.
    private const int SpreadDeciK = 150;
    private const int BlindUnderSetpointDeciK = 50;

    // Over what its top must have, the buffer is only being stocked, and a smaller fire does that with fewer starts.
    private const int FullOutputUntilDeciK = 20;
    private const int LeastOutputFromDeciK = 120;

    // A thermostat that calls over three quarters of the time needs hotter water: 1 K more for each 15 min, up to 15 K.
    private const int ShortfallSPerDeciK = 90;
    private const int ShortfallMaxS = 150 * ShortfallSPerDeciK;
    private const int ShortfallFallsFaster = 3;

    // A house that has been short for this long would cool while the buffer runs down, so the fire goes on.
    private const int ShortfallBurnsOnS = 3600;

    /// <summary>The buffer wants a fire.</summary>
    internal bool Charging;

    /// <summary>Boiler water under this would cool the buffer, so the boiler pump waits.</summary>
    internal int PumpFromDeciC;

    /// <summary>Both sensors work.</summary>
    internal bool Known;

    private int _shortfallS;

    // What the top must have for the house, and for the tank.
    private int _startDeciC;
    private int _tankNeedsDeciC;

    /// <summary>Once a round.</summary>
    /// <param name="fitted">The part is on.</param>
    /// <param name="room">The house wants heat.</param>
    /// <param name="fired">There is a fire, or what is left of one.</param>
    /// <param name="setpointDeciC">The boiler's setpoint.</param>
    internal void Decide(bool fitted, bool room, bool fired, int setpointDeciC)
    {
        // What was wanted blindly is no reason for a whole charge. A fire that outlived a power cut is.
        bool charging = Charging && (Known || fired);
        int[] live = status.Values;
        Quality[] qualities = status.Qualities;
        if (Known = qualities[HeatingValue.BufferTopDeciC] != Quality.Absent && qualities[HeatingValue.BufferBottomDeciC] != Quality.Absent)
        {
            int[] values = settings.Values;
            int topDeciC = live[HeatingValue.BufferTopDeciC];
            int bottomDeciC = live[HeatingValue.BufferBottomDeciC];
            int stopDeciC = Fixed.Min(values[HeatingSetting.BufferStopDeciC], setpointDeciC - StopUnderSetpointDeciK);
            int startDeciC = Fixed.Min(values[HeatingSetting.BufferStartDeciC], stopDeciC - StartUnderStopDeciK);
            _startDeciC = startDeciC = weather.Known && weather.FlowDeciC < startDeciC ? weather.FlowDeciC : startDeciC;
            _tankNeedsDeciC = tank.Calling ? values[HeatingSetting.TankSetpointDeciC] + TankLeadDeciK : Guard.WaterMinDeciC;

            // A buffer that takes no more heat is full, whatever its bottom sensor says.
            bool full = (bottomDeciC >= stopDeciC && _shortfallS < ShortfallBurnsOnS)
                || (live[BoilerValue.Phase] == (int)Phase.BurnOut && live[BoilerValue.Cause] == (int)Cause.WaterHot);
            charging = (room && topDeciC < startDeciC) || topDeciC < _tankNeedsDeciC || (charging && !full);
            PumpFromDeciC = fired ? Fixed.Max(bottomDeciC + PumpLeadDeciK, Fixed.Min(topDeciC, setpointDeciC - SpreadDeciK))
                : Fixed.Max(topDeciC, bottomDeciC) + PumpLeadDeciK;
        }
        else
        {
            // Heat on demand, and pump only water about as hot as the buffer can have become.
            charging = fitted && (faults.Active[(int)Fault.BufferSensor] ? room || tank.Calling : fired);
            PumpFromDeciC = fitted ? setpointDeciC - BlindUnderSetpointDeciK : 0;
            _shortfallS = 0;
        }

        live[HeatingValue.BufferCharging] = (Charging = charging) ? 1 : 0;
    }

    /// <summary>Once a round while <see cref="Known"/>: the most output that the charge is worth.</summary>
    internal int OutputCapPermille(bool room)
    {
        _shortfallS = Fixed.Clamp(_shortfallS + (room ? HeatingSystem.RoundS : -ShortfallFallsFaster * HeatingSystem.RoundS), 0, ShortfallMaxS);
        int spareDeciK = status.Values[HeatingValue.BufferTopDeciC] - Fixed.Max(_startDeciC + (_shortfallS / ShortfallSPerDeciK), _tankNeedsDeciC);
        return Fixed.Ramp(spareDeciK, FullOutputUntilDeciK, 1000, LeastOutputFromDeciK, settings.Values[BurnerSetting.OutputMinPct] * 10);
    }
}
