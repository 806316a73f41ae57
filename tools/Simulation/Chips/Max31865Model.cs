namespace BoilerController.Simulation;

/// <summary>A MAX31865 with a 4300 ohm reference and a PT1000. Conversions take no time.</summary>
internal sealed class Max31865Model : SpiChip
{
    private const int Bias = 0x80;
    private const int Continuous = 0x40;
    private const int OneShot = 0x20;
    private const int FaultCycle = 0x0C;
    private const int ClearFaults = 0x02;
    private const int Filter50Hz = 0x01;

    private readonly byte[] _registers = new byte[8];

    internal Max31865Model() => Reset();

    /// <summary>Null is an open circuit.</summary>
    internal double? Celsius { get; set; }

    /// <summary>Takes the sensor's place: 0 is a short circuit.</summary>
    internal double? ForcedOhm { get; set; }

    /// <summary>A foreign voltage on the sensor's cable, which halts conversions.</summary>
    internal bool Overvoltage { get; set; }

    internal byte Configuration => _registers[0];

    /// <summary>Callendar and Van Dusen's equation.</summary>
    internal static double OhmAt(double c) =>
        1000 * (1 + (3.9083e-3 * c) - (5.775e-7 * c * c) - (c < 0 ? 4.183e-12 * (c - 100) * c * c * c : 0));

    internal override void Reset()
    {
        Array.Clear(_registers);
        _registers[3] = _registers[4] = 0xFF;
    }

    protected override void Exchange(byte[] send, byte[] receive)
    {
        if ((_registers[0] & Continuous) != 0)
        {
            Convert();
        }

        int address = send[0] & 0x7F;
        bool writing = send[0] >= 0x80;
        receive[0] = 0xFF;
        for (int i = 1; i < send.Length; i++, address++)
        {
            receive[i] = writing || address > 7 ? (byte)0xFF : _registers[address];
            if (writing)
            {
                Store(address, send[i]);
            }
        }
    }

    private void Store(int address, byte value)
    {
        if (address is >= 3 and <= 6)
        {
            _registers[address] = value;
        }
        else if (address == 0)
        {
            int filter = ((_registers[0] & Continuous) != 0 ? _registers[0] : value) & Filter50Hz;
            _registers[0] = (byte)((value & ~(OneShot | FaultCycle | ClearFaults | Filter50Hz)) | filter);
            if ((value & (ClearFaults | OneShot | FaultCycle)) == ClearFaults)
            {
                _registers[7] = 0;
                _registers[2] &= 0xFE;
            }

            if ((value & OneShot) != 0)
            {
                Convert();
            }
        }
    }

    private void Convert()
    {
        byte[] registers = _registers;
        if (Overvoltage)
        {
            registers[7] |= 0x04;
            registers[2] |= 1;
            return;
        }

        double ohm = ForcedOhm ?? (Celsius is double c ? OhmAt(c) : double.PositiveInfinity);
        int result = (registers[0] & Bias) == 0 ? 0 : (int)Math.Clamp((ohm * (32768 / 4300.0)) + 0.5, 0, 32767) << 1;
        if (result >= (((registers[3] << 8) | registers[4]) & 0xFFFE))
        {
            registers[7] |= 0x80;
        }

        if (result < ((registers[5] << 8) | registers[6]))
        {
            registers[7] |= 0x40;
        }

        registers[1] = (byte)(result >> 8);
        registers[2] = (byte)(result | (registers[7] != 0 ? 1 : 0));
    }
}
