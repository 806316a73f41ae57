namespace BoilerController;

/// <summary>The everyday settings: ids 0 to 9.</summary>
internal static class OwnerSetting
{
    internal const int WaterSetpointDeciC = 0;
    internal const int Enabled = 1;
    internal const int Language = 2;

    internal static void Describe(SettingTable table)
    {
        table.Number(WaterSetpointDeciC, "water.setpoint", Access.Owner, "degC", 1, 500, 850, 750, "Boiler water temperature to hold");
        table.Switch(Enabled, "boiler.enabled", Access.Owner, true, "Off lets the fire burn out and starts no other");
        table.Choice(Language, "ui.language", Access.Owner, ["en", "cs", "de"], 0, "Language of the display");
    }
}
