namespace BoilerController.Display;

/// <summary>Turns held buttons into presses. A button that sticks neither repeats for ever nor blocks the others.</summary>
internal sealed class Keypad
{
    private const int FirstRepeatMs = 700;

    // No faster than large digits can be redrawn, or the value would run ahead of the picture.
    private const int RepeatMs = 500;
    private const int StuckMs = 30_000;

    internal Buttons Held;

    private Buttons _repeating;
    private int _heldMs;
    private int _repeatAtMs;

    /// <summary>The button that counts as pressed in this tick, if any. Two that go down together count as none.</summary>
    internal Buttons Step(Buttons held, int elapsedMs)
    {
        Buttons pressed = held & ~Held;
        Held = held;
        if (pressed != Buttons.None)
        {
            _repeating = pressed == Buttons.Up || pressed == Buttons.Down ? pressed : Buttons.None;
            _heldMs = 0;
            _repeatAtMs = FirstRepeatMs;
            return (pressed & (pressed - 1)) == 0 ? pressed : Buttons.None;
        }

        _repeating &= _heldMs < StuckMs ? held : Buttons.None;
        if (_repeating == Buttons.None || (_heldMs += elapsedMs) < _repeatAtMs)
        {
            return Buttons.None;
        }

        _repeatAtMs = _heldMs + RepeatMs;
        return _repeating;
    }

    /// <summary>The button that is down does nothing more until it is pressed again.</summary>
    internal void Swallow() => _repeating = Buttons.None;
}
