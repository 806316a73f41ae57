namespace BoilerController.Drivers;

/// <summary>The CJ125's registers. Only a reply's second byte is used: its first varies with the previous command.</summary>
internal sealed class Cj125(ISpiDevice spi)
{
    internal const int Healthy = 0xFF;

    private const int MeasureWithGain17 = 0x89;
    private const int Calibrate = 0x9D;
    private const int Reference20MicroA = 0x02;

    private readonly byte[] _readIdentity = [0x48, 0];
    private readonly byte[] _readDiagnosis = [0x78, 0];
    private readonly byte[] _readInit1 = [0x6C, 0];
    private readonly byte[] _readInit2 = [0x7E, 0];
    private readonly byte[] _writeInit1 = [0x56, MeasureWithGain17];
    private readonly byte[] _writeInit2 = [0x5A, Reference20MicroA];
    private readonly byte[] _reply = new byte[2];

    /// <summary>The cause behind a diagnosis that is not <see cref="Healthy"/>. Each pair of bits is 11 when good.</summary>
    internal static InvalidCause CauseOf(int diagnosis)
    {
        // 01 in the pair of VM, UN or IA/IP.
        if ((diagnosis & ~(diagnosis >> 1) & 0x15) != 0)
        {
            return InvalidCause.Supply;
        }

        return (diagnosis & 0x3F) != 0x3F ? InvalidCause.Shorted
            : diagnosis >> 6 == 1 ? InvalidCause.Open
            : InvalidCause.Heater;
    }

    internal bool IsThere() => Reads(_readIdentity, 0xF8, 0x60);

    /// <summary>While calibrating, UA shows no pump current and UR a cell at its working temperature.</summary>
    internal void SetMode(bool calibrating)
    {
        _writeInit1[1] = (byte)(calibrating ? Calibrate : MeasureWithGain17);
        spi.Transfer(_writeInit2, _reply);
        spi.Transfer(_writeInit1, _reply);
    }

    internal int Diagnosis()
    {
        spi.Transfer(_readDiagnosis, _reply);
        return _reply[1];
    }

    internal bool KeepsItsMode() => Reads(_readInit1, 0xFF, _writeInit1[1]);

    /// <summary>The reference current, which a reset turns off and a missing chip cannot show.</summary>
    internal bool KeepsItsReference() => Reads(_readInit2, 0x0F, Reference20MicroA);

    // A wrong reply is asked for again.
    private bool Reads(byte[] command, int mask, int expected)
    {
        spi.Transfer(command, _reply);
        if ((_reply[1] & mask) == expected)
        {
            return true;
        }

        spi.Transfer(command, _reply);
        return (_reply[1] & mask) == expected;
    }
}
