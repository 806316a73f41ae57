using BoilerController.Drivers;

namespace BoilerController.Esp32;

/// <summary>Ticks the firmware every 100 ms, and feeds the serial lines in between.</summary>
internal sealed class ControlLoop(Firmware firmware, IClock clock, ISpiDevice latchArm, PacedSerialPort console, PacedSerialPort modbus)
{
    private const int TickUs = Firmware.TickMs * 1000;
    private const int PumpEveryMs = 10;

    // The supervisor may be in a reset pulse of up to 300 ms at the first kick, and the board reads the latch
    // after one second. Later nothing arms it, so a loop that hangs and recovers cannot start feeding again.
    private const int ArmingTicks = 8;

    // The platform's scheduler runs on a clock that wraps on day 497. A burner that has not once been idle
    // by the second date is interrupted, as by a power cut.
    private const long DayUs = 86_400_000_000;
    private const long RebootWhenIdleUs = 200 * DayUs;
    private const long RebootAnywayUs = 480 * DayUs;

    /// <summary>Returns when it is time to reboot. A tick's exception ends it too, and with it the kicks.</summary>
    internal void Run()
    {
        byte[] ignored = new byte[1];
        int armingsLeft = ArmingTicks;
        long dueUs = clock.NowUs();
        while (true)
        {
            long nowUs = WaitUntil(dueUs);
            firmware.Tick((uint)(nowUs / 1000));
            if (armingsLeft > 0)
            {
                armingsLeft--;
                latchArm.Transfer(ignored, ignored);
            }

            if (nowUs >= RebootWhenIdleUs && (firmware.IsIdle || nowUs >= RebootAnywayUs)) return;

            // Absolute time, so lateness does not add up. Missed ticks are dropped: the next is told how long it has been.
            dueUs += (((nowUs - dueUs) / TickUs) + 1) * TickUs;
        }
    }

    private long WaitUntil(long dueUs)
    {
        while (true)
        {
            bool sending = console.Pump() | modbus.Pump();
            long nowUs = clock.NowUs();
            if (nowUs >= dueUs) return nowUs;

            int leftMs = (int)((dueUs - nowUs + 999) / 1000);
            clock.Sleep(sending && leftMs > PumpEveryMs ? PumpEveryMs : leftMs);
        }
    }
}
