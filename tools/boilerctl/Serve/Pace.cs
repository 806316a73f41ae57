namespace BoilerController.Cli.Serve;

/// <summary>Says when a tick is due. Time that the computer cannot keep up with is dropped, not saved up.</summary>
internal sealed class Pace(double speed)
{
    internal const double SpeedMax = 1_000_000;

    private const double BehindWallMsMax = 250;

    private TimeSpan _last;
    private TimeSpan _countedSince;
    private double _dueMs;
    private long _countedMs;

    /// <summary>Simulated seconds wanted in a real one.</summary>
    internal double Speed { get; set; } = speed;

    /// <summary>The speed over the last real second.</summary>
    internal double Reached { get; private set; } = speed;

    internal bool IsTickDue => _dueMs >= Firmware.TickMs;

    internal void Advance(TimeSpan now, bool realTime)
    {
        double speed = realTime ? 1 : Speed;
        _dueMs = Math.Min(_dueMs + ((now - _last).TotalMilliseconds * speed), BehindWallMsMax * speed);
        _last = now;
        if (now - _countedSince is { TotalSeconds: >= 1 } span)
        {
            Reached = _countedMs / span.TotalMilliseconds;
            (_countedSince, _countedMs) = (now, 0);
        }
    }

    internal void CountTick()
    {
        _dueMs -= Firmware.TickMs;
        _countedMs += Firmware.TickMs;
    }
}
