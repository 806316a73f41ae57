namespace BoilerController.Simulation;

/// <summary>What a season cost, and how warm it was. By the simulator's truth.</summary>
/// <param name="Starts">Flames lit, by the igniter or from embers.</param>
/// <param name="FuelKg">Pellets fed.</param>
/// <param name="DeliveredKwh">Heat that left the boiler for the system.</param>
/// <param name="BurnHours">Time with a flame.</param>
/// <param name="RoomMeanC">The rooms' mean.</param>
/// <param name="RoomMinC">The rooms at their coldest.</param>
/// <param name="ColdKh">Kelvin-hours that the rooms spent under 20 degC.</param>
/// <param name="Faults">The faults that stood at any of the samples, which are 10 s apart.</param>
internal sealed record SeasonResult(
    int Starts, double FuelKg, double DeliveredKwh, double BurnHours, double RoomMeanC, double RoomMinC, double ColdKh, IReadOnlyList<string> Faults);

/// <summary>The firmware heating the simulated house from autumn to spring. Fewer days pass through the same weather faster.</summary>
internal static class HeatingSeason
{
    /// <summary>October to April.</summary>
    internal const int FullDays = 212;

    private const double ColdC = 20;
    private const int SampleS = 10;

    /// <summary>The reference boiler with a return valve and default settings, with or without a 1000 l buffer.</summary>
    internal static SeasonResult Run(int days, bool buffer, int seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(days);
        Rig rig = new(new Boiler(seed: seed));
        Plant plant = new Plant(new() { BufferLitres = buffer ? 1000 : 0, MixerRunS = 120 }, Weather.Season(days, seed), seed).Connect(rig);
        return Run(rig, plant, TimeSpan.FromDays(days));
    }

    /// <summary>The same figures for any rig and plant, from now on.</summary>
    internal static SeasonResult Run(Rig rig, Plant plant, TimeSpan duration)
    {
        Boiler boiler = rig.Boiler;
        (int lightings, double fuelKg, double deliveredKj) = (boiler.Lightings, boiler.FuelKg, boiler.Totals.DeliveredKj);
        SortedSet<string> faults = new(StringComparer.Ordinal);
        Mean room = new();
        (double roomMinC, double coldKs, double burnS) = (double.PositiveInfinity, 0, 0);
        for (double s = 0; s < duration.TotalSeconds; s += SampleS)
        {
            rig.Run(TimeSpan.FromSeconds(SampleS));
            double roomC = plant.House.RoomC;
            room.Add(roomC);
            roomMinC = Math.Min(roomMinC, roomC);
            coldKs += Math.Max(0, ColdC - roomC) * SampleS;
            burnS += boiler.Burning ? SampleS : 0;
            if (rig.Controller.Faults.Gravest != Fault.None)
            {
                faults.UnionWith(rig.FaultNames);
            }
        }

        return new(
            boiler.Lightings - lightings, boiler.FuelKg - fuelKg, (boiler.Totals.DeliveredKj - deliveredKj) / 3600, burnS / 3600,
            room.Value, roomMinC, coldKs / 3600, [.. faults]);
    }

    /// <summary>The heat that holds the same house at 21 degC in the same weather: kW for each hour.</summary>
    internal static double[] LoadKwByHour(int days, int seed = 1)
    {
        const int StepsPerHour = 60;
        const double StepS = 3600 / StepsPerHour;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(days);
        Weather weather = Weather.Season(days, seed);
        House house = new(weather.At(0).OutdoorC);
        double[] loadKw = new double[days * 24];
        for (int step = 0; step < loadKw.Length * StepsPerHour; step++)
        {
            (double outdoorC, double sun) = weather.At((double)step / StepsPerHour);
            double needKw = house.NeedKw(outdoorC, sun, StepS);
            house.Step(needKw, outdoorC, sun, StepS);
            loadKw[step / StepsPerHour] += needKw / StepsPerHour;
        }

        return loadKw;
    }
}
