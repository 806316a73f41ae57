namespace BoilerController;

/// <summary>The fuel and how its losses are worked out: ids 10 to 29.</summary>
internal static class FuelSetting
{
    internal const int MoistureDeciPct = 10;
    internal const int CoSensor = 11;

    internal static void Describe(SettingTable table)
    {
        table.Number(MoistureDeciPct, "fuel.moisture", Access.Owner, "%", 1, 0, 400, 80, "Water in the fuel as delivered");
        table.Switch(CoSensor, "co.sensor", Access.Technician, false, "A CO cell is fitted");
    }
}
