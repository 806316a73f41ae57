using System;

namespace BoilerController.Device;

/// <summary>Books the time that passes to one part of a tick after another.</summary>
internal static class LapTimer
{
    internal const int Board = 0;
    internal const int Controller = 1;
    internal const int Interfaces = 2;

    /// <summary>Whatever is not the firmware: chips, boiler, storage and the far ends of the serial lines.</summary>
    internal const int Stimulus = 3;

    /// <summary>By part, in 100 ns.</summary>
    internal static readonly long[] Spent = new long[Stimulus + 1];

    /// <summary>By part. Each lap includes the cost of one <see cref="Enter"/>.</summary>
    internal static readonly int[] Laps = new int[Stimulus + 1];

    private static bool _running;
    private static int _part = Stimulus;
    private static long _since;

    internal static void Start() => _running = true;

    /// <summary>Returns the part that was left.</summary>
    internal static int Enter(int part)
    {
        int left = _part;
        if (_running)
        {
            long now = DateTime.UtcNow.Ticks;
            Spent[left] += now - _since;
            Laps[left]++;
            _since = now;
            _part = part;
        }

        return left;
    }
}
