using BoilerController.Display;

namespace BoilerController;

/// <summary>The owner's display and buttons: when to lay a page out, paint it, send it, dim it and leave it.</summary>
internal sealed class Panel
{
    private const int AllRows = 0xFF;
    private const int BlinkMs = 1000;

    // A picture that is being drawn may put a watch off by this much.
    private const int WatchLateMs = 1000;
    private const int NoRow = -1;
    private const int IdleMaxMs = 24 * 3600 * 1000;

    internal readonly Painter Painter;

    /// <summary>For so long after the last poll it needs no other, unless a button is held or let go.</summary>
    internal int RestMs;

    /// <summary>A picture is under way.</summary>
    internal bool Busy = true;

    /// <summary>The last poll carried out a press, which is work enough for its tick.</summary>
    internal bool Pressed;

    private readonly IScreen _screen;
    private readonly Readings _readings;
    private readonly ActiveFaults _faults;
    private readonly Settings _settings;
    private readonly Keypad _keypad = new();
    private readonly Layout _layout = new();
    private readonly Book _book;
    private Page _page;
    private Page? _laidOut;
    private bool _halfLaidOut;
    private bool _stale;
    private int _paintedRow = NoRow;
    private int _unwatchedMs;
    private int _watchMs = Page.RefreshMs;
    private int _revision;
    private int _idleMs;
    private Fault _alarm;
    private int _lockoutBits;
    private bool _dimmed;
    private bool _dimmingSent;
    private int _generation;
    private int _unsentRowBits = AllRows;

    internal Panel(Controller controller, IScreen screen)
    {
        _screen = screen;
        _readings = controller.Readings;
        _faults = controller.Faults;
        _settings = controller.Settings;
        _book = new Book(controller, _layout);
        _page = _book.Home;
        Painter = new Painter(_layout);
    }

    /// <summary>Takes the buttons and carries out what they ask. False if there is no need to <see cref="Draw"/>.</summary>
    internal bool Poll(int elapsedMs)
    {
        _unwatchedMs += elapsedMs;
        Buttons held = _readings.Buttons;
        Buttons button = (held | _keypad.Held) == Buttons.None ? Buttons.None : _keypad.Step(held, elapsedMs);
        if (Pressed = button != Buttons.None)
        {
            Press(button);
        }

        RestMs = _watchMs - _unwatchedMs;
        return Busy || _unwatchedMs >= _watchMs;
    }

    /// <summary>One slice: half a page laid out, or one row painted and sent. False if there was nothing that it could do.</summary>
    internal bool Draw()
    {
        if (_unwatchedMs >= (Busy ? _watchMs + WatchLateMs : _watchMs))
        {
            Watch();
            return true;
        }

        return Busy && (LayOut() || (!_dimmingSent && (_dimmingSent = _screen.TrySetDimmed(_dimmed))) || SendRow());
    }

    private bool LayOut()
    {
        // A picture is finished before its values are taken again, so that no digit is left half old and half new.
        if (_page != _laidOut || (_stale && !_halfLaidOut && _layout.ChangedRowBits == 0))
        {
            _laidOut = _page;
            _halfLaidOut = true;
            _stale = false;
            _revision = _settings.Revision;
            _paintedRow = NoRow;
            _layout.Begin(_settings.Values[OwnerSetting.Language]);
            _page.LayOutTop();
            return true;
        }

        if (!_halfLaidOut)
        {
            return false;
        }

        _halfLaidOut = false;
        _page.LayOutBottom();
        _layout.End();
        Busy = _stale || !_dimmingSent || (_layout.ChangedRowBits | _unsentRowBits) != 0;
        return true;
    }

    private bool SendRow()
    {
        bool changed = _layout.ChangedRowBits != 0;
        int rowBits = changed ? _layout.ChangedRowBits : _unsentRowBits;
        if (rowBits == 0)
        {
            Busy = false;
            return false;
        }

        int lowest = rowBits & -rowBits;
        int row = (lowest >= 0x10 ? 4 : 0) + ((lowest & 0xCC) != 0 ? 2 : 0) + ((lowest & 0xAA) != 0 ? 1 : 0);
        if (changed && !Paint(row))
        {
            return true;
        }

        bool sent = _screen.TryWritePage(row, Painter.Frame);
        _unsentRowBits = sent ? _unsentRowBits & ~lowest : _unsentRowBits | lowest;

        // A screen that does not answer is tried again at the next watch.
        Busy = sent || changed;
        return Busy;
    }

    // False while the row needs another slice.
    private bool Paint(int row)
    {
        if (row != _paintedRow)
        {
            _paintedRow = row;
            Painter.Begin(row);
        }

        if (!Painter.Continue())
        {
            return false;
        }

        _paintedRow = NoRow;
        _layout.ChangedRowBits &= ~(1 << row);
        return true;
    }

    private void Press(Buttons button)
    {
        Busy = true;
        _idleMs = -_unwatchedMs;
        if (_dimmed)
        {
            _dimmed = _dimmingSent = false;
            _keypad.Swallow();
            return;
        }

        if (!_page.Repeats)
        {
            _keypad.Swallow();
        }

        _page = _page.Press(button);
        _stale = true;
    }

    // All that happens without a button.
    private void Watch()
    {
        _idleMs += _idleMs < IdleMaxMs ? _unwatchedMs : 0;
        _unwatchedMs = 0;
        Fault alarm = _faults.Gravest == Fault.None ? Fault.None : _book.Home.Alarm;
        if ((alarm | _alarm) != Fault.None)
        {
            FollowAlarm(alarm);
        }

        if (_idleMs >= _page.StaysMs && _page != _book.Home)
        {
            GoHome();
        }

        if (_dimmed != (alarm == Fault.None && _idleMs >= _settings.Values[InterfaceSetting.DimS] * 1000))
        {
            _dimmed = !_dimmed;
            _dimmingSent = false;
        }

        if (_screen.Generation != _generation)
        {
            _generation = _screen.Generation;
            _unsentRowBits = AllRows;
            _dimmingSent = false;
        }

        _stale |= _revision != _settings.Revision || _page.IsOutdated();
        Busy |= _stale || !_dimmingSent || _unsentRowBits != 0;
    }

    private void FollowAlarm(Fault alarm)
    {
        // A new lockout also withdraws an open question, so that no reset covers a fault that was never shown.
        if ((alarm != Fault.None && alarm != _alarm) || (_faults.LockoutBits & ~_lockoutBits) != 0)
        {
            GoHome();
        }

        // An alarm's banner blinks by being laid out every second.
        _stale |= alarm != _alarm || _page == _book.Home;
        _lockoutBits = _faults.LockoutBits;
        _alarm = alarm;
        _watchMs = alarm == Fault.None ? Page.RefreshMs : BlinkMs;
    }

    private void GoHome()
    {
        _page = _book.Home;
        _stale = true;
        _keypad.Swallow();
    }
}
