namespace BoilerController.Esp32.Tests;

/// <summary>Like the platform's: a sleep ends on a 10 ms tick of the scheduler, counted from the last one.</summary>
internal sealed class CoarseClock : IClock
{
    private const long SchedulerTickUs = 10_000;

    internal long Us { get; set; }

    public long NowUs() => Us;

    public void Sleep(int ms)
    {
        Assert.InRange(ms, 1, 100);
        Us = ((Us / SchedulerTickUs) + ((ms + 9) / 10)) * SchedulerTickUs;
    }
}
