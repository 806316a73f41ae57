using BoilerController;
using BoilerController.Drivers;

namespace Example;

/// <summary>A 15 kW burner, on a board that measures the flue gas with a thermocouple.</summary>
public static class Burner15
{
    public static SettingTable Defaults()
    {
        SettingTable table = new();
        table.SetDefault("boiler.output", "15");
        table.SetDefault("boiler.fuel-rate", "3.5");
        table.SetDefault("boiler.capacity", "420");
        table.SetDefault("auger.rate", "120");
        table.SetDefault("air.draught", "2.4");
        table.SetDefault("air.fan", "31");
        table.SetDefault("fan.rpm", "2400");
        table.SetDefault("ignition.charge", "115");
        table.SetDefault("pot.unlit-max", "360");
        table.SetDefault("water.setpoint", "70");
        return table;
    }

    public static Board CreateBoard(BoardPorts ports, ISpiDevice flueChip)
    {
        ports.Flue = new Max31856(flueChip);
        return new Board(ports);
    }

    /// <summary>For the application's Main, which then calls <see cref="Firmware.Tick"/> every 100 ms.</summary>
    public static Firmware CreateFirmware(Board board, IStorage storage, ISerialPort console)
    {
        Firmware firmware = new(board, new Controller(storage, Defaults()));
        firmware.AttachConsole(console);
        if (board.Screen != null) firmware.AttachScreen(board.Screen);
        return firmware;
    }
}
