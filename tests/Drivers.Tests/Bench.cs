using BoilerController.Drivers;
using BoilerController.Simulation;

namespace BoilerController.Tests;

/// <summary>The real board on the chip models, with the test in the place of boiler and controller.</summary>
internal sealed class Bench
{
    internal Bench(Action<BoardPorts> change = null, Action<ChipWiring> before = null)
    {
        before?.Invoke(Chips);
        BoardPorts ports = Chips.PowerUpPorts();
        change?.Invoke(ports);
        Board = new Board(ports);
    }

    internal ChipWiring Chips { get; } = new();

    internal Board Board { get; }

    internal Readings Readings { get; } = new();

    internal Outputs Outputs { get; } = new();

    internal Signals Signals { get; } = new()
    {
        FlueC = 140,
        WaterC = 75,
        ReturnC = 60,
        AirC = 18,
        FeederC = 35,
        O2WetPct = 8,
        CoPpm = 100,
        FanRpm = 1400,
    };

    internal Reading O2 => Readings.O2WetCentiPct;

    internal Lsu49Model Probe => Chips.Cj125.Probe;

    internal int TickMs { get; set; } = 100;

    /// <summary>With every reading valid and the probe settled at its temperature.</summary>
    internal static Bench Hot(Action<ChipWiring> before = null)
    {
        Bench bench = new(before: before);
        bench.Outputs.ProbeHeater = true;
        bench.Run(70);
        Assert.True(bench.O2.Valid);
        return bench;
    }

    internal static void AssertInvalid(InvalidCause cause, Reading reading) => Assert.Equal((false, cause), (reading.Valid, reading.Cause));

    internal static void AssertNear(double expected, double tolerance, Reading reading)
    {
        Assert.True(reading.Valid, $"Invalid: {reading.Cause}");
        Assert.InRange(reading.Value, expected - tolerance, expected + tolerance);
    }

    internal void Tick()
    {
        Chips.Advance(TickMs, Signals);
        Board.Read(TickMs, Readings);
        Board.Write(Outputs);
        Board.KickWatchdog();
    }

    internal void Run(double seconds, Action afterEachTick = null)
    {
        for (long ms = 0; ms < Math.Round(seconds * 1000); ms += TickMs)
        {
            Tick();
            afterEachTick?.Invoke();
        }
    }

    internal double SecondsUntil(Func<bool> condition)
    {
        int ms = 0;
        for (; !condition(); ms += TickMs)
        {
            Assert.True(ms < 600_000, "It did not happen within ten minutes.");
            Tick();
        }

        return ms / 1000.0;
    }
}
