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
    private ISerialPort? _modbusPort;
    private byte[]? _modbusInlet;
    private ServiceConsole? _console;
    private ISerialPort? _consolePort;
    private byte[]? _consoleInlet;
    private bool _modbusWorked;
    private Buttons _buttons;
    private int _printingTicks;
    private int _drawingTicks;

    // The time that the three have not been told of, and how long that may grow while nobody wants anything.
    private int _untoldMs;
    private int _restMs;

    internal void Attach(ModbusServer modbus)
    {
        _modbus = modbus;
        _modbusPort = modbus.Port;
        _modbusInlet = modbus.Inlet;
    }

    internal void Attach(ServiceConsole console)
    {
        _console = console;
        _consolePort = console.Port;
        _consoleInlet = console.Inlet;
        _restMs = 0;
    }

    // Most ticks end in the first block, which therefore calls nothing but the ports.
    internal override void Step(int elapsedMs)
    {
        if ((_untoldMs += elapsedMs) < _restMs && readings.Buttons == Buttons.None)
        {
            int count;
            if (_modbusPort != null && (count = _modbusPort.Read(_modbusInlet!, 0, FrameFinder.Capacity)) != 0)
            {
                Worked = true;
                _modbus!.Wake(count);
                _console?.Listen(0);
                if (_modbus.Busy || (_console != null && _console.Busy))
                {
                    _modbusWorked = true;
                    _restMs = 0;
                }

                return;
            }

            if (_consolePort == null || (count = _consolePort.Read(_consoleInlet!, 0, Inbox.Capacity)) == 0)
            {
                return;
            }

            _console!.Wake(count);
        }
        else if (_modbusWorked && _modbus!.Replying && readings.Buttons == _buttons)
        {
            // The longest reply needs nearly all of its client's second, so only a button that moves interrupts it.
            Worked = true;
            _modbus.ContinueReply();
            _console?.Listen(0);
            return;
        }

        _buttons = readings.Buttons;
        bool wanted = Share(_untoldMs);
        _untoldMs = 0;
        _restMs = wanted || (_console != null && _console.Busy) ? 0 : Panel == null ? RestMaxMs : Panel.RestMs;
    }

    internal override void Listen(int elapsedMs)
    {
        _untoldMs += elapsedMs;
        _restMs = 0;
        _console?.Listen(0);
        _ = _modbus != null && _modbus.Listen();
    }

    // True if a reply needs the next tick.
    private bool Share(int elapsedMs)
    {
        bool drawing = Panel != null && Panel.Poll(elapsedMs);
        if ((drawing && Panel!.Pressed) || (_modbusWorked && _modbus!.Replying))
        {
            // Here and below Modbus misses a tick's time, which only makes its waits longer.
            _console?.Listen(elapsedMs);
            return (_modbus != null && _modbus.Listen()) || (_console != null && _console.Wanted);
        }

        if (_modbusWorked && (drawing || (_console != null && _console.Busy)))
        {
            _modbusWorked = false;
        }
        else if (_modbus != null && (_modbusWorked = _modbus.Step(elapsedMs)))
        {
            Worked = true;
            _console?.Listen(elapsedMs);
            return _modbus.Busy || (_console != null && _console.Wanted);
        }

        if (drawing && !DisplayWaits && !(_console != null && _console.Busy && ConsoleComesFirst()))
        {
            _printingTicks = 0;
            _console?.Listen(elapsedMs);
            Panel!.Draw();
            Worked = true;
        }
        else if (_console != null)
        {
            _drawingTicks = 0;
            Worked |= _console.Step(elapsedMs);
        }

        return (_modbus != null && _modbus.Busy) || (_console != null && _console.Wanted);
    }

    private bool ConsoleComesFirst() => _console!.Wanted ? _printingTicks++ < PrintingTicksMax : _drawingTicks++ >= DrawingTicksMax;
}
