using System;

namespace BoilerController.Device;

/// <summary>Prints the heap that is free when nothing of ours is loaded.</summary>
internal static class EmptyProgram
{
    internal static void Main()
    {
        Console.WriteLine("free " + nanoFramework.Runtime.Native.GC.Run(false));
        Console.WriteLine("end");
    }
}
