namespace BoilerController;

/// <summary>Prices and ratings for the accounts: ids 110 to 127.</summary>
internal static class AccountSetting
{
    internal const int FuelPricePerT = 110;

    internal static void Describe(SettingTable table)
    {
        table.Number(FuelPricePerT, "fuel.price", Access.Owner, "/t", 0, 0, 30000, 330, "Price of a tonne of fuel");
    }
}
