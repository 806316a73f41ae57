namespace BoilerController.Drivers;

/// <summary>The CJ125's registers. Only a reply's second byte is used: its first varies with the previous command.</summary>
internal sealed class Cj125(ISpiDevice spi)
{
    internal const int Healthy = 0xFF;

    private const int ReadIdentity = 0x48;
    private const int ReadDiagnosis = 0x78;
    private const int ReadInit1 = 0x6C;
    private const int ReadInit2 = 0x7E;
    private const int WriteInit1 = 0x56;
    private const int WriteInit2 = 0x5A;
    private const int MeasureWithGain17 = 0x89;
    private const int Calibrate = 0x9D;
    private const int Reference20MicroA = 0x02;

    private readonly byte[] _send = new byte[2];
    private readonly byte[] _reply = new byte[2];
    private int _init1;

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

    internal bool IsThere() => (Exchange(ReadIdentity, 0) & 0xF8) == 0x60 || (Exchange(ReadIdentity, 0) & 0xF8) == 0x60;

    /// <summary>While calibrating, UA shows no pump current and UR a cell at its working temperature.</summary>
    internal void SetMode(bool calibrating)
    {
        _init1 = calibrating ? Calibrate : MeasureWithGain17;
        Exchange(WriteInit2, Reference20MicroA);
        Exchange(WriteInit1, _init1);
    }

    internal int Diagnosis() => Exchange(ReadDiagnosis, 0);

    /// <summary>Reads both set-up registers back. A wrong reply is asked for again.</summary>
    internal bool KeepsItsMode() =>
        (Exchange(ReadInit1, 0) == _init1 || Exchange(ReadInit1, 0) == _init1)
        && ((Exchange(ReadInit2, 0) & 0x0F) == Reference20MicroA || (Exchange(ReadInit2, 0) & 0x0F) == Reference20MicroA);

    private int Exchange(int command, int data)
    {
        _send[0] = (byte)command;
        _send[1] = (byte)data;
        spi.Transfer(_send, _reply);
        return _reply[1];
    }
}
