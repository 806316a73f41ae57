namespace BoilerController;

/// <summary>Prices and ratings for the accounts: ids 110 to 127.</summary>
internal static class AccountSetting
{
    internal const int FuelPricePerT = 110;
    internal const int PowerPriceCentsPerKwh = 111;
    internal const int HopperKg = 112;
    internal const int HopperWarnPct = 113;
    internal const int SeasonDays = 114;
    internal const int DeclaredEfficiencyDeciPct = 115;
    internal const int Chimney = 116;
    internal const int IgniterW = 117;
    internal const int FanW = 118;
    internal const int AugerW = 119;
    internal const int PumpW = 120;
    internal const int StandbyW = 121;

    internal const int ChimneyMasonry = 0;
    internal const int ChimneyInsulated = 1;
    internal const int ChimneyWetProof = 2;

    internal static void Describe(SettingTable table)
    {
        table.Number(FuelPricePerT, "fuel.price", Access.Owner, "/t", 0, 0, 30000, 330, "Price of a tonne of fuel");
        table.Number(PowerPriceCentsPerKwh, "power.price", Access.Owner, "/kWh", 2, 0, 3000, 30, "Price of electricity");
        table.Number(HopperKg, "hopper.capacity", Access.Owner, "kg", 0, 10, 30000, 200, "What the full hopper holds; off if it fills itself").ZeroName = "off";
        table.Number(HopperWarnPct, "hopper.warn", Access.Owner, "%", 0, 5, 60, 25, "Hopper level that raises the warning");
        table.Number(SeasonDays, "season.days", Access.Owner, "d", 0, 30, 365, 0, "Days a year with a fire; auto is 230 until counted").ZeroName = "auto";
        table.Number(DeclaredEfficiencyDeciPct, "boiler.efficiency", Access.Technician, "%", 1, 600, 1100, 920, "Efficiency that the brochure declares");
        table.Choice(Chimney, "chimney.type", Access.Technician, ["masonry", "insulated", "wet-proof"], ChimneyInsulated, "Decides how cool the flue gas may be");
        table.Number(IgniterW, "power.igniter", Access.Technician, "W", 0, 0, 3000, 1500, "What the igniter draws");
        table.Number(FanW, "power.fan", Access.Technician, "W", 0, 0, 1000, 60, "What the fan draws at 100 %");
        table.Number(AugerW, "power.auger", Access.Technician, "W", 0, 0, 1000, 50, "What the auger draws while it runs");
        table.Number(PumpW, "power.pump", Access.Technician, "W", 0, 0, 1000, 40, "What the boiler pump draws");
        table.Number(StandbyW, "power.standby", Access.Technician, "W", 0, 0, 200, 5, "What the controller draws at all times");
    }
}
