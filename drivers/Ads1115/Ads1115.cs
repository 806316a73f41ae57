namespace BoilerController.Drivers;

/// <summary>What is wired to each input of the ADS1115, and the two results of a step that brought no sample.</summary>
internal enum AnalogInput
{
    Ua = 0,
    Ur = 1,
    Supply = 2,
    Co = 3,

    /// <summary>No sample in this tick.</summary>
    None = 4,

    /// <summary>The chip has failed twice or more in a row: forget its earlier samples.</summary>
    Lost = 5,
}

/// <summary>
/// Converts UA, UR and the supply twice a second and CO once. Each step collects one result and starts the next conversion.
/// </summary>
internal sealed class Ads1115(II2cDevice i2c, TickClock clock)
{
    // One shot against ground at +-4.096 V and 32 samples a second, slow enough to average the heater's PWM.
    private const int StartHigh = 0xC3;
    private const int StartLow = 0x43;
    private const int FirstStep = 2;
    private const int LastStep = 8;

    /// <summary>The sample that <see cref="Step"/> announced, in 125 uV at the pin.</summary>
    internal int Counts;

    /// <summary>The time until <see cref="Step"/> is due. The caller counts it down, which saves a call in idle ticks.</summary>
    internal int WaitMs;

    // The input of each step, and the wait for its result: half a tick short of 1, 2 or 3 ticks. A conversion takes 31 ms.
    // The two steps before the round come only after a start, so that CO has its three samples at once.
    private readonly byte[] _inputs = [3, 3, 3, 0, 1, 2, 0, 1, 2];
    private readonly byte[] _waitsMs = [50, 50, 50, 50, 50, 250, 50, 50, 150];

    private readonly Backoff _backoff = new(clock);
    private readonly byte[] _start = [1, StartHigh, StartLow];
    private readonly byte[] _resultRegister = [0];
    private readonly byte[] _configurationRegister = [1];
    private readonly byte[] _reply = new byte[2];
    private int _step = -1;
    private bool _wholeRound;

    /// <summary>Must be the tick's first use of I2C.</summary>
    internal AnalogInput Step()
    {
        int step = _step;
        if (step < 0)
        {
            return Restart();
        }

        byte[] reply = _reply;
        if (!i2c.WriteRead(_resultRegister, reply))
        {
            return Fail();
        }

        // A chip that has stopped converting repeats its last result. One that works reads back just as it was set.
        int counts = ((sbyte)reply[0] << 8) | reply[1];
        if (counts == Counts && !(i2c.WriteRead(_configurationRegister, reply) && reply[0] == _start[1] && reply[1] == StartLow))
        {
            return Fail();
        }

        Counts = counts;
        return Start(step == LastStep ? EndRound() : step + 1) ? (AnalogInput)_inputs[step] : Fail();
    }

    private bool Start(int step)
    {
        _step = step;
        WaitMs = _waitsMs[step];
        _start[1] = (byte)(StartHigh | (_inputs[step] << 4));
        return i2c.Write(_start);
    }

    // Only a whole round forgives a failure, or one input could fail in every round and never count as lost.
    private int EndRound()
    {
        if (_wholeRound)
        {
            _backoff.Failures = 0;
        }

        _wholeRound = true;
        return FirstStep;
    }

    private AnalogInput Restart()
    {
        WaitMs = 0;
        return !_backoff.MayTry() || Start(0) ? AnalogInput.None : Fail();
    }

    private AnalogInput Fail()
    {
        _step = -1;
        WaitMs = 0;
        _wholeRound = false;
        _backoff.Fail();
        return _backoff.Failures > 1 ? AnalogInput.Lost : AnalogInput.None;
    }
}
