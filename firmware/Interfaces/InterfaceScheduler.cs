namespace BoilerController;

/// <summary>
/// Shares what is left of a tick among Modbus, the console and the display: only one of them works in it. They come in
/// that order, which is that of their users' patience, but neither a busy bus nor a long listing shuts the others out.
/// </summary>
internal sealed class InterfaceScheduler(Readings readings) : SpareTimeWork
{
    private const int PanelWaitTicksMax = 5;
    private const int RestMaxMs = 1000;

    internal Panel? Panel;

    private ModbusServer? _modbus;
    private ISerialPort? _modbusPort;
    private byte[]? _modbusInlet;
    private ServiceConsole? _console;
    private ISerialPort? _consolePort;
    private byte[]? _consoleInlet;
    private bool _modbusWorked;
    private int _panelWaitTicks;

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
                _modbus!.Wake(count);
                _modbusWorked = _modbus.Busy;
                _restMs = _modbusWorked ? 0 : _restMs;
                return;
            }

            if (_consolePort == null || (count = _consolePort.Read(_consoleInlet!, 0, Inbox.Capacity)) == 0)
            {
                return;
            }

            _console!.Wake(count);
        }

        Share(_untoldMs);
        _untoldMs = 0;
        _restMs = (_modbus != null && _modbus.Busy) || (_console != null && _console.Busy) ? 0 : Panel == null ? RestMaxMs : Panel.RestMs;
    }

    private void Share(int elapsedMs)
    {
        bool drawing = Panel != null && Panel.Poll(elapsedMs);
        if (_modbusWorked && !_modbus!.Replying && (drawing || (_console != null && _console.Busy)))
        {
            // Modbus misses this tick's time, which only makes its waits longer.
            _modbusWorked = false;
        }
        else if (_modbus != null && (_modbusWorked = _modbus.Step(elapsedMs)))
        {
            _console?.Listen(elapsedMs);
            return;
        }

        if (drawing && ++_panelWaitTicks > PanelWaitTicksMax)
        {
            _console?.Listen(elapsedMs);
        }
        else if ((_console != null && _console.Step(elapsedMs)) || !drawing)
        {
            return;
        }

        _panelWaitTicks = 0;
        Panel!.Draw();
    }
}
