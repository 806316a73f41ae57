using BoilerController;
using BoilerController.Drivers;

namespace Example;

/// <summary>A type K thermocouple on a MAX31856, in 0.1 degC.</summary>
internal sealed class Max31856(ISpiDevice spi) : ISensor
{
    // Converts continuously, looks for an open circuit, and filters 50 Hz, which must be chosen first.
    private const byte Running = 0x91;

    private readonly byte[] _chooseFilter = [0x80, 0x01], _run = [0x80, Running], _ignored = new byte[2];
    private readonly byte[] _readAll = new byte[17], _reply = new byte[17];

    public void Measure(Reading reading)
    {
        // Register n arrives as byte n + 1.
        spi.Transfer(_readAll, _reply);
        if (_reply[1] != Running)
        {
            spi.Transfer(_chooseFilter, _ignored);
            spi.Transfer(_run, _ignored);
            reading.Invalidate(InvalidCause.ChipReset);
        }
        else if (_reply[16] != 0)
        {
            reading.Invalidate((_reply[16] & 1) != 0 ? InvalidCause.Open : InvalidCause.OutOfRange);
        }
        else
        {
            int sixteenthsC = (short)((_reply[13] << 8) | _reply[14]);
            reading.Set(sixteenthsC * 10 / 16);
        }
    }
}
