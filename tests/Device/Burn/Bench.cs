using System;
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
internal sealed class Bench
{
    internal const int TicksPerSecond = 1000 / Firmware.TickMs;

    // The millisecond clock wraps ten minutes in.
    private const long StartMs = (1L << 32) - 600_000;

    internal readonly Surroundings Around;
    internal readonly Controller Controller;
    internal int Ticks;

    /// <summary>How long the firmware took over the last tick, in 100 ns, with one reading of the clock.</summary>
    internal int Spent;

    private readonly Firmware _firmware;

    internal Bench(Surroundings around)
    {
        Around = around;
        Board board = new(around.Electronics.Ports());
        Controller = new Controller(around.Storage, new SettingTable());
        _firmware = new Firmware(board, Controller);
        _firmware.AttachConsole(around.Console);
        _firmware.AttachModbus(around.Modbus);
        _firmware.AttachScreen(board.Screen!);
    }

    internal void Tick()
    {
        uint nowMs = (uint)(StartMs + ((long)Ticks * Firmware.TickMs));
        long began = DateTime.UtcNow.Ticks;
        _firmware.Tick(nowMs);
        Spent = (int)(DateTime.UtcNow.Ticks - began);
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
}
