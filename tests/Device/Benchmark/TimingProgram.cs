using System;

namespace BoilerController.Device;

/// <summary>Times every tick of the burn and prints the raw figures, which tools/NanoclrTest turns into units.</summary>
internal static class TimingProgram
{
    // About as long as a tick, so that both are disturbed as often.
    private const int UnitIterations = 200;
    private const int EmptyLaps = 20;
    private const int CollectEveryTicks = 3000;
    private const int Parts = LapTimer.Stimulus;

    internal static void Main()
    {
        try
        {
            Measure();
            Console.WriteLine("end");
        }
        catch (Exception failure)
        {
            Console.WriteLine(failure.GetType().FullName + ": " + failure.Message + "\n" + failure.StackTrace);
        }
    }

    private static void Measure()
    {
        BurnScript script = new(new Bench(new Surroundings()), typing: true);
        int[] spent = new int[BurnScript.Ticks * Parts];
        byte[] laps = new byte[BurnScript.Ticks * Parts];
        int[] scales = new int[BurnScript.Seconds * 2];
        string[] doings = new string[BurnScript.Seconds];
        byte[] phases = new byte[BurnScript.Seconds];
        LapTimer.Start();
        for (int tick = 0; tick < BurnScript.Ticks; tick++)
        {
            // A collection would otherwise fall into the same tick in every run, and its length is this host's.
            if (tick % CollectEveryTicks == 0)
            {
                nanoFramework.Runtime.Native.GC.Run(false);
            }

            script.Tick();
            for (int part = 0; part < Parts; part++)
            {
                laps[(tick * Parts) + part] = (byte)LapTimer.Laps[part];
                spent[(tick * Parts) + part] = Take(part);
            }

            if (tick % Bench.TicksPerSecond == 0)
            {
                int second = tick / Bench.TicksPerSecond;
                scales[second * 2] = TimeUnits();
                scales[(second * 2) + 1] = TimeEmptyLaps();
                doings[second] = script.Typed;
                phases[second] = (byte)script.Bench.Controller.Burner.Phases.Phase;
            }
        }

        Console.WriteLine("batch " + UnitIterations + " " + EmptyLaps);
        for (int second = 0; second < BurnScript.Seconds; second++)
        {
            Console.WriteLine("second " + scales[second * 2] + " " + scales[(second * 2) + 1] + " " + phases[second] + " " + doings[second]);
        }

        // Time and laps share a number, because turning numbers into text takes longer than the burn.
        for (int i = 0; i < spent.Length; i += Parts)
        {
            Console.WriteLine("tick " + ((spent[i] * 256L) + laps[i]) + " " + ((spent[i + 1] * 256L) + laps[i + 1]) + " " + ((spent[i + 2] * 256L) + laps[i + 2]));
        }
    }

    private static int TimeUnits()
    {
        LapTimer.Enter(LapTimer.Board);
        for (int i = 0; i < UnitIterations; i++)
        {
            Empty();
        }

        LapTimer.Enter(LapTimer.Stimulus);
        return Take(LapTimer.Board);
    }

    private static int TimeEmptyLaps()
    {
        for (int i = 0; i < EmptyLaps; i++)
        {
            LapTimer.Enter(LapTimer.Board);
            LapTimer.Enter(LapTimer.Stimulus);
        }

        return Take(LapTimer.Board);
    }

    private static int Take(int part)
    {
        int spent = (int)LapTimer.Spent[part];
        LapTimer.Spent[part] = LapTimer.Laps[part] = 0;
        return spent;
    }

    private static void Empty()
    {
    }
}
