using BoilerController.Display;

namespace BoilerController;

/// <summary>The owner's display and buttons: when to lay a page out, paint it, send it, dim it and leave it.</summary>
internal sealed class Panel
{
    private const int AllRows = 0xFF;
    private const int WatchMs = 1000;
    private const int IdleMaxMs = 24 * 3600 * 1000;

    internal readonly Painter Painter;

    private readonly IScreen _screen;
    private readonly Readings _readings;
    private readonly ActiveFaults _faults;
    private readonly int[] _settings;
    private readonly Keypad _keypad = new();
    private readonly Layout _layout = new();
    private readonly Book _book;
    private Page _page;
    private Page? _laidOut;
    private bool _stale;
    private int _unwatchedMs;
    private int _ageMs;
    private int _idleMs;
    private Fault _gravest;
    private bool _dimmed;
    private bool _dimmingSent;
    private int _generation;
    private int _unsentRowBits = AllRows;

    internal Panel(Controller controller, IScreen screen)
    {
        _screen = screen;
        _readings = controller.Readings;
        _faults = controller.Faults;
        _settings = controller.Settings.Values;
        _book = new Book(controller, _layout);
        _page = _book.Home;
        Painter = new Painter(_layout);
    }

    /// <summary>Every tick. Takes the buttons and carries out what they ask.</summary>
    internal void Poll(int elapsedMs)
    {
        _unwatchedMs += elapsedMs;
        Buttons held = _readings.Buttons;
        if ((held | _keypad.Held) != Buttons.None)
        {
            Press(_keypad.Step(held, elapsedMs));
        }
    }

    /// <summary>One slice: it lays the page out, or paints and sends one row. False if there was nothing that it could do.</summary>
    internal bool Draw()
    {
        if (_unwatchedMs >= WatchMs)
        {
            Watch();
        }

        // A picture is finished before its values are taken again, so that no digit is left half old and half new.
        if (_page != _laidOut || (_stale && _layout.ChangedRowBits == 0))
        {
            _laidOut = _page;
            _stale = false;
            _ageMs = 0;
            _layout.Begin(_settings[OwnerSetting.Language]);
            _page.LayOut();
            _layout.End();
            return true;
        }

        int generation = _screen.Generation;
        if (generation != _generation)
        {
            _generation = generation;
            _unsentRowBits = AllRows;
            _dimmingSent = false;
        }

        if (!_dimmingSent && _screen.TrySetDimmed(_dimmed))
        {
            _dimmingSent = true;
            return true;
        }

        return (_layout.ChangedRowBits | _unsentRowBits) != 0 && SendRow();
    }

    private bool SendRow()
    {
        bool changed = _layout.ChangedRowBits != 0;
        int rowBits = changed ? _layout.ChangedRowBits : _unsentRowBits;
        int row = 0;
        while ((rowBits & (1 << row)) == 0)
        {
            row++;
        }

        if (changed)
        {
            _layout.ChangedRowBits &= ~(1 << row);
            Painter.Paint(row);
        }

        bool sent = _screen.TryWritePage(row, Painter.Frame);
        _unsentRowBits = sent ? _unsentRowBits & ~(1 << row) : _unsentRowBits | (1 << row);
        return sent || changed;
    }

    private void Press(Buttons button)
    {
        if (button == Buttons.None)
        {
            return;
        }

        _idleMs = -_unwatchedMs;
        if (_dimmed)
        {
            Dim(false);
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

    private void Watch()
    {
        _ageMs += _unwatchedMs;
        _idleMs += _idleMs < IdleMaxMs ? _unwatchedMs : 0;
        _unwatchedMs = 0;
        bool alarm = _book.Home.Alarm;
        if (_faults.Gravest != _gravest)
        {
            _gravest = _faults.Gravest;
            _stale = true;
            if (alarm)
            {
                _page = _book.Home;
                _keypad.Swallow();
            }
        }

        if (_idleMs >= _page.StaysMs)
        {
            _page = _book.Home;
        }

        _stale |= alarm || _ageMs >= Page.RefreshMs;
        Dim(!alarm && _idleMs >= _settings[InterfaceSetting.DimS] * 1000);
    }

    private void Dim(bool dimmed)
    {
        _dimmingSent &= dimmed == _dimmed;
        _dimmed = dimmed;
    }
}
