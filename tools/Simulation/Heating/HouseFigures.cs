namespace BoilerController.Simulation;

/// <summary>What heating a house cost, and how warm it was. By the simulator's truth.</summary>
/// <param name="Starts">Flames lit, by the igniter or from embers.</param>
/// <param name="FuelKg">Pellets fed.</param>
/// <param name="DeliveredKwh">Heat that left the boiler for the system.</param>
/// <param name="BurnHours">Time with a flame.</param>
/// <param name="RoomMeanC">The rooms' mean.</param>
/// <param name="RoomMinC">The rooms at their coldest.</param>
/// <param name="ColdKh">Kelvin-hours that the rooms spent under 20 degC.</param>
/// <param name="Faults">The faults that stood at any of the samples, which are 10 s apart.</param>
internal sealed record HouseFigures(
    int Starts, double FuelKg, double DeliveredKwh, double BurnHours, double RoomMeanC, double RoomMinC, double ColdKh, IReadOnlyList<string> Faults)
{
    private const double ColdC = 20;
    private const int SampleS = 10;

    /// <summary>Lets time pass, and gives the figures of that time.</summary>
    internal static HouseFigures Run(Rig rig, Plant plant, TimeSpan duration)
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
}
