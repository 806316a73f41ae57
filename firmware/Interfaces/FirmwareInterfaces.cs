namespace BoilerController;

/// <summary>Gives a firmware its console, Modbus and display. Each is optional, and is attached before the first tick.</summary>
public static class FirmwareInterfaces
{
    /// <summary>Serves the service console on a serial port.</summary>
    /// <param name="firmware">The firmware.</param>
    /// <param name="port">The port.</param>
    /// <param name="interactive">For a person at a terminal: with echo, line editing and a prompt.</param>
    public static void AttachConsole(this Firmware firmware, ISerialPort port, bool interactive = true) =>
        SchedulerOf(firmware).Attach(new ServiceConsole(firmware.Controller, port, interactive));

    /// <summary>Serves Modbus RTU on a serial port.</summary>
    public static void AttachModbus(this Firmware firmware, ISerialPort port) => SchedulerOf(firmware).Attach(new ModbusServer(firmware.Controller, port));

    /// <summary>Draws the owner's pages on a screen, and follows the buttons in the readings.</summary>
    public static void AttachScreen(this Firmware firmware, IScreen screen) => SchedulerOf(firmware).Panel = new Panel(firmware.Controller, screen);

    private static InterfaceScheduler SchedulerOf(Firmware firmware) =>
        (InterfaceScheduler)(firmware.Interfaces ??= new InterfaceScheduler(firmware.Controller.Readings));
}
