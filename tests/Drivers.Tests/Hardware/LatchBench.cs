using System.Diagnostics;
using System.Globalization;
using BoilerController.Tests;
using static System.FormattableString;

namespace BoilerController.Drivers.Tests.Hardware;

/// <summary>Runs hardware/watchdog-latch.cir in ngspice. Times are in seconds; power comes on at 0.</summary>
internal sealed class LatchBench(double timeoutS, double resetPulseS)
{
    private const double EdgeS = 0.0005;
    private static readonly string[] Probes = ["permit", "auger", "igniter", "heater", "pump"];

    private readonly Dictionary<string, List<(double AtS, double Volts)>> _steps = new()
    {
        ["power"] = [(0, 0), (0.002, 0.4), (0.01, 0.7), (0.02, 1)],
        ["arm"] = [(0, 3.3)],
        ["door"] = [(0, 1)],
        ["limiter"] = [(0, 1)],
        ["welded"] = [(0, 0)],
        ["kick"] = [(0, 0)],
        ["auger_cmd"] = [(0, 0)],
        ["igniter_cmd"] = [(0, 0)],
        ["heater_cmd"] = [(0, 0)],
        ["pump_cmd"] = [(0, 0)],
    };

    private double[][] _samples = [];

    internal double TimeoutS => timeoutS;

    /// <summary>The supervisor's fastest and slowest timing, and the two mixed.</summary>
    internal static LatchBench[] Corners() => [new(0.9, 0.12), new(0.9, 0.3), new(2.5, 0.12), new(2.5, 0.3)];

    /// <summary>Each node's steps must be given in order of time.</summary>
    internal LatchBench Set(string node, double atS, double volts)
    {
        _steps[node].Add((atS, volts));
        return this;
    }

    /// <summary>The worst that a dead program can leave on its pins: everything on but the pump.</summary>
    internal LatchBench CommandFire(double atS) => Set("auger_cmd", atS, 3.3).Set("igniter_cmd", atS, 3.3).Set("heater_cmd", atS, 3.3);

    internal LatchBench Kick(double fromS, double toS)
    {
        for (double atS = fromS; atS < toS + 0.01; atS += 0.1)
        {
            Set("kick", atS, 3.3 - _steps["kick"][^1].Volts);
        }

        return this;
    }

    /// <summary>What the application does: it kicks in every tick, and arms after each of the first eight.</summary>
    internal LatchBench RunProgram(double fromS, double toS)
    {
        for (int tick = 0; tick < 8; tick++)
        {
            Set("arm", fromS + (tick * 0.1) + 0.002, 0).Set("arm", fromS + (tick * 0.1) + 0.004, 3.3);
        }

        return Kick(fromS, toS);
    }

    internal LatchBench Simulate(double endS)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("latch");
        try
        {
            File.Copy(Repository.PathOf("hardware/watchdog-latch.cir"), Path.Combine(folder.FullName, "latch.cir"));
            File.WriteAllText(Path.Combine(folder.FullName, "bench.cir"), Deck(endS));
            using Process ngspice = Process.Start(new ProcessStartInfo("ngspice", "-b -o log bench.cir")
            {
                WorkingDirectory = folder.FullName,
                RedirectStandardOutput = true,
            });
            if (!ngspice.WaitForExit(TimeSpan.FromMinutes(1)))
            {
                ngspice.Kill();
                Assert.Fail("ngspice did not finish.");
            }

            string waves = Path.Combine(folder.FullName, "waves");
            _samples = File.Exists(waves) ? [.. File.ReadLines(waves).Select(ParseRow)] : [];
            Assert.True(_samples.Length > 0 && _samples[^1][0] > endS - 0.01, File.ReadAllText(Path.Combine(folder.FullName, "log")));
            return this;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Asserts that the probes named, and no others, are on throughout a span.</summary>
    internal LatchBench Expect(double fromS, double toS, params string[] on)
    {
        double[][] span = [.. _samples.Where(row => row[0] >= fromS && row[0] <= toS)];
        Assert.NotEmpty(span);
        foreach (double[] row in span)
        {
            string[] actual = [.. Probes.Where((_, i) => row[i + 1] > 0.5)];
            if (!actual.SequenceEqual(on))
            {
                Assert.Fail($"On at {row[0]:F3} s (time-out {timeoutS} s, pulse {resetPulseS} s): {string.Join(", ", actual)}");
            }
        }

        return this;
    }

    private static double[] ParseRow(string line) =>
        [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    private static string Source(string node, List<(double AtS, double Volts)> steps) =>
        Invariant($"V{node} {node} 0 PWL(0 {steps[0].Volts}")
        + string.Concat(steps.Zip(steps.Skip(1), (before, step) => Invariant($"\n+ {step.AtS:F4} {before.Volts} {step.AtS + EdgeS:F4} {step.Volts}")))
        + ")";

    private string Deck(double endS) => Invariant($"""
        Bench
        .param timeout={timeoutS} resetpulse={resetPulseS}
        .include latch.cir
        {string.Join('\n', _steps.Select(pair => Source(pair.Key, pair.Value)))}
        .options method=gear
        .control
        set num_threads=1
        set wr_singlescale
        tran 2m {endS} uic
        wrdata waves {string.Join(' ', Probes.Select(probe => $"v({probe})"))}
        .endc
        .end

        """);
}
