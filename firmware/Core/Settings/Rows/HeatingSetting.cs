namespace BoilerController;

/// <summary>The heating system around the boiler: ids 70 to 99.</summary>
internal static class HeatingSetting
{
    internal const int Buffer = 70;

    internal static void Describe(SettingTable table)
    {
        table.Switch(Buffer, "buffer.enabled", Access.Technician, false, "A buffer tank with two sensors is fitted");
    }
}
