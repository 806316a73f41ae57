namespace BoilerController;

/// <summary>Settings that are each in range, but unsafe together.</summary>
internal static class SettingRules
{
    /// <summary>Null, or why the change is refused. A change that eases a conflict, or leaves it as it is, passes.</summary>
    internal static string? Conflict(int[] before, int[] after) =>
        Worsens(PotRoomMg(before), PotRoomMg(after)) ? "ignition.charge and 3 s of auger.rate must fit in 80 % of pot.unlit-max"
        : Worsens(SpareFeedGPerH(before), SpareFeedGPerH(after)) ? "auger.rate could not deliver boiler.fuel-rate"
        : Worsens(SpareAirLPerH(before), SpareAirLPerH(after)) ? "air.fan and air.draught could not burn boiler.fuel-rate"
        : null;

    private static bool Worsens(int before, int after) => after < 0 && after < before;

    // The same limit as Pot.LimitMg.
    private static int PotRoomMg(int[] values) =>
        (values[BurnerSetting.UnlitMaxG] * 800) - (values[BurnerSetting.AugerGPerMin] * 50) - (values[BurnerSetting.ChargeG] * 1000);

    private static int SpareFeedGPerH(int[] values) => (values[BurnerSetting.AugerGPerMin] * 60) - values[BurnerSetting.FuelFullGPerH];

    // A gram of pellets needs 4.3 l of air, and 5.6 l to leave the least O2 target of 5 %.
    private static int SpareAirLPerH(int[] values) =>
        ((values[BurnerSetting.AirFullDeciM3PerH] + values[BurnerSetting.AirDraughtDeciM3PerH]) * 100) - (values[BurnerSetting.FuelFullGPerH] * 56 / 10);

    /// <summary>The same for one setting.</summary>
    internal static string? Conflict(int[] values, int id, int value)
    {
        int[] after = new int[values.Length];
        System.Array.Copy(values, after, values.Length);
        after[id] = value;
        return Conflict(values, after);
    }
}
