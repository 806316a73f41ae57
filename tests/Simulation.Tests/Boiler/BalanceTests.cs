namespace BoilerController.Simulation.Tests;

public class BalanceTests
{
    /// <summary>The expected values come from a separate balance with NASA enthalpy polynomials.</summary>
    [Theory]
    [InlineData(145, 15, 4.8, 4.21, 6.65)]
    [InlineData(120, 20, 7.5, 6.70, 5.96)]
    [InlineData(160, 20, 9, 8.13, 9.28)]
    [InlineData(220, 20, 9, 8.13, 13.36)]
    [InlineData(170, 15, 11, 10.08, 12.08)]
    public void WetO2AndStackLossMatchAFullBalance(double flueC, double airC, double o2DryPct, double o2WetPct, double lossPct)
    {
        Release gram = new(WaterG: 0.08, GasifiedG: 0.92, CharG: 0.92 * Wood.CharG, LostCharG: 0);
        FlueGas gas = Enumerable.Range(2000, 4000).Select(air => FlueGas.Of(gram, air / 10_000.0)).First(gas => gas.O2DryPct >= o2DryPct);

        Assert.Equal(o2WetPct, gas.O2WetPct, 0.02);
        Assert.Equal(lossPct, 100 * gas.EnthalpyKj(airC, flueC) / gram.HeatKj, 0.04);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void MassAndEnergyAreKeptWhateverTheOutputsDo(int seed)
    {
        Random random = new(seed);
        OpenLoop loop = new(BoilerSpec.Random(seed) with { CloggingPerKg = 0.02, GustM3PerH = 3, MoisturePct = 12 }, seed);
        Boiler boiler = loop.Boiler;
        double storedKj = boiler.StoredKj;
        double gainedG = 0;
        for (int spell = 0; spell < 100; spell++)
        {
            loop.Feed = random.Next(3) == 0 ? 0 : random.NextDouble() * 0.6;
            loop.Outputs.FanPermille = random.Next(1001);
            loop.Outputs.Igniter = true;
            loop.Outputs.Pump = random.Next(4) > 0;
            loop.Outputs.Grate = random.Next(10) == 0;
            (random.Next(15) == 0 ? boiler.Inject : (Action<Defect>)boiler.Lift)(Defect.FlameOut);
            gainedG += loop.Record(300, GainOverAirG).Sum();
        }

        HeatFlows totals = boiler.Totals;
        Assert.True(totals.BurntKj > 0.8 * totals.FedKj && totals.CoKj > 0, "The run must hold a fire.");
        Assert.Equal(totals.FedKj, totals.DeliveredKj + totals.LostKj + boiler.StoredKj - storedKj, totals.FedKj * 1e-9);
        Assert.Equal(boiler.FuelKg * 1000, gainedG + boiler.BedG, boiler.FuelKg * 0.01);
    }

    private static double GainOverAirG(Boiler boiler)
    {
        (FlueGas gas, double ashG) = boiler.Residues;
        double airG = boiler.AirM3PerH / 3600 / 0.022414 * ((0.2095 * 31.998) + (0.7905 * 28.014) + (0.01 * 18.015));
        return (gas.N2 * 28.014) + (gas.O2 * 31.998) + (gas.Co2 * 44.009) + (gas.Co * 28.010) + (gas.H2O * 18.015) + ashG - airG;
    }
}
