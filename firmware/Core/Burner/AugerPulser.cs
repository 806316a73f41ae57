namespace BoilerController;

/// <summary>Turns a duty into one pulse a cycle. What a tick's length or lateness adds to a pulse comes off the next.</summary>
internal sealed class AugerPulser(Settings settings)
{
    private const int HalfTickMs = Firmware.TickMs / 2;

    /// <summary>1000 runs the auger without a pause; 0 ends a pulse at once.</summary>
    internal int DutyPermille;

    /// <summary>Until the next pulse begins; 0 without pulses.</summary>
    internal int CycleLeftMs;

    private int _pulseLeftMs;

    /// <param name="elapsedMs">Time since the last tick.</param>
    /// <param name="ran">The auger ran in that time.</param>
    internal bool Tick(int elapsedMs, bool ran)
    {
        if (DutyPermille <= 0 || DutyPermille >= 1000)
        {
            CycleLeftMs = _pulseLeftMs = 0;
            return DutyPermille > 0;
        }

        if (ran)
        {
            _pulseLeftMs -= elapsedMs;
        }

        if ((CycleLeftMs -= elapsedMs) <= 0)
        {
            // What the guard withheld is not made up later.
            int cycleS = settings.Values[BurnerSetting.AugerCycleS];
            CycleLeftMs = cycleS * 1000;
            _pulseLeftMs = Fixed.Min(_pulseLeftMs, HalfTickMs) + (cycleS * DutyPermille);
        }

        return _pulseLeftMs > HalfTickMs;
    }
}
