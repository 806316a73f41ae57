namespace BoilerController.Tests.Combustion;

/// <summary>The formulas as the manual prints them, in double: what the fixed-point code is held against.</summary>
internal sealed class ExactCombustion(FuelAnalysis fuel, double o2Pct)
{
    private const double Humid = 1 / 0.99;

    private readonly double _c = fuel.CarbonPpm / 1e4;
    private readonly double _h = fuel.HydrogenPpm / 1e4;
    private readonly double _s = fuel.SulphurPpm / 1e4;
    private readonly double _w = fuel.MoisturePpm / 1e4;
    private readonly double _burntC = (fuel.CarbonPpm - fuel.LostCarbonPpm) / 1e4;

    internal double Lambda => 21 / (21 - o2Pct);

    internal double Co2Pct => 100 * ((0.2226 * _c / 12.01) + (0.0003 * Lambda * Air)) / DryGas;

    /// <summary>From the oxygen balance itself: 21 / (21 - O2) is exact only for a fuel whose gas is as large as its air.</summary>
    internal double WetO2Pct
    {
        get
        {
            ExactCombustion stoichiometric = new(fuel, 0);
            double excess = stoichiometric.DryGas * o2Pct / (21 - o2Pct);
            return 21 * excess / (stoichiometric.DryGas + stoichiometric.Vapour + (Humid * excess));
        }
    }

    internal double DewPointC
    {
        get
        {
            double log = Math.Log(101_325 * Vapour / (DryGas + Vapour) / 610.78);
            return 237.3 * log / (17.27 - log);
        }
    }

    private double Air => 0.2239 * ((_c / 12.01) + (_h / 4.032) + (_s / 32.03) - (fuel.OxygenPpm / 1e4 / 32)) / 0.21;

    private double DryGas => (0.2226 * _c / 12.01) + (0.224 * fuel.NitrogenPpm / 1e4 / 28.016) + (0.2189 * _s / 32.06)
        + ((0.0003 + 0.7805 + 0.0092 + Lambda - 1) * Air);

    private double Vapour => (0.448 * _h / 4.032) + (0.224 * _w / 18.015) + ((Humid - 1) * Lambda * Air);

    internal double SiebertStack(double flueC, double airC) => Math.Clamp((flueC - airC) * ((0.7 / (21 - o2Pct)) + 0.01), 0, 100);

    internal double SiebertCo(double coPct) => 64 * coPct / (Co2Pct + coPct);

    internal double En13240Stack(double flueC, double airC, double coPct)
    {
        double x = flueC / 1000;
        double y = Co2Pct / 100;
        double dry = 3.6 * (0.361 + (0.008 * x) + (0.034 * x * x) + ((0.085 + (0.19 * x) - (0.14 * x * x)) * y) + (((0.3 * x) - (0.2 * x * x)) * y * y));
        double vapour = 3.6 * (0.414 + (0.038 * x) + (0.034 * x * x));
        double kjPerKg = (flueC - airC) * ((dry * _burntC / (0.536 * (coPct + Co2Pct))) + (vapour * 1.244 * ((9 * _h) + _w) / 100));
        return Math.Clamp(100 * kjPerKg / fuel.LhvKjPerKg, 0, 100);
    }

    internal double En13240Co(double coPct) => Math.Min(100, 100 * 12644 * coPct * _burntC / (53.6 * (Co2Pct + coPct)) / fuel.LhvKjPerKg);
}
