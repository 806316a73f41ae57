namespace BoilerController.Drivers;

/// <summary>Measures one of the nine temperatures in each tick.</summary>
internal sealed class Thermometers(ISensor?[] sensors)
{
    private const int Count = 9;

    // After a start, three a tick and four times round, so that every temperature is there within 1.2 s.
    private const int StartingTicks = 12;

    // Water (0) in every third tick, flue (1) in two of nine, the other three in one, the optional four in turn.
    private readonly byte[] _order =
    [
        0, 1, 2, 0, 3, 1, 0, 4, 5,
        0, 1, 2, 0, 3, 1, 0, 4, 6,
        0, 1, 2, 0, 3, 1, 0, 4, 7,
        0, 1, 2, 0, 3, 1, 0, 4, 8,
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
        else
        {
            int index = _order[turn];
            sensors[index]?.Measure(_readings[index]);
        }

        _turn = turn == (4 * Count) - 1 ? 0 : turn + 1;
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
