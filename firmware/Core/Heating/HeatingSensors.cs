namespace BoilerController;

/// <summary>Bounds the optional temperatures and puts them into the status. They are slow, so each second takes one.</summary>
internal sealed class HeatingSensors(Settings settings, Readings readings, Status status, ActiveFaults faults)
{
    private const int Count = 4;

    // In rounds of 4 s. The board measures each every 6 s, so this rides out one bad conversion and the wait for the first.
    private const int MissingRounds = 4;

    // A loose contact gives one fault, not one a round.
    private const int ReturnedRounds = 3;

    /// <summary>A sensor in use has neither given a value nor failed yet.</summary>
    internal bool Waiting = true;

    // All in the order of the live values, from HeatingValue.BufferTopDeciC.
    private readonly Reading[] _readings = [readings.BufferTopDeciC, readings.BufferBottomDeciC, readings.TankDeciC, readings.OutdoorDeciC];
    private readonly int[] _switches = [HeatingSetting.Buffer, HeatingSetting.Buffer, HeatingSetting.Tank, HeatingSetting.Weather];
    private readonly int[] _minDeciC = [-200, -200, -200, -500];
    private readonly int[] _maxDeciC = [1200, 1200, 1200, 600];
    private readonly int[] _doubtRounds = new int[Count];
    private int _next;
    private int _failedBits;
    private int _awaitedBits = (1 << Count) - 1;

    /// <summary>After a change of settings: drops what is switched off, and waits for what is newly switched on.</summary>
    internal void Configure()
    {
        for (int sensor = 0; sensor < Count; sensor++)
        {
            int bit = 1 << sensor;
            if (settings.Values[_switches[sensor]] == 0)
            {
                status.Clear(HeatingValue.BufferTopDeciC + sensor);
                _doubtRounds[sensor] = 0;
                _failedBits &= ~bit;
                _awaitedBits &= ~bit;
            }
            else if (!status.Has(HeatingValue.BufferTopDeciC + sensor) && (_failedBits & bit) == 0)
            {
                _awaitedBits |= bit;
            }
        }

        Report();
    }

    internal void Step()
    {
        int sensor = _next = (_next + 1) % Count;
        if (settings.Values[_switches[sensor]] == 0)
        {
            return;
        }

        int bit = 1 << sensor;
        Reading reading = _readings[sensor];
        bool good = reading.Valid && reading.Value >= _minDeciC[sensor] && reading.Value <= _maxDeciC[sensor];
        bool failed = (_failedBits & bit) != 0;

        // Counts the rounds that speak against the present verdict. Until it changes, the last good value stands.
        int rounds = _doubtRounds[sensor] = good == failed ? _doubtRounds[sensor] + 1 : 0;
        bool turned = rounds >= (failed ? ReturnedRounds : MissingRounds);
        if (good && (turned || !failed))
        {
            status.Set(HeatingValue.BufferTopDeciC + sensor, reading.Value);
        }
        else if (turned)
        {
            status.Clear(HeatingValue.BufferTopDeciC + sensor);
        }

        if (turned || (good && Waiting))
        {
            _doubtRounds[sensor] = turned ? 0 : rounds;
            _failedBits ^= turned ? bit : 0;
            _awaitedBits &= ~bit;
            Report();
        }
    }

    private void Report()
    {
        Waiting = _awaitedBits != 0;
        faults.Set(Fault.BufferSensor, (_failedBits & 0b0011) != 0);
        faults.Set(Fault.TankSensor, (_failedBits & 0b0100) != 0);
        faults.Set(Fault.OutdoorSensor, (_failedBits & 0b1000) != 0);
    }
}
