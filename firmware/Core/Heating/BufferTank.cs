namespace BoilerController;

/// <summary>Charges the buffer in one long burn: from when its top is too cool for whoever wants heat, until its bottom is hot.</summary>
internal sealed class BufferTank(Settings settings, Status status, WeatherCurve weather, HotWaterTank tank)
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

    internal int OutputCapPermille = 1000;

    /// <summary>The buffer wants a fire.</summary>
    internal bool Charging;

    /// <summary>Boiler water under this would cool the buffer, so the boiler pump waits.</summary>
    internal int PumpFromDeciC;

    /// <summary>Both sensors work.</summary>
    internal bool Known;

    /// <summary>Every few seconds.</summary>
    /// <param name="room">The house wants heat.</param>
    /// <param name="fired">There is a fire, or what is left of one.</param>
    /// <param name="setpointDeciC">The boiler's setpoint.</param>
    internal void Step(bool room, bool fired, int setpointDeciC)
    {
        // What was wanted blindly is no reason for a whole charge. A fire that outlived a power cut is.
        Charging &= Known || fired;
        Known = status.Has(HeatingValue.BufferTopDeciC) && status.Has(HeatingValue.BufferBottomDeciC);
        if (!Known)
        {
            // Heat on demand, and pump only water about as hot as the buffer can have become.
            Charging = room || tank.Calling;
            OutputCapPermille = 1000;
            PumpFromDeciC = setpointDeciC - BlindUnderSetpointDeciK;
            return;
        }

        int[] values = settings.Values;
        int[] live = status.Values;
        int topDeciC = live[HeatingValue.BufferTopDeciC];
        int bottomDeciC = live[HeatingValue.BufferBottomDeciC];
        int stopDeciC = Fixed.Min(values[HeatingSetting.BufferStopDeciC], setpointDeciC - StopUnderSetpointDeciK);
        int neededDeciC = Fixed.Min(weather.Known ? weather.FlowDeciC : values[HeatingSetting.BufferStartDeciC], stopDeciC - StartUnderStopDeciK);
        if (tank.Calling)
        {
            neededDeciC = Fixed.Max(neededDeciC, values[HeatingSetting.TankSetpointDeciC] + TankLeadDeciK);
        }

        OutputCapPermille = Fixed.Ramp(topDeciC - neededDeciC, FullOutputUntilDeciK, 1000, LeastOutputFromDeciK, values[BurnerSetting.OutputMinPct] * 10);
        if (topDeciC < neededDeciC && (room || tank.Calling))
        {
            Charging = true;
        }
        else if (bottomDeciC >= stopDeciC || (live[BoilerValue.Phase] == (int)Phase.BurnOut && live[BoilerValue.Cause] == (int)Cause.WaterHot))
        {
            // A buffer that takes no more heat is full, whatever its bottom sensor says.
            Charging = false;
        }

        PumpFromDeciC = fired ? Fixed.Max(bottomDeciC + PumpLeadDeciK, Fixed.Min(topDeciC, setpointDeciC - SpreadDeciK))
            : Fixed.Max(topDeciC, bottomDeciC) + PumpLeadDeciK;
    }
}
