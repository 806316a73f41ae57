namespace BoilerController;

/// <summary>Counters, season figures and advice: ids 80 to 159.</summary>
internal static class AccountValue
{
    internal const int FuelTotalDeciKg = 80;
    internal const int HeatTotalKwh = 82;
    internal const int ElectricityTotalDeciKwh = 84;
    internal const int StartsTotal = 86;
    internal const int BurningTotalDeciH = 88;

    // The burn, the day and the season each have a wide fuel figure, a wide heat figure and an efficiency, in this order.
    internal const int FuelBurnDeciKg = 90;
    internal const int HeatBurnKwh = 92;
    internal const int EfficiencyBurnCentiPct = 94;
    internal const int FuelDayDeciKg = 95;
    internal const int HeatDayKwh = 97;
    internal const int EfficiencyDayCentiPct = 99;
    internal const int FuelSeasonDeciKg = 100;
    internal const int HeatSeasonKwh = 102;
    internal const int EfficiencySeasonCentiPct = 104;

    internal const int StartsDay = 105;
    internal const int CostDayCents = 106;
    internal const int CostSeasonCents = 108;
    internal const int HopperKg = 110;
    internal const int HopperPct = 111;
    internal const int HopperH = 112;
    internal const int Vdi2067CentiPct = 113;
    internal const int Din4702CentiPct = 114;
    internal const int EcodesignCentiPct = 115;
    internal const int EcodesignCoMg = 116;
    internal const int YearFuelKg = 117;
    internal const int YearFuelDeclaredKg = 119;
    internal const int Advice = 121;
    internal const int AdviceCount = 122;
    internal const int AdviceKgPerYear = 123;
    internal const int Measurement = 125;

    internal static void Describe(ValueTable table)
    {
        table.Wide(FuelTotalDeciKg, "fuel_total_kg", "kg", 1, "Fuel fed over the lifetime");
        table.Wide(HeatTotalKwh, "heat_total_kwh", "kWh", 0, "Heat delivered over the lifetime");
        table.Wide(ElectricityTotalDeciKwh, "electricity_total_kwh", "kWh", 1, "Electricity used over the lifetime");
        table.Wide(StartsTotal, "starts_total", "", 0, "Fires lit over the lifetime");
        table.Wide(BurningTotalDeciH, "burning_total_h", "h", 1, "Time with a fed fire over the lifetime");
        DescribePeriod(table, FuelBurnDeciKg, "burn", "this burn or the last");
        DescribePeriod(table, FuelDayDeciKg, "day", "the last 24 hours");
        DescribePeriod(table, FuelSeasonDeciKg, "season", "the last 12 months");
        table.Number(StartsDay, "starts_day", "", 0, "Fires lit in the last 24 hours");
        table.Wide(CostDayCents, "cost_day", "", 2, "Cost of fuel and electricity in the last 24 hours");
        table.Wide(CostSeasonCents, "cost_season", "", 2, "Cost of fuel and electricity in the last 12 months");
        table.Number(HopperKg, "hopper_kg", "kg", 0, "Fuel left in the hopper");
        table.Number(HopperPct, "hopper_pct", "%", 0, "Hopper level");
        table.Number(HopperH, "hopper_h", "h", 0, "Time until it is empty, at the last 24 hours' rate");
        table.Number(Vdi2067CentiPct, "vdi2067_pct", "%", 2, "Utilisation by VDI 2067");
        table.Number(Din4702CentiPct, "din4702_pct", "%", 2, "Utilisation by DIN 4702-8");
        table.Number(EcodesignCentiPct, "ecodesign_pct", "%", 2, "Ecodesign seasonal efficiency, of the gross value");
        table.Number(EcodesignCoMg, "ecodesign_co_mg", "mg/m3", 0, "Ecodesign seasonal CO at 10 % O2");
        table.Wide(YearFuelKg, "year_fuel_kg", "kg", 0, "Fuel that a year will take");
        table.Wide(YearFuelDeclaredKg, "year_fuel_declared_kg", "kg", 0, "The same at the brochure's efficiency");
        table.Choice(Advice, "advice", AdviceText.Names(), "The advice that is worth most");
        table.Number(AdviceCount, "advice_count", "", 0, "Pieces of advice that stand");
        table.Wide(AdviceKgPerYear, "advice_year_kg", "kg", 0, "Fuel a year that the first would save");
        table.Choice(Measurement, "measurement", ServiceMeasurement.StageNames(), "Stage of the service measurement");
    }

    private static void DescribePeriod(ValueTable table, int firstId, string name, string span)
    {
        table.Wide(firstId, "fuel_" + name + "_kg", "kg", 1, "Fuel fed in " + span);
        table.Wide(firstId + HeatBurnKwh - FuelBurnDeciKg, "heat_" + name + "_kwh", "kWh", 0, "Heat delivered in " + span);
        table.Number(firstId + EfficiencyBurnCentiPct - FuelBurnDeciKg, "efficiency_" + name + "_pct", "%", 2, "Heat over fuel in " + span);
    }
}
