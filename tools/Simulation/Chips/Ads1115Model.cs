namespace BoilerController.Simulation;

/// <summary>An ADS1115 on 3.3 V without its comparator. A conversion takes its time and samples the pins at its end.</summary>
/// <param name="pinVolts">The voltage at AIN0 to AIN3.</param>
internal sealed class Ads1115Model(Func<int, double> pinVolts) : I2cChip
{
    private const int Idle = 0x8000;
    private const int SingleShot = 0x0100;

    private static readonly double[] RangesV = [6.144, 4.096, 2.048, 1.024, 0.512, 0.256, 0.256, 0.256];
    private static readonly int[] SamplesPerS = [8, 16, 32, 64, 128, 250, 475, 860];
    private static readonly int[] PowerUpRegisters = [0, 0x8583, 0x8000, 0x7FFF];

    private readonly int[] _registers = [.. PowerUpRegisters];
    private int _pointer;
    private int _converting;
    private int _remainingMs;

    /// <summary>It answers, but no conversion ever ends.</summary>
    internal bool Hung { get; set; }

    internal override void Reset()
    {
        PowerUpRegisters.CopyTo(_registers, 0);
        _pointer = 0;
    }

    internal void Advance(int elapsedMs)
    {
        if ((_registers[1] & Idle) != 0 || Hung || (_remainingMs -= elapsedMs) > 0)
        {
            return;
        }

        int inputs = (_converting >> 12) & 7;
        double volts = inputs >= 4 ? Volts(inputs - 4) : inputs == 0 ? Volts(0) - Volts(1) : Volts(inputs - 1) - Volts(3);
        _registers[0] = (int)Math.Clamp(Math.Round(volts / RangesV[(_converting >> 9) & 7] * 32768), -32768, 32767) & 0xFFFF;
        _registers[1] |= Idle;
        if ((_registers[1] & SingleShot) == 0)
        {
            Start();
        }
    }

    protected override void Receive(byte[] bytes)
    {
        _pointer = bytes[0] & 3;
        if (bytes.Length < 3 || _pointer == 0)
        {
            return;
        }

        int value = (bytes[1] << 8) | bytes[2];
        if (_pointer != 1)
        {
            _registers[_pointer] = value;
            return;
        }

        // A conversion under way ends with the set-up that it began with.
        int idle = _registers[1] & Idle;
        _registers[1] = (value & ~Idle) | idle;
        if (idle != 0 && ((value & Idle) != 0 || (value & SingleShot) == 0))
        {
            Start();
        }
    }

    protected override void Reply(byte[] bytes)
    {
        bytes[0] = (byte)(_registers[_pointer] >> 8);
        bytes[1] = (byte)_registers[_pointer];
    }

    // The protection diodes conduct 0.3 V beyond the rails.
    private double Volts(int pin) => Math.Clamp(pinVolts(pin), -0.3, 3.6);

    // The oscillator is taken to be 10 % slow.
    private void Start()
    {
        _converting = _registers[1] &= ~Idle;
        _remainingMs = (1100 / SamplesPerS[(_converting >> 5) & 7]) + 1;
    }
}
