namespace BoilerController;

/// <summary>
/// Keeps the return warm with a three-point valve: a pulse in proportion to the error, then a wait for the sensor.
/// The valve itself is the integrator, so nothing rests on knowing where it stands.
/// </summary>
internal sealed class ReturnMixer(Settings settings, Status status)
{
    private const int DeadBandDeciK = 10;

    // The error that would ask for a whole stroke. A stroke moves the return by 20-50 K, so no pulse overshoots.
    private const int StrokeDeciK = 800;

    // Opening further then would flush the boiler with hotter water, which looks like a loose water sensor.
    private const int ReturnHotterDeciK = 10;

    private int _direction;

    // These three are negative for closing. The last counts since the valve last went the other way.
    private int _plannedS;
    private int _movedS;
    private int _drivenS;
    private int _positionS;
    private bool _settling;

    /// <summary>Each second. 1 opens, -1 closes, 0 rests: one number, so never both.</summary>
    /// <param name="open">Heat must get out, or the valve is being exercised.</param>
    /// <param name="phase">In service a test may be moving it.</param>
    internal int Drive(bool open, Phase phase)
    {
        int plannedS = phase == Phase.Service ? 0 : _plannedS;
        int wanted = open || plannedS > 0 ? 1 : plannedS < 0 ? -1 : 0;

        // The motor stands for a second before it reverses.
        int direction = _direction = wanted == -_direction ? 0 : wanted;
        _plannedS = open ? 0 : plannedS - direction;
        _movedS += direction;
        return direction;
    }

    /// <summary>Once a round.</summary>
    /// <param name="fitted">While it is not, the valve may be moved by hand.</param>
    /// <param name="fired">There is a fire, or what is left of one.</param>
    /// <param name="pumpOn">The boiler pump runs.</param>
    internal void Plan(bool fitted, bool fired, bool pumpOn)
    {
        int[] live = status.Values;
        int runS = settings.Values[HeatingSetting.MixerRunS];
        int movedS = _movedS;
        _movedS = 0;
        int positionS = _positionS + movedS;
        _positionS = positionS = positionS < 0 ? 0 : positionS > runS ? runS : positionS;
        live[HeatingValue.MixerPct] = positionS * 100 / runS;
        status.Qualities[HeatingValue.MixerPct] = fitted ? Quality.Estimate : Quality.Absent;
        if (!fitted || live[BoilerValue.Phase] == (int)Phase.Service)
        {
            _plannedS = _drivenS = _direction = 0;
            return;
        }

        // Half as long again as a stroke surely reaches the end; then the relay may rest.
        int endS = runS * 3 / 2;
        int drivenS = movedS * _drivenS < 0 ? movedS : _drivenS + movedS;
        _drivenS = drivenS = drivenS > endS ? endS : drivenS < -endS ? -endS : drivenS;

        // Without a fire nothing condenses. At rest the closed valve stops the buffer's heat from creeping back.
        int wantedS;
        if (status.Qualities[BoilerValue.ReturnDeciC] == Quality.Absent || (pumpOn && !fired))
        {
            wantedS = HeatingSystem.RoundS;
        }
        else if (!pumpOn)
        {
            wantedS = -HeatingSystem.RoundS;
        }
        else if (_settling = !_settling)
        {
            // Every other round is left to the pulse and the sensor.
            return;
        }
        else
        {
            int returnDeciC = live[BoilerValue.ReturnDeciC];
            int errorDeciK = returnDeciC - settings.Values[HeatingSetting.ReturnMinDeciC];
            wantedS = errorDeciK < -DeadBandDeciK ? (errorDeciK * runS / StrokeDeciK) - 1
                : errorDeciK > DeadBandDeciK && returnDeciC < live[BoilerValue.WaterDeciC] + ReturnHotterDeciK ? (errorDeciK * runS / StrokeDeciK) + 1
                : 0;
        }

        _plannedS = drivenS == (wantedS > 0 ? endS : -endS) ? 0 : wantedS;
    }
}
