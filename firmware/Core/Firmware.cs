namespace BoilerController;

/// <summary>The main loop's body: board to controller to board, then the interfaces, then the watchdog.</summary>
public sealed class Firmware(IBoard board, Controller controller)
{
    /// <summary>The time from one <see cref="Tick"/> to the next.</summary>
    public const int TickMs = 100;

    // By then the watchdog has cut the outputs, so no more time than this can have fed the fire.
    private const int ElapsedMaxMs = 2500;
    private const long ClockSpanMs = 1L << 32;

    private readonly Interfaces _interfaces = new();
    private long _lastMs = -1;

    /// <summary>There is no fire and nothing waits to be stored, so a restart now would go unnoticed.</summary>
    public bool IsIdle => controller.Outputs.FanPermille == 0 && !controller.Burner.Sequence.Airing && controller.Store.IsIdle;

    /// <summary>Serves the service console on a serial port.</summary>
    /// <param name="port">The port.</param>
    /// <param name="interactive">For a person at a terminal: with echo, line editing and a prompt.</param>
    public void AttachConsole(ISerialPort port, bool interactive = true) => _interfaces.Console = new ServiceConsole(controller, port, interactive);

    /// <summary>Serves Modbus RTU on a serial port.</summary>
    public void AttachModbus(ISerialPort port) => _interfaces.Modbus = new ModbusServer(controller, port);

    /// <summary>Draws the owner's pages on a screen, and follows the buttons in the readings.</summary>
    public void AttachScreen(IScreen screen) => _interfaces.Panel = new Panel(controller, screen);

    /// <summary>Runs one tick. If anything throws, the outputs are made safe, the watchdog is left to bite, and the exception goes on.</summary>
    /// <param name="nowMs">A millisecond clock. It may wrap, and a tick in which it stands still or steps back counts as a normal one.</param>
    public void Tick(uint nowMs)
    {
        try
        {
            long sinceMs = (nowMs - _lastMs) & (ClockSpanMs - 1);
            int elapsedMs = _lastMs < 0 || sinceMs == 0 || sinceMs >= ClockSpanMs / 2 ? TickMs : sinceMs > ElapsedMaxMs ? ElapsedMaxMs : (int)sinceMs;
            _lastMs = nowMs;

            board.Read(elapsedMs, controller.Readings);
            controller.Tick(elapsedMs);
            board.Write(controller.Outputs);
            _interfaces.Step(elapsedMs);
            board.KickWatchdog();
        }
        catch
        {
            board.MakeSafe();
            throw;
        }
    }
}
