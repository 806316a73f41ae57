using System;

namespace BoilerController.Device;

/// <summary>Times every tick of the burn and prints the raw figures, which tools/NanoclrTest turns into units.</summary>
internal static class TimingProgram
{
    // About as long as a tick, so that both are disturbed as often.
    private const int UnitIterations = 200;
    private const int CollectEveryTicks = 3000;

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
        int[] spent = new int[BurnScript.Ticks];
        int[] units = new int[BurnScript.Seconds];
        int[] nothing = new int[BurnScript.Seconds];
        string[] doings = new string[BurnScript.Seconds];
        byte[] phases = new byte[BurnScript.Seconds];
        for (int tick = 0; tick < BurnScript.Ticks; tick++)
        {
            // A collection would otherwise fall into the same tick in every run, and its length is this host's.
            if (tick % CollectEveryTicks == 0)
            {
                nanoFramework.Runtime.Native.GC.Run(false);
            }

            script.Tick();
            spent[tick] = script.Bench.Spent;
            if (tick % Bench.TicksPerSecond == 0)
            {
                int second = tick / Bench.TicksPerSecond;
                units[second] = TimeCalls(UnitIterations);
                nothing[second] = TimeCalls(0);
                doings[second] = script.Typed;
                phases[second] = (byte)script.Bench.Controller.Burner.Phases.Phase;
            }
        }

        Console.WriteLine("batch " + UnitIterations);
        for (int second = 0; second < BurnScript.Seconds; second++)
        {
            Console.WriteLine("second " + units[second] + " " + nothing[second] + " " + phases[second] + " " + doings[second]);
        }

        foreach (int time in spent)
        {
            Console.WriteLine("tick " + time);
        }
    }

    private static int TimeCalls(int count)
    {
        long began = DateTime.UtcNow.Ticks;
        for (int i = 0; i < count; i++)
        {
            Empty();
        }

        return (int)(DateTime.UtcNow.Ticks - began);
    }

    private static void Empty()
    {
    }
}
