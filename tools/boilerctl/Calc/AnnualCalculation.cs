using System.CommandLine;

namespace BoilerController.Cli.Calc;

internal sealed class AnnualCalculation() : Calculation("annual", "The fuel that a year's heat takes, and what it costs.", "--heat-gj 80 --lhv 17.1 --efficiency 82")
{
    // The core counts whole kilograms, so it is asked about this much heat to keep the decimals.
    private const int BatchGj = 10_000;

    private readonly Option<double?> _heat = NumberOption.Real("--heat-gj", "Heat needed in a year, GJ (1 MWh is 3.6 GJ)", 0, 10_000_000);
    private readonly Option<double?> _efficiency = NumberOption.Real("--efficiency", "Efficiency over the year, % of the net heating value", 1, 120);
    private readonly Option<double?> _price = NumberOption.Real("--price", "Price of a tonne, in any currency", 0, 100_000_000);
    private readonly FuelOptions _fuel = new();

    protected override IEnumerable<Option> Options => [_heat, _efficiency, _price, .. _fuel.Brief];

    protected override void Work(ParseResult given, Report report)
    {
        (double heatGj, double efficiencyPct) = (given.Required(_heat), given.Required(_efficiency));
        FuelSample fuel = _fuel.ReadBrief(given, report);
        double tonnesPerGj = SeasonFormulas.FuelKg(BatchGj * 1000, fuel.Analysis.LhvKjPerKg, Inputs.Milli(efficiencyPct)) / 1e3 / BatchGj;
        report.Heading("A year");
        double tonnes = report.Figure("fuel_t", "Fuel", heatGj * tonnesPerGj, 2, "t", $"{heatGj} / ({fuel.LhvMj} x {efficiencyPct} %)");
        if (given.GetValue(_price) is double price)
        {
            report.Figure("cost", "Cost", tonnes * price, 0, "", $"{tonnes:F3} x {price}");
        }
    }
}
