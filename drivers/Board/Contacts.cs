namespace BoilerController.Drivers;

/// <summary>Demand, limiter, door and the watchdog's latch. They are read in every other tick, and a change counts when the next tick sees it too.</summary>
internal sealed class Contacts(IDigitalInput demand, IDigitalInput limiterOk, IDigitalInput doorClosed, IDigitalInput watchdogOk)
{
    private const int Demand = 1;
    private const int LimiterOk = 2;
    private const int DoorClosed = 4;
    private const int WatchdogOk = 8;
    private const int AllSafe = LimiterOk | DoorClosed | WatchdogOk;
    private const int ArmingTicks = 10;

    private int _ticks;
    private int _previous;
    private int _accepted = -1;
    private bool _steadyAndSafe;

    /// <summary>True if nothing is changing, so that the caller may leave out one tick.</summary>
    internal bool ReadSteady(Readings readings)
    {
        if (_steadyAndSafe && limiterOk.Read() && doorClosed.Read() && watchdogOk.Read() && demand.Read() == readings.Demand)
        {
            return true;
        }

        int levels = (demand.Read() ? Demand : 0) | (limiterOk.Read() ? LimiterOk : 0) | (doorClosed.Read() ? DoorClosed : 0)
            | (watchdogOk.Read() ? WatchdogOk : 0);
        bool steady = levels == _accepted && _ticks == ArmingTicks;
        if (!steady)
        {
            Debounce(levels, readings);
        }

        _previous = levels;
        _steadyAndSafe = steady && (levels & AllSafe) == AllSafe;
        return steady;
    }

    private void Debounce(int levels, Readings readings)
    {
        if (_ticks == 0)
        {
            // There is no earlier tick, and an open limiter locks the burner out, so it has to be open twice.
            _accepted = _previous = levels |= limiterOk.Read() ? LimiterOk : 0;
        }

        int unsteady = levels ^ _previous;
        _accepted = (_accepted & unsteady) | (levels & ~unsteady);
        if (_ticks < ArmingTicks)
        {
            _ticks++;
            _accepted |= WatchdogOk;
        }

        readings.Demand = (_accepted & Demand) != 0;
        readings.LimiterOk = (_accepted & LimiterOk) != 0;
        readings.DoorClosed = (_accepted & DoorClosed) != 0;
        readings.WatchdogTripped = (_accepted & WatchdogOk) == 0;
    }
}
