namespace BoilerController;

/// <summary>The heating system around the boiler: ids 60 to 79. Each is absent while its part is off.</summary>
internal static class HeatingValue
{
    internal const int BufferTopDeciC = 60;
    internal const int BufferBottomDeciC = 61;
    internal const int TankDeciC = 62;
    internal const int OutdoorDeciC = 63;
    internal const int OutdoorMeanDeciC = 64;
    internal const int Summer = 65;
    internal const int BufferCharging = 66;
    internal const int HeatingPump = 67;
    internal const int TankPump = 68;
    internal const int MixerPct = 69;
    internal const int PauseLeftS = 70;
    internal const int Grate = 71;

    internal static void Describe(ValueTable table)
    {
        table.Number(BufferTopDeciC, "buffer_top_c", "degC", 1, "Top of the buffer tank");
        table.Number(BufferBottomDeciC, "buffer_bottom_c", "degC", 1, "Bottom of the buffer tank");
        table.Number(TankDeciC, "tank_c", "degC", 1, "Hot-water tank");
        table.Number(OutdoorDeciC, "outdoor_c", "degC", 1, "Outdoor air");
        table.Number(OutdoorMeanDeciC, "outdoor_mean_c", "degC", 1, "Outdoor air, smoothed over hours");
        table.Switch(Summer, "summer", "Too warm outdoors to heat the house");
        table.Switch(BufferCharging, "buffer_charging", "The buffer calls for heat");
        table.Switch(HeatingPump, "heating_pump", "Heating circuit's pump");
        table.Switch(TankPump, "tank_pump", "Hot-water tank's pump");
        table.Number(MixerPct, "mixer_pct", "%", 0, "Return valve's opening, going by its run time");
        table.Number(PauseLeftS, "pause_left_s", "s", 0, "Wait until the next burn may start");
        table.Switch(Grate, "grate", "Grate cleaner");
    }
}
