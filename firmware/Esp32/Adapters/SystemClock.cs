using System.Threading;
using nanoFramework.Hardware.Esp32;

namespace BoilerController.Esp32;

/// <summary>The chip's 64-bit timer. Environment.TickCount64 moves in steps of 10 ms and jumps back on day 497.</summary>
internal sealed class SystemClock : IClock
{
    private long _nowUs;

    public long NowUs()
    {
        // The interpreter makes the value signed only when it is stored in a field.
        _nowUs = (long)HighResTimer.GetCurrent();
        return _nowUs;
    }

    public void Sleep(int ms) => Thread.Sleep(ms);
}
