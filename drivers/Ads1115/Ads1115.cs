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

/// <summary>Converts the four inputs in turn: each tick collects one result and starts the next conversion.</summary>
internal sealed class Ads1115(II2cDevice i2c, TickClock clock)
{
    // One shot against ground at +-4.096 V and 32 samples a second, slow enough to average the heater's PWM.
    private const int StartHigh = 0xC3;
    private const int StartLow = 0x43;

    // A conversion takes 31 ms. A tick that follows a late one may come sooner than that.
    private const int ConversionMs = 50;

    /// <summary>The sample that <see cref="Step"/> announced, in 125 uV at the pin.</summary>
    internal int Counts;

    private readonly Backoff _backoff = new(clock);
    private readonly byte[] _start = [1, StartHigh, StartLow];
    private readonly byte[] _resultRegister = [0];
    private readonly byte[] _configurationRegister = [1];
    private readonly byte[] _reply = new byte[2];
    private AnalogInput _converting = AnalogInput.None;
    private int _convertingMs;
    private bool _wholeRound;

    /// <summary>Must be the tick's first use of I2C.</summary>
    internal AnalogInput Step(int elapsedMs)
    {
        AnalogInput input = _converting;
        if (input == AnalogInput.None)
        {
            return Restart();
        }

        if (elapsedMs < ConversionMs && (_convertingMs += elapsedMs) < ConversionMs)
        {
            return AnalogInput.None;
        }

        // A chip that answers but has stopped converting would repeat one result for ever, so each round checks it.
        if (input == AnalogInput.Co && !HasConverted())
        {
            return Fail();
        }

        byte[] reply = _reply;
        int next = ((int)input + 1) & 3;
        _start[1] = (byte)(StartHigh | (next << 4));
        if (!i2c.WriteRead(_resultRegister, reply) || !i2c.Write(_start))
        {
            return Fail();
        }

        _converting = (AnalogInput)next;
        _convertingMs = 0;
        Counts = (((reply[0] ^ 0x80) - 0x80) << 8) | reply[1];
        return input;
    }

    // Once a conversion has ended, the register reads exactly as it was written.
    private bool HasConverted()
    {
        if (!i2c.WriteRead(_configurationRegister, _reply) || _reply[0] != _start[1] || _reply[1] != StartLow)
        {
            return false;
        }

        // Only a whole round forgives a failure, or one input could fail in every round and never count as lost.
        if (_wholeRound)
        {
            _backoff.Failures = 0;
        }

        _wholeRound = true;
        return true;
    }

    // Begins with the input that is checked, so no sample is believed before the chip has proved itself.
    private AnalogInput Restart()
    {
        if (!_backoff.MayTry())
        {
            return AnalogInput.None;
        }

        _start[1] = StartHigh | ((int)AnalogInput.Co << 4);
        if (!i2c.Write(_start))
        {
            return Fail();
        }

        _converting = AnalogInput.Co;
        _convertingMs = 0;
        return AnalogInput.None;
    }

    private AnalogInput Fail()
    {
        _converting = AnalogInput.None;
        _wholeRound = false;
        _backoff.Fail();
        return _backoff.Failures > 1 ? AnalogInput.Lost : AnalogInput.None;
    }
}
