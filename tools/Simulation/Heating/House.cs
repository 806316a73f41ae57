namespace BoilerController.Simulation;

/// <summary>A masonry house that needs about 17 kW at -15 degC: quick rooms, slow walls, and an on/off thermostat.</summary>
internal sealed class House(double startOutdoorC)
{
    internal const double WantedC = 21;

    private const double ThermostatBandK = 0.5;
    private const double RoomKjPerK = 6000;
    private const double WallsKjPerK = 80_000;
    private const double RoomToWallsKwPerK = 2.5;
    private const double RoomToOutdoorsKwPerK = 0.23;
    private const double WallsToOutdoorsKwPerK = 0.3;
    private const double PeopleKw = 0.6;
    private const double SunKw = 3;

    private double _wallsC = double.Lerp(WantedC, startOutdoorC, WallsToOutdoorsKwPerK / (WallsToOutdoorsKwPerK + RoomToWallsKwPerK));

    internal double RoomC { get; private set; } = WantedC;

    /// <summary>The thermostat's contact, which switches half a kelvin either side of <see cref="WantedC"/>.</summary>
    internal bool Calling { get; private set; } = true;

    internal double StoredKj => (RoomKjPerK * RoomC) + (WallsKjPerK * _wallsC);

    /// <summary>What has left for outdoors, less what people and sun have brought.</summary>
    internal double LostKj { get; private set; }

    /// <summary>The heating that holds a house at <see cref="WantedC"/> in this weather: kW for each hour.</summary>
    internal static double[] NeedKwByHour(Weather weather, int hours)
    {
        const int StepsPerHour = 60;
        const double StepS = 3600 / StepsPerHour;
        House house = new(weather.At(0).OutdoorC);
        double[] needKw = new double[hours];
        for (int step = 0; step < hours * StepsPerHour; step++)
        {
            (double outdoorC, double sun) = weather.At((double)step / StepsPerHour);
            double heatKw = house.NeedKw(outdoorC, sun, StepS);
            house.Step(heatKw, outdoorC, sun, StepS);
            needKw[step / StepsPerHour] += heatKw / StepsPerHour;
        }

        return needKw;
    }

    internal void Step(double heatKw, double outdoorC, double sun, double seconds = 1)
    {
        double roomLossKw = RoomLossKw(outdoorC, sun);
        double toWallsKw = RoomToWallsKwPerK * (RoomC - _wallsC);
        double wallsLossKw = WallsToOutdoorsKwPerK * (_wallsC - outdoorC);
        RoomC += (heatKw - roomLossKw - toWallsKw) * seconds / RoomKjPerK;
        _wallsC += (toWallsKw - wallsLossKw) * seconds / WallsKjPerK;
        LostKj += (roomLossKw + wallsLossKw) * seconds;
        Calling = RoomC < WantedC + (Calling ? ThermostatBandK : -ThermostatBandK);
    }

    private double NeedKw(double outdoorC, double sun, double seconds) =>
        Math.Max(0, ((WantedC - RoomC) * RoomKjPerK / seconds) + RoomLossKw(outdoorC, sun) + (RoomToWallsKwPerK * (RoomC - _wallsC)));

    private double RoomLossKw(double outdoorC, double sun) => (RoomToOutdoorsKwPerK * (RoomC - outdoorC)) - PeopleKw - (SunKw * sun);
}
