namespace BoilerController.Simulation;

/// <summary>
/// A heating season of the simulated house on the reference boiler. Starts are counted with the house's thermostat and
/// a return valve. The fixed curve knows neither, so for the fuel each controller meets the house's hourly need as its load.
/// </summary>
/// <param name="Days">The season's length.</param>
/// <param name="NeedKwh">The heat that holds the house at 21 degC.</param>
/// <param name="Direct">The boiler feeds the radiators.</param>
/// <param name="Buffered">The same with a 1000 l buffer.</param>
/// <param name="FixedCurve">The yardstick without its O2 trim.</param>
/// <param name="Ours">The firmware with default settings.</param>
/// <param name="OursWithCoCell">The same with a CO cell.</param>
internal sealed record SeasonBench(
    int Days, double NeedKwh, HouseFigures Direct, HouseFigures Buffered, SeasonFuel FixedCurve, SeasonFuel Ours, SeasonFuel OursWithCoCell)
{
    /// <summary>October to April.</summary>
    internal const int FullDays = 212;
    internal const int DaysMax = 366;
    internal const int BufferLitres = 1000;

    internal double StartsRatio => (double)Buffered.Starts / Direct.Starts;

    internal double FuelSavedPct => Ours.SavedPct(FixedCurve);

    internal double FuelSavedWithCoCellPct => OursWithCoCell.SavedPct(FixedCurve);

    /// <param name="days">Fewer than <see cref="FullDays"/> pass from autumn to spring faster.</param>
    /// <param name="seed">Picks the weather and the fire's noise.</param>
    /// <param name="gains">The yardstick's gains, of which the O2 trim is left out.</param>
    internal static SeasonBench Run(int days, int seed, YardstickGains gains)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(days);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(days, DaysMax);
        double[] needKw = House.NeedKwByHour(Weather.Season(days, seed), days * 24);
        HouseFigures[] houses = new HouseFigures[2];
        SeasonFuel[] fuels = new SeasonFuel[3];
        Parallel.Invoke(
            () => houses[0] = Heat(days, seed, bufferLitres: 0),
            () => houses[1] = Heat(days, seed, BufferLitres),
            () => fuels[0] = SeasonFuel.OfYardstick(needKw, seed, gains.WithoutTrim()),
            () => fuels[1] = SeasonFuel.OfFirmware(needKw, seed, coCell: false),
            () => fuels[2] = SeasonFuel.OfFirmware(needKw, seed, coCell: true));
        return new(days, needKw.Sum(), houses[0], houses[1], fuels[0], fuels[1], fuels[2]);
    }

    private static HouseFigures Heat(int days, int seed, int bufferLitres)
    {
        Rig rig = new(new Boiler(seed: seed));
        Plant plant = new Plant(new() { BufferLitres = bufferLitres, MixerRunS = 120 }, Weather.Season(days, seed), seed).Connect(rig);
        return HouseFigures.Run(rig, plant, TimeSpan.FromDays(days));
    }
}
