namespace BoilerController;

/// <summary>
/// Keeps the return warm with a three-point valve: a pulse in proportion to the error, then a wait for the sensor.
/// The valve itself is the integrator, so nothing rests on knowing where it stands.
/// </summary>
internal sealed class ReturnMixer(Settings settings, Status status)
{
    private const int PeriodS = 20;
    private const int DeadBandDeciK = 10;

    // The error that would ask for a whole stroke. A stroke moves the return by 20-50 K, so no pulse overshoots.
    private const int StrokeDeciK = 800;

    // Opening further then would flush the boiler with hotter water, which looks like a loose water sensor.
    private const int ReturnHotterDeciK = 10;

    /// <summary>1 opens, -1 closes, 0 rests: one number, so never both.</summary>
    internal int Direction;

    private int _periodLeftS;
    private int _pulseS;
    private int _positionS;

    // Seconds driven one way since it last went the other way; negative for closing.
    private int _drivenS;

    /// <param name="open">Heat must get out, or the valve is being exercised.</param>
    /// <param name="fired">There is a fire, or what is left of one.</param>
    /// <param name="pumpOn">The boiler pump runs.</param>
    internal void Step(bool open, bool fired, bool pumpOn)
    {
        int runS = settings.Values[HeatingSetting.MixerRunS];
        int wanted;
        if (open)
        {
            wanted = 1;
        }
        else if (status.Values[BoilerValue.Phase] == (int)Phase.Service)
        {
            // A test may be moving it.
            wanted = _drivenS = 0;
        }
        else
        {
            // Without a fire nothing condenses. At rest the closed valve stops the buffer's heat from creeping back.
            wanted = status.Qualities[BoilerValue.ReturnDeciC] == Quality.Absent ? 1 : !pumpOn ? -1 : fired ? Pulse(runS) : 1;

            // Half as long again as a stroke surely reaches the end; then the relay may rest.
            wanted = wanted * _drivenS * 2 >= runS * 3 ? 0 : wanted;
        }

        // The motor stands for a second before it reverses.
        int direction = Direction = wanted == -Direction ? 0 : wanted;
        if (direction != 0)
        {
            _drivenS = direction * _drivenS < 0 ? direction : Fixed.Clamp(_drivenS + direction, -2 * runS, 2 * runS);
            _positionS = Fixed.Clamp(_positionS + direction, 0, runS);
            status.Set(HeatingValue.MixerPct, _positionS * 100 / runS, Quality.Estimate);
        }
    }

    /// <summary>The valve may have been moved by hand while it was switched off.</summary>
    internal void Forget()
    {
        Direction = _drivenS = 0;
        status.Clear(HeatingValue.MixerPct);
    }

    private int Pulse(int runS)
    {
        if (--_periodLeftS <= 0)
        {
            _periodLeftS = PeriodS;
            int returnDeciC = status.Values[BoilerValue.ReturnDeciC];
            int errorDeciK = returnDeciC - settings.Values[HeatingSetting.ReturnMinDeciC];
            _pulseS = errorDeciK < -DeadBandDeciK ? (errorDeciK * runS / StrokeDeciK) - 1
                : errorDeciK > DeadBandDeciK && returnDeciC < status.Values[BoilerValue.WaterDeciC] + ReturnHotterDeciK ? (errorDeciK * runS / StrokeDeciK) + 1
                : 0;
        }

        int direction = _pulseS > 0 ? 1 : _pulseS < 0 ? -1 : 0;
        _pulseS -= direction;
        return direction;
    }
}
