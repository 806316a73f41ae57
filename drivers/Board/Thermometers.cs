namespace BoilerController.Drivers;

/// <summary>Measures the nine temperatures, each as often as it can change.</summary>
internal sealed class Thermometers(ISensor?[] sensors)
{
    private const int Water = 0;
    private const int Flue = 1;
    private const int Return = 2;
    private const int Feeder = 3;
    private const int FirstSlow = 4;
    private const int Count = 9;

    // Three a tick and four times round, since the first round finds no conversion yet.
    private const int StartingTicks = 12;

    /// <summary><see cref="Start"/> wants every tick, so that every temperature is there within 1.2 s.</summary>
    internal bool Starting = true;

    private readonly ISensor _water = sensors[Water]!;
    private readonly Reading[] _readings = new Reading[Count];
    private int _startedTicks;
    private int _second;

    internal void MeasureWater(Readings readings)
    {
        if (!Starting)
        {
            _water.Measure(readings.WaterDeciC);
        }
    }

    /// <summary>Once a second: flue, return, flue, feeder.</summary>
    internal void MeasureFast()
    {
        int second = _second = (_second + 1) % 20;
        int index = (second & 1) != 0 ? Flue : (second & 2) != 0 ? Return : Feeder;
        if (!Starting)
        {
            sensors[index]!.Measure(_readings[index]);
        }
    }

    /// <summary>Once a second. Every other call measures one of the other five.</summary>
    internal void MeasureSlow()
    {
        if ((_second & 1) == 0)
        {
            int index = FirstSlow + (_second / 2 % (Count - FirstSlow));
            sensors[index]?.Measure(_readings[index]);
        }
    }

    internal void Start(Readings readings)
    {
        int tick = _startedTicks++;
        Starting = _startedTicks < StartingTicks;
        if (tick == 0)
        {
            _readings[0] = readings.WaterDeciC;
            _readings[1] = readings.FlueDeciC;
            _readings[2] = readings.ReturnDeciC;
            _readings[3] = readings.FeederDeciC;
            _readings[4] = readings.AirDeciC;
            _readings[5] = readings.BufferTopDeciC;
            _readings[6] = readings.BufferBottomDeciC;
            _readings[7] = readings.TankDeciC;
            _readings[8] = readings.OutdoorDeciC;
        }

        for (int index = tick % 3; index < Count; index += 3)
        {
            ISensor? sensor = sensors[index];
            if (sensor == null)
            {
                _readings[index].Invalidate(InvalidCause.Open);
            }
            else
            {
                sensor.Measure(_readings[index]);
            }
        }
    }
}
