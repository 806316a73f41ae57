namespace BoilerController;

/// <summary>Shares what is left of a tick among Modbus, the console and the display: only one of them works in it.</summary>
internal sealed class InterfaceScheduler : SpareTimeWork
{
    // Modbus comes first, since its client waits least, but a busy bus or a long reply must not shut the others out.
    private const int ConsoleWaitMaxMs = 300;
    private const int PanelWaitMaxMs = 600;

    internal ModbusServer? Modbus;
    internal ServiceConsole? Console;
    internal Panel? Panel;

    private int _modbusWaitMs;
    private int _consoleWaitMs;
    private int _panelWaitMs;

    internal override void Step(int elapsedMs)
    {
        Panel?.Poll(elapsedMs);
        _modbusWaitMs += elapsedMs;
        _consoleWaitMs += elapsedMs;
        _panelWaitMs += elapsedMs;
        bool consoleFirst = _consoleWaitMs >= ConsoleWaitMaxMs;
        bool panelFirst = _panelWaitMs >= PanelWaitMaxMs;
        _ = (consoleFirst && StepConsole())
            || (panelFirst && StepPanel())
            || StepModbus()
            || (!consoleFirst && StepConsole())
            || (!panelFirst && StepPanel());
    }

    private bool StepModbus()
    {
        int waitMs = _modbusWaitMs;
        _modbusWaitMs = 0;
        return Modbus != null && Modbus.Step(waitMs);
    }

    private bool StepConsole()
    {
        int waitMs = _consoleWaitMs;
        _consoleWaitMs = 0;
        return Console != null && Console.Step(waitMs);
    }

    private bool StepPanel()
    {
        _panelWaitMs = 0;
        return Panel != null && Panel.Draw();
    }
}
