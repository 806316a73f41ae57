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

/// <summary>Converts its four inputs in turn. Each step collects one result and starts the next conversion.</summary>
internal sealed class Ads1115(II2cDevice i2c, TickClock clock)
{
    // One shot against ground at +-4.096 V and 32 samples a second, slow enough to average the heater's PWM.
    private const int StartHigh = 0xC3;
    private const int StartLow = 0x43;

    // A conversion takes 31 ms.
    private const int ConvertingMsMax = 50;

    // Step n converts input n. Before them, after a start, CO has its three samples at once.
    private const int FirstStep = -3;
    private const int Stopped = FirstStep - 1;
    private const int LastStep = (int)AnalogInput.Co;

    /// <summary>The sample that <see cref="Step"/> announced, in 125 uV at the pin.</summary>
    internal int Counts;

    private readonly Backoff _backoff = new(clock);
    private readonly byte[] _start = [1, StartHigh, StartLow];
    private readonly byte[] _resultRegister = [0];
    private readonly byte[] _configurationRegister = [1];
    private readonly byte[] _reply = new byte[2];
    private int _step = Stopped;
    private int _startedAtMs;
    private bool _wholeRound;

    internal AnalogInput Step()
    {
        int step = _step;
        if (step == Stopped)
        {
            return !_backoff.MayTry() || Start(FirstStep) ? AnalogInput.None : Fail();
        }

        if (clock.NowMs - _startedAtMs < ConvertingMsMax || clock.I2cBlocked)
        {
            return AnalogInput.None;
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
        return Start(step == LastStep ? EndRound() : step + 1) ? (step < 0 ? AnalogInput.Co : (AnalogInput)step) : Fail();
    }

    private bool Start(int step)
    {
        _step = step;
        _startedAtMs = clock.NowMs;
        _start[1] = (byte)(StartHigh | (step < 0 ? (int)AnalogInput.Co << 4 : step << 4));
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
        return (int)AnalogInput.Ua;
    }

    private AnalogInput Fail()
    {
        _step = Stopped;
        _wholeRound = false;
        _backoff.Fail();
        return _backoff.Failures > 1 ? AnalogInput.Lost : AnalogInput.None;
    }
}
