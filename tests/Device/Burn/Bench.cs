using BoilerController.Drivers;

namespace BoilerController.Device;

/// <summary>All that surrounds the firmware.</summary>
internal sealed class Surroundings
{
    internal readonly IntegerBoiler Boiler = new();
    internal readonly RamStorage Storage = new();
    internal readonly SerialLine Console = new();
    internal readonly SerialLine Modbus = new();
    internal readonly Electronics Electronics;

    internal Surroundings() => Electronics = new Electronics(Boiler);
}

/// <summary>The firmware, put together as the application does it, on the real drivers.</summary>
internal sealed class Bench : IBoard
{
    internal const int TicksPerSecond = 1000 / Firmware.TickMs;

    // The millisecond clock wraps ten minutes in.
    private const long StartMs = (1L << 32) - 600_000;

    internal readonly Surroundings Around;
    internal readonly Controller Controller;
    internal int Ticks;

    private readonly Board _board;
    private readonly Firmware _firmware;

    internal Bench(Surroundings around)
    {
        Around = around;
        _board = new Board(around.Electronics.Ports());
        Controller = new Controller(around.Storage, new SettingTable());
        _firmware = new Firmware(this, Controller);
        _firmware.AttachConsole(around.Console);
        _firmware.AttachModbus(around.Modbus);
        _firmware.AttachScreen(_board.Screen!);
    }

    internal void Tick()
    {
        uint nowMs = (uint)(StartMs + ((long)Ticks * Firmware.TickMs));
        LapTimer.Enter(LapTimer.Controller);
        _firmware.Tick(nowMs);
        LapTimer.Enter(LapTimer.Stimulus);
        Around.Electronics.AfterTick();
        if (++Ticks % TicksPerSecond == 0)
        {
            Around.Electronics.AfterSecond();
        }
    }

    internal void Run(int seconds)
    {
        for (int i = 0; i < seconds * TicksPerSecond; i++)
        {
            Tick();
        }
    }

    // Standing between firmware and board shows where one part of a tick ends and the next begins.
    public void Read(int elapsedMs, Readings readings)
    {
        LapTimer.Enter(LapTimer.Board);
        _board.Read(elapsedMs, readings);
        LapTimer.Enter(LapTimer.Controller);
    }

    public void Write(Outputs outputs)
    {
        LapTimer.Enter(LapTimer.Board);
        _board.Write(outputs);
        LapTimer.Enter(LapTimer.Interfaces);
    }

    public void KickWatchdog()
    {
        LapTimer.Enter(LapTimer.Board);
        _board.KickWatchdog();
    }

    public void MakeSafe() => _board.MakeSafe();
}
