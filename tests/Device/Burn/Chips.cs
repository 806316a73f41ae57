using System;
using BoilerController.Drivers;

namespace BoilerController.Device;

// The tick benchmark times these with the firmware, in place of the application's adapters. So they do the least they can.

/// <summary>A MAX31865 with a PT1000.</summary>
internal sealed class RtdChip : ISpiDevice
{
    private readonly byte[] _registers = new byte[8];

    internal void Show(int milliC)
    {
        long centiC = milliC / 10;
        long milliOhm = 1_000_000 + (centiC * 39_083 / 1000) - (centiC * centiC * 5775 / 100_000_000);
        SetResult((int)(milliOhm * 32768 / 4_300_000) << 1);
    }

    internal void ShowOpenCircuit() => SetResult(0xFFFF);

    public void Transfer(byte[] send, byte[] receive)
    {
        if (send[0] < 0x80)
        {
            Array.Copy(_registers, 0, receive, 1, 8);
            return;
        }

        Array.Copy(send, 1, _registers, send[0] & 0x7F, send.Length - 1);

        // The bit that clears faults clears itself.
        _registers[0] &= 0xFD;
    }

    private void SetResult(int result)
    {
        _registers[1] = (byte)(result >> 8);
        _registers[2] = (byte)result;
    }
}

/// <summary>A healthy CJ125.</summary>
internal sealed class LambdaChip : ISpiDevice
{
    private byte _init1;
    private byte _init2;

    internal bool Calibrating => (_init1 & 0x04) != 0;

    public void Transfer(byte[] send, byte[] receive)
    {
        switch (send[0])
        {
            case 0x48: receive[1] = 0x63; break;
            case 0x78: receive[1] = 0xFF; break;
            case 0x6C: receive[1] = _init1; break;
            case 0x7E: receive[1] = _init2; break;
            case 0x56: _init1 = send[1]; break;
            case 0x5A: _init2 = send[1]; break;
        }
    }
}

/// <summary>An ADS1115 that converts at once.</summary>
internal sealed class AdcChip : II2cDevice
{
    internal readonly int[] Counts = new int[4];

    private byte[] _started = new byte[3];

    public bool Write(byte[] send)
    {
        _started = send;
        return true;
    }

    public bool WriteRead(byte[] send, byte[] receive)
    {
        int word = send[0] == 0 ? Counts[(_started[1] >> 4) & 3] : (_started[1] << 8) | _started[2];
        receive[0] = (byte)(word >> 8);
        receive[1] = (byte)word;
        return true;
    }
}

/// <summary>A TCA9535 with the buttons on one port and relays on the other.</summary>
internal sealed class ExpanderChip : II2cDevice
{
    internal Buttons Held;
    internal byte Relays;

    public bool Write(byte[] send)
    {
        Relays = send[0] == 3 ? send[1] : Relays;
        return true;
    }

    public bool WriteRead(byte[] send, byte[] receive)
    {
        receive[0] = (byte)Held;
        receive[1] = Relays;
        return true;
    }
}

/// <summary>A display that hashes every command and pixel.</summary>
internal sealed class DisplayChip : II2cDevice
{
    internal Digest? Received;
    internal int Pages;

    public bool Write(byte[] send)
    {
        Pages += send[0] == 0x40 ? 1 : 0;
        Received?.Add(send, 0, send.Length);
        return true;
    }

    public bool WriteRead(byte[] send, byte[] receive) => false;
}

/// <summary>Any pin.</summary>
internal sealed class Pin : IDigitalInput, IDigitalOutput, IPwmOutput, IPulseCounter
{
    internal bool High;

    /// <summary>The duty in 0.1 %, or the pulses in a second.</summary>
    internal int Value;

    public bool Read() => High;

    public void Write(bool high) => High = high;

    public void SetDuty(int permille) => Value = permille;

    public int TakePulses() => Value;
}
