using System;

namespace BoilerController.Device;

/// <summary>Prints the heap that the firmware holds, and the garbage that a burn makes.</summary>
internal static class MemoryProgram
{
    private const int ShortBurnTicks = 100;

    internal static void Main()
    {
        try
        {
            MeasureHeap();
            Console.WriteLine("garbage " + Garbage(BurnScript.Ticks, litter: false));
            Console.WriteLine("litter " + Garbage(ShortBurnTicks, litter: true));
            Console.WriteLine("end");
        }
        catch (Exception failure)
        {
            Console.WriteLine(failure.GetType().FullName + ": " + failure.Message + "\n" + failure.StackTrace);
        }
    }

    private static void MeasureHeap()
    {
        long atStart = FreeBytes();
        Surroundings around = new();
        long surrounded = FreeBytes();
        BurnScript script = new(new Bench(around), typing: true);
        long least = FreeBytes();
        for (int tick = 0; tick < BurnScript.Ticks; tick++)
        {
            script.Tick();
            if (tick % 257 == 0)
            {
                long free = FreeBytes();
                least = free < least ? free : least;
            }
        }

        Console.WriteLine("free-at-start " + atStart);
        Console.WriteLine("objects " + (surrounded - least));
    }

    // The interpreter cannot tell its garbage, only when it collects. It also takes stack frames from the heap and keeps
    // them for reuse. So compare the room left after one burn with that left after two: they differ by one burn's garbage.
    private static int Garbage(int ticks, bool litter) => RoomAfter(1, ticks, litter) - RoomAfter(2, ticks, litter);

    /// <summary>In objects of the least size.</summary>
    private static int RoomAfter(int burns, int ticks, bool litter)
    {
        BurnScript[] scripts = [new(new Bench(new Surroundings()), typing: false), new(new Bench(new Surroundings()), typing: false)];
        foreach (BurnScript script in scripts)
        {
            // Past the console's greeting.
            script.Bench.Run(1);
        }

        FreeBytes();
        WeakReference canary = new(new object());
        for (int burn = 0; burn < burns; burn++)
        {
            for (int tick = 0; tick < ticks; tick++)
            {
                scripts[burn].Tick();
                _ = litter && tick == 0 ? new object() : null;
            }
        }

        int room = 0;
        for (; canary.IsAlive; room++)
        {
            _ = new object();
        }

        return room > 0 ? room : throw new InvalidOperationException("The burn's garbage filled the heap.");
    }

    private static long FreeBytes() => nanoFramework.Runtime.Native.GC.Run(false);
}
