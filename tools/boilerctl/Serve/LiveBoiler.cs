using System.Diagnostics;
using BoilerController.Simulation;

namespace BoilerController.Cli.Serve;

/// <summary>The firmware on chip models and a simulated boiler, kept in step with the wall clock. Other threads hold <see cref="Gate"/> to touch it.</summary>
internal sealed class LiveBoiler : IDisposable
{
    private static readonly TimeSpan SliceMax = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan FirstReadings = TimeSpan.FromSeconds(2);

    private readonly Stopwatch _wall = Stopwatch.StartNew();

    internal LiveBoiler(Scenario scenario, double speed)
    {
        Pace = new Pace(speed);
        Rig = scenario.Start(wiring: Chips);
        Rig.Attach(firmware =>
        {
            firmware.AttachScreen(Chips.Screen!);
            firmware.AttachConsole(Console.Port);
            firmware.AttachModbus(Modbus.Port);
        });
        Rig.SecondPassed += History.Sample;

        // So that the first client finds values, however soon it asks.
        Rig.Run(FirstReadings);
    }

    internal Lock Gate { get; } = new();

    internal Rig Rig { get; }

    internal ChipWiring Chips { get; } = new();

    internal Pace Pace { get; }

    internal Finger Finger { get; } = new();

    internal SerialLine Console { get; } = new();

    internal SerialLine Modbus { get; } = new();

    /// <summary>The console's latest output, for the pages.</summary>
    internal Backlog<byte> Transcript { get; } = new(64 * 1024);

    internal History History { get; } = new();

    /// <summary>Runs the ticks that are due, for a bounded time. True if none is left.</summary>
    internal bool CatchUp()
    {
        lock (Gate)
        {
            TimeSpan now = _wall.Elapsed;
            Console.Receive(now, Rig.Powered);
            Modbus.Receive(now, Rig.Powered);

            // The display's pages time out in simulated seconds, so nobody could use them at speed.
            Pace.Advance(now, realTime: Finger.IsNear);
            while (Pace.IsTickDue && _wall.Elapsed - now < SliceMax)
            {
                Rig.Boiler.Signals.Buttons = Finger.Step();
                Rig.Tick();
                Pace.CountTick();
            }

            Transcript.Add(Console.Transmit());
            Modbus.Transmit();
            return !Pace.IsTickDue;
        }
    }

    public void Dispose()
    {
        Console.Dispose();
        Modbus.Dispose();
    }
}
