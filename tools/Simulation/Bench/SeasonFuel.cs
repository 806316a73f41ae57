namespace BoilerController.Simulation;

/// <summary>What one controller burnt to meet a load that is given hour by hour, on the reference boiler held at 75 degC.</summary>
/// <param name="FuelKg">Pellets fed.</param>
/// <param name="HeatKwh">Heat delivered, with what the boiler holds at the end over what it held at the start.</param>
/// <param name="Starts">Flames lit.</param>
/// <param name="StackLossPct">While the burner ran, weighted by fuel.</param>
/// <param name="CoMeanMg">While the burner ran, at 10 % O2.</param>
internal sealed record SeasonFuel(double FuelKg, double HeatKwh, int Starts, double StackLossPct, double CoMeanMg)
{
    private const int HourS = 3600;

    internal static SeasonFuel OfFirmware(double[] loadKwByHour, int seed, bool coCell)
    {
        Rig rig = new(NewBoiler(seed));
        rig.Set("co.sensor", coCell ? "on" : "off");
        return Run(rig.Boiler, loadKwByHour, new BurnFigures(rig), () => rig.Run(TimeSpan.FromSeconds(HourS)));
    }

    internal static SeasonFuel OfYardstick(double[] loadKwByHour, int seed, YardstickGains gains)
    {
        Boiler boiler = NewBoiler(seed);
        Yardstick yardstick = new(boiler, gains);
        BurnFigures figures = new(boiler);
        return Run(boiler, loadKwByHour, figures, () =>
        {
            for (int s = 0; s < HourS; s++)
            {
                yardstick.RunSecond(figures);
            }
        });
    }

    /// <summary>How much less fuel this took than another for the same heat; negative if it took more.</summary>
    internal double SavedPct(SeasonFuel other) => 100 * (1 - (FuelKg / HeatKwh / (other.FuelKg / other.HeatKwh)));

    private static Boiler NewBoiler(int seed) => new(new() { StartWaterC = 65 }, seed);

    private static SeasonFuel Run(Boiler boiler, double[] loadKwByHour, BurnFigures figures, Action runHour)
    {
        double storedKj = boiler.StoredKj;
        foreach (double loadKw in loadKwByHour)
        {
            boiler.LoadKw = loadKw;
            runHour();
        }

        return new(figures.FuelKg, (boiler.Totals.DeliveredKj + boiler.StoredKj - storedKj) / HourS, figures.Starts, figures.StackLossPct, figures.CoMeanMg);
    }
}
