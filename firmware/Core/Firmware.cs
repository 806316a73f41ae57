namespace BoilerController;

/// <summary>The main loop's body: board to controller to board, then the interfaces or the store, then the watchdog.</summary>
public sealed class Firmware(IBoard board, Controller controller)
{
    /// <summary>The time from one <see cref="Tick"/> to the next.</summary>
    public const int TickMs = 100;

    // By then the watchdog has cut the outputs, so no more time than this can have fed the fire.
    private const int ElapsedMaxMs = 2500;
    private const long ClockSpanMs = 1L << 32;
    private const long Never = -2 * ClockSpanMs;

    internal readonly Controller Controller = controller;
    internal SpareTimeWork? Interfaces;

    private readonly StateStore _store = controller.Store;
    private readonly SpareTime _spareTime = new(controller);
    private readonly Readings _readings = controller.Readings;
    private readonly Outputs _outputs = controller.Outputs;
    private long _lastMs = Never;

    /// <summary>There is no fire and nothing waits to be stored, so a restart now would go unnoticed.</summary>
    public bool IsIdle => Controller.Outputs.FanPermille == 0 && !Controller.Burner.Sequence.Airing && Controller.Store.IsIdle;

    /// <summary>Runs one tick. If anything throws, the outputs are made safe, the watchdog is left to bite, and the exception goes on.</summary>
    /// <param name="nowMs">A millisecond clock. It may wrap, and a tick in which it stands still or steps back counts as a normal one.</param>
    public void Tick(uint nowMs)
    {
        try
        {
            long sinceMs = nowMs - _lastMs;
            int elapsedMs = sinceMs is > 0 and <= ElapsedMaxMs ? (int)sinceMs : Bound(sinceMs);
            _lastMs = nowMs;

            board.Read(elapsedMs, _readings);
            if (Controller.Tick(elapsedMs))
            {
                board.Write(_outputs);
            }

            if (Controller.Strained || _store.Busy)
            {
                _spareTime.Share(elapsedMs, Interfaces);
            }
            else
            {
                Interfaces?.Step(elapsedMs);
            }

            board.KickWatchdog();
        }
        catch
        {
            board.MakeSafe();
            throw;
        }
    }

    private int Bound(long sinceMs)
    {
        sinceMs &= ClockSpanMs - 1;
        return _lastMs == Never || sinceMs is 0 or >= ClockSpanMs / 2 ? TickMs : sinceMs > ElapsedMaxMs ? ElapsedMaxMs : (int)sinceMs;
    }
}
