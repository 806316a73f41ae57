using System;
using BoilerController;
using BoilerController.Drivers;

namespace Example;

/// <summary>
/// .ci/packages adds this to docs/example's firmware, and runs it on nanoFramework's interpreter with the packaged
/// .pe files. The board has nothing but the thermocouple, at 123.5 degC. It prints what the console answers.
/// </summary>
internal sealed class DeviceProgram : ISensor, ISpiDevice, IDigitalInput, IDigitalOutput, IPwmOutput, IPulseCounter, IStorage, ISerialPort
{
    private const string Typed = "get boiler.output\nvalues\n";

    private bool _mayType;
    private int _typed;

    internal static void Main()
    {
        DeviceProgram all = new();
        BoardPorts ports = new();
        ports.Water = ports.Return = ports.Air = ports.Feeder = ports.O2 = all;
        ports.Auger = ports.Igniter = ports.Pump = ports.WatchdogKick = all;
        ports.Demand = ports.LimiterOk = ports.DoorClosed = ports.WatchdogOk = all;
        ports.Fan = all;
        ports.FanTachometer = all;

        Firmware firmware = Burner15.CreateFirmware(Burner15.CreateBoard(ports, all), all, all);
        for (uint nowMs = 0; nowMs < 30_000; nowMs += Firmware.TickMs)
        {
            all._mayType = nowMs > 10_000;
            firmware.Tick(nowMs);
        }
    }

    public void Measure(Reading reading) => reading.Invalidate(InvalidCause.Open);

    public void Transfer(byte[] send, byte[] receive)
    {
        if (send[0] == 0)
        {
            receive[1] = 0x91;
            receive[13] = 0x07;
            receive[14] = 0xB8;
        }
    }

    public bool Read() => true;

    public void Write(bool high)
    {
    }

    public void SetDuty(int permille)
    {
    }

    public int TakePulses() => 0;

    public int Read(int slot, byte[] buffer) => 0;

    public bool Write(int slot, byte[] buffer, int count) => true;

    public int Read(byte[] buffer, int offset, int count)
    {
        int taken = 0;
        while (_mayType && taken < count && _typed < Typed.Length)
        {
            buffer[offset + taken++] = (byte)Typed[_typed++];
        }

        return taken;
    }

    public int Write(byte[] buffer, int offset, int count) => count;

    public bool TryWrite(string text)
    {
        Console.Write(text);
        return true;
    }
}
