namespace BoilerController;

/// <summary>
/// Shares what is left of a tick among Modbus, the console and the display: only one of them works in it. They come in
/// that order, which is that of their users' patience, but neither a busy bus nor a long listing shuts the others out.
/// </summary>
internal sealed class InterfaceScheduler(Readings readings) : SpareTimeWork
{
    // While both have something to do, the display gets one tick in six from a console that prints, and three in four from one that waits.
    private const int PrintingTicksMax = 5;
    private const int DrawingTicksMax = 3;
    private const int RestMaxMs = 1000;

    internal Panel? Panel;

    private ModbusServer? _modbus;
    private ServiceConsole? _console;

    // Null while the port's owner is busy, and reads it for itself.
    private ISerialPort? _quietBus;
    private ISerialPort? _quietConsole;
    private byte[]? _modbusInlet;
    private byte[]? _consoleInlet;

    private bool _modbusBusy;
    private bool _consoleBusy;
    private bool _drawing;
    private bool _modbusWorked;
    private Buttons _buttons;
    private int _printingTicks;
    private int _drawingTicks;

    // The time that the three have not been told of, how long that may grow, and the same or 0 while one of them is busy.
    private int _untoldMs;
    private int _restMs;
    private int _sleepMs;

    internal void Attach(ModbusServer modbus)
    {
        _modbus = modbus;
        _modbusInlet = modbus.Inlet;
        _quietBus = modbus.Port;
        _modbusBusy = false;
    }

    internal void Attach(ServiceConsole console)
    {
        _console = console;
        _consoleInlet = console.Inlet;
        _quietConsole = null;
        _consoleBusy = true;
        _sleepMs = 0;
    }

    // Most ticks end here, having called nothing but the ports.
    internal override void Step(int elapsedMs)
    {
        int count;
        if (_quietBus != null && (count = _quietBus.Read(_modbusInlet!, 0, FrameFinder.Capacity)) != 0)
        {
            _modbus!.Wake(count);
            _modbusBusy = true;
            _quietBus = null;
            _sleepMs = 0;
        }

        if (_quietConsole != null && (count = _quietConsole.Read(_consoleInlet!, 0, Inbox.Capacity)) != 0)
        {
            _console!.Wake(count);
            _consoleBusy = true;
            _quietConsole = null;
            _sleepMs = 0;
        }

        if ((_untoldMs += elapsedMs) >= _sleepMs || readings.Buttons != Buttons.None)
        {
            Share(elapsedMs);
        }
    }

    private void Share(int elapsedMs)
    {
        if (_consoleBusy)
        {
            _console!.Listen();
        }

        if (((_untoldMs >= _restMs || (readings.Buttons | _buttons) != Buttons.None) && TellTimeAndButtons()) || Allowance == Allowance.Listening)
        {
            _modbusWorked = false;
            _sleepMs = 0;
            return;
        }

        // The longest reply needs nearly all of its client's second, so nothing comes between its slices.
        if (_modbusWorked = _modbusBusy && (!_modbusWorked || _modbus!.Replying || !(_drawing || _consoleBusy) || Allowance == Allowance.BusOnly))
        {
            Worked = true;
            if (!(_modbusBusy = _modbus!.Step(elapsedMs)))
            {
                _quietBus = _modbus.Port;
            }
        }
        else if (_drawing && Allowance == Allowance.Anything && !(_consoleBusy && ConsoleComesFirst()))
        {
            _printingTicks = 0;
            Worked = true;
            Panel!.Draw();
            _drawing = Panel.Busy;
        }
        else if (_consoleBusy && Allowance != Allowance.BusOnly)
        {
            _drawingTicks = 0;
            Worked = _console!.Step();
            if (!(_consoleBusy = _console.Busy))
            {
                _quietConsole = _console.Port;
            }
        }

        if (_drawing || _modbusBusy || _consoleBusy || _buttons != Buttons.None)
        {
            _sleepMs = 0;
        }
        else
        {
            _sleepMs = _restMs;
            _modbusWorked = false;
        }
    }

    // True if a press was carried out, which is work enough for its tick.
    private bool TellTimeAndButtons()
    {
        int untoldMs = _untoldMs;
        _untoldMs = 0;
        _buttons = readings.Buttons;
        _modbus?.Age(untoldMs);
        _console?.FollowClock();
        Panel? panel = Panel;
        _drawing = panel != null && panel.Poll(untoldMs);
        _restMs = panel == null ? RestMaxMs : panel.RestMs;
        return panel != null && panel.Pressed;
    }

    private bool ConsoleComesFirst() => _console!.Wanted ? _printingTicks++ < PrintingTicksMax : _drawingTicks++ >= DrawingTicksMax;
}
