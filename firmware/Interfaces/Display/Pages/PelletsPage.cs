namespace BoilerController.Display;

/// <summary>Pellets and money, in the last 24 hours and in the season.</summary>
internal sealed class PelletsPage(Book book) : RingPage(book)
{
    // From four digits on, the decimals say nothing.
    private const int WholeFrom = 1000;
    private const int TonnesFromDeciKg = 1_000_000;

    internal override void LayOutTop()
    {
        Header(Text.PelletsTitle, Text.PelletsDots);
        Period(2, Text.LastDay, AccountValue.FuelDayDeciKg, AccountValue.CostDayCents);
    }

    internal override void LayOutBottom() => Period(5, Text.Season, AccountValue.FuelSeasonDeciKg, AccountValue.CostSeasonCents);

    private void Period(int row, Text label, int fuelId, int costId)
    {
        Layout.Write(row, 0, Face.Tall, label);
        if (Values[fuelId] >= TonnesFromDeciKg)
        {
            Whole(row, Layout.Right, Face.Tall, fuelId, 10_000, Text.Tonnes);
        }
        else
        {
            Amount(row, Face.Tall, fuelId, 1, Text.Kilograms);
        }

        Amount(row + 2, Face.Small, costId, 2, Currency);
    }

    private void Amount(int row, Face face, int id, int decimals, Text unit)
    {
        int perUnit = DecimalText.ScaleOf(decimals);
        if (Values[id] >= WholeFrom * perUnit)
        {
            Whole(row, Layout.Right, face, id, perUnit, unit);
        }
        else
        {
            Layout.Figure(row, Layout.Right, face, Values[id], decimals, Qualities[id], unit);
        }
    }
}
