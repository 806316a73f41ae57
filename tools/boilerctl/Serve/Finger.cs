namespace BoilerController.Cli.Serve;

/// <summary>Plays clicks on the display's buttons one after another, each long enough for the driver and too short to repeat.</summary>
internal sealed class Finger
{
    // The driver may leave out every other tick, and a third while the contacts settle.
    private const int DownTicks = 3;
    private const int UpTicks = 2;
    private const int NearTicks = 80;
    private const int WaitingMax = 16;

    private readonly Queue<Buttons> _waiting = new();
    private Buttons _down;
    private object? _holder;
    private int _ticks = NearTicks;

    /// <summary>A button is in use, or was in the last 8 s.</summary>
    internal bool IsNear => _waiting.Count > 0 || _down != Buttons.None || _ticks < NearTicks;

    /// <summary>The button stays down until its holder lets go or another press comes.</summary>
    internal void Press(Buttons button, object holder)
    {
        if (_waiting.Count < WaitingMax)
        {
            _waiting.Enqueue(button);
            _holder = holder;
        }
    }

    internal void Release(object holder) => _holder = _holder == holder ? null : _holder;

    /// <summary>What is down in the next tick.</summary>
    internal Buttons Step()
    {
        _ticks = Math.Min(_ticks + 1, NearTicks);
        if (_down == Buttons.None && _ticks >= UpTicks && _waiting.Count > 0)
        {
            (_down, _ticks) = (_waiting.Dequeue(), 0);
        }
        else if (_down != Buttons.None && _ticks >= DownTicks && (_holder == null || _waiting.Count > 0))
        {
            (_down, _ticks) = (Buttons.None, 0);
        }

        return _down;
    }
}
