using System;
using System.Device.Gpio;
using System.Threading;
using BoilerController.Drivers;
using nanoFramework.Runtime.Native;

namespace BoilerController.Esp32;

internal static class Program
{
    private const int HaltReportEveryMs = 10_000;

    internal static void Main()
    {
        UartPort? console = null;
        try
        {
            GpioController gpio = new();
            HazardOutputs hazards = new(gpio);
            try
            {
                SystemClock clock = new();
                console = UartPort.OpenConsole(clock);
                Assemble(gpio, hazards, clock, console).Run();
            }
            finally
            {
                hazards.MakeSafe();
            }

            Power.RebootDevice();
        }
        catch (Exception failure)
        {
            Halt(failure, console);
        }
    }

    private static ControlLoop Assemble(GpioController gpio, HazardOutputs hazards, IClock clock, UartPort console)
    {
        DecodedSpiBus spi = new(gpio);
        Board board = new(ReferenceBoard.OpenPorts(gpio, hazards, spi));
        UartPort modbus = UartPort.OpenModbus(clock);

        // Blank storage is not formatted here: the platform wipes a damaged file system without notice,
        // and the controller must then lock out, not burn on with default settings.
        Firmware firmware = new(board, new Controller(new FileStorage(@"I:\"), new SettingTable()));
        firmware.AttachConsole(console);
        firmware.AttachModbus(modbus);
        if (board.Screen != null) firmware.AttachScreen(board.Screen);
        return new ControlLoop(firmware, clock, spi.Chip(ChipSelect.LatchArm), console, modbus);
    }

    // No restart: the platform cannot tell one from a power cut, so a recurring failure would relight the fire for ever.
    // The cause is repeated for whoever connects a terminal later.
    private static void Halt(Exception failure, UartPort? console)
    {
        string report = "halted: " + failure.GetType().FullName + ": " + failure.Message + "\r\n";
        while (true)
        {
            Console.Write(report);
            if (console != null && console.TryWrite(report))
            {
                while (console.Pump()) Thread.Sleep(10);
            }

            Thread.Sleep(HaltReportEveryMs);
        }
    }
}
