namespace BoilerController;

/// <summary>The display and Modbus: ids 100 to 109.</summary>
internal static class InterfaceSetting
{
    internal const int DimS = 100;
    internal const int Currency = 101;
    internal const int ModbusAddress = 102;
    internal const int ModbusWrites = 103;

    internal static void Describe(SettingTable table)
    {
        table.Number(DimS, "ui.dim-after", Access.Owner, "s", 0, 10, 3600, 120, "Idle time before the display dims");
        table.Choice(Currency, "ui.currency", Access.Owner, ["eur", "czk", "chf", "gbp", "pln", "usd"], 0, "The currency that prices are given in");
        table.Number(ModbusAddress, "modbus.address", Access.Technician, "", 0, 1, 247, 1, "Modbus unit address");
        table.Switch(ModbusWrites, "modbus.writes", Access.Technician, false, "Modbus may change the owner's settings");
    }
}
