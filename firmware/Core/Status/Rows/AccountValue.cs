namespace BoilerController;

/// <summary>Counters, season figures and advice: ids 80 to 159.</summary>
internal static class AccountValue
{
    internal const int FuelTotalDeciKg = 80;

    internal static void Describe(ValueTable table)
    {
        table.Wide(FuelTotalDeciKg, "fuel_total_kg", "kg", 1, "Fuel fed over the lifetime");
    }
}
