namespace BoilerController.Drivers;

/// <summary>Measures the nine temperatures, at most one in a tick.</summary>
internal sealed class Thermometers(ISensor?[] sensors)
{
    private const int Count = 9;
    private const int Rest = 9;
    private const int LastTurn = 59;

    // After a start, three a tick and four times round, so that every temperature is there within 1.2 s.
    private const int StartingTicks = 12;

    // A row is a second: water (0) three times, flue (1) once, two of the others, and four rests (9).
    private readonly byte[] _order =
    [
        0, 9, 9, 1, 0, 9, 9, 0, 2, 5,
        0, 9, 9, 1, 0, 9, 9, 0, 4, 3,
        0, 9, 9, 1, 0, 9, 9, 0, 2, 6,
        0, 9, 9, 1, 0, 9, 9, 0, 4, 7,
        0, 9, 9, 1, 0, 9, 9, 0, 2, 3,
        0, 9, 9, 1, 0, 9, 9, 0, 4, 8,
    ];

    private readonly Reading[] _readings = new Reading[Count];
    private int _turn = -StartingTicks;

    internal void Read(Readings readings)
    {
        int turn = _turn;
        if (turn < 0)
        {
            Start(turn + StartingTicks, readings);
        }
        else if (_order[turn] != Rest)
        {
            int index = _order[turn];
            sensors[index]?.Measure(_readings[index]);
        }

        _turn = turn == LastTurn ? 0 : turn + 1;
    }

    private void Start(int tick, Readings readings)
    {
        if (tick == 0)
        {
            _readings[0] = readings.WaterDeciC;
            _readings[1] = readings.FlueDeciC;
            _readings[2] = readings.ReturnDeciC;
            _readings[3] = readings.AirDeciC;
            _readings[4] = readings.FeederDeciC;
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
