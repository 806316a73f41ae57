namespace BoilerController.Simulation;

/// <summary>A TCA9535 with a pull-down on every pin. Its registers come in pairs: input, output, inversion, direction.</summary>
internal sealed class Tca9535Model : I2cChip
{
    private readonly byte[] _registers = new byte[8];
    private int _pointer;

    internal Tca9535Model() => Reset();

    /// <summary>The pins of port 0 that something outside pulls high.</summary>
    internal int Port0Inputs { get; set; }

    /// <summary>The pins of port 1 that the chip drives high.</summary>
    internal int Port1Outputs => _registers[3] & ~_registers[7];

    /// <summary>Called when <see cref="Port1Outputs"/> may have changed.</summary>
    internal Action? Changed { get; set; }

    internal override void Reset()
    {
        Array.Clear(_registers);
        _registers[2] = _registers[3] = _registers[6] = _registers[7] = 0xFF;
        Changed?.Invoke();
    }

    protected override void Receive(byte[] bytes)
    {
        _pointer = bytes[0] & 7;
        for (int i = 1; i < bytes.Length; i++, _pointer ^= 1)
        {
            _registers[_pointer] = bytes[i];
            Changed?.Invoke();
        }
    }

    protected override void Reply(byte[] bytes)
    {
        _registers[0] = (byte)(((Port0Inputs & _registers[6]) | (_registers[2] & ~_registers[6])) ^ _registers[4]);
        _registers[1] = (byte)(Port1Outputs ^ _registers[5]);
        for (int i = 0; i < bytes.Length; i++, _pointer ^= 1)
        {
            bytes[i] = _registers[_pointer];
        }
    }
}
