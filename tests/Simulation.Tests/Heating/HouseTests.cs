using Xunit.Abstractions;

namespace BoilerController.Simulation.Tests;

public class HouseTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(1, 0, false, 120, 0)]
    [InlineData(2, 0, true, 0, -8)]
    [InlineData(3, 0, true, 90, 8)]
    [InlineData(4, 1000, false, 0, 3)]
    [InlineData(5, 500, false, 150, 10)]
    [InlineData(6, 1000, true, 120, -8)]
    [InlineData(7, 2000, true, 120, 5)]
    [InlineData(8, 500, true, 0, 0)]
    public void EveryLayoutHeatsWellOnADifferingBoilerAndLosesNoEnergy(int seed, double bufferLitres, bool tank, double mixerRunS, double outdoorC)
    {
        Home home = new(new() { BufferLitres = bufferLitres, Tank = tank, MixerRunS = mixerRunS, StartC = 55 }, outdoorC, BoilerSpec.Random(seed), seed);
        home.Rig.Set("weather.enabled", seed % 2 == 0 ? "on" : "off");
        home.Rig.Set("grate.after-time", "240");
        double storedKj = home.Plant.StoredKj;
        BurnFigures burn = new(home.Rig);

        // Boiler and radiators begin cold, and the rooms with them.
        home.Run(4);
        HouseFigures result = home.Run(20);
        output.WriteLine($"{result} O2 {burn.O2RmsPct:F2}, CO {burn.CoMeanMg:F0}, water up to {burn.WaterCMax:F1}, tap {home.Plant.HotWater?.DrawnCMin:F1}");

        Assert.Empty(home.FaultsSeen);
        Assert.InRange(result.RoomMeanC, 20.5, 22);
        Assert.InRange(result.RoomMinC, 19, 21);
        Assert.InRange(burn.O2RmsPct, 0, 1);
        Assert.InRange(burn.WaterCMax, 60, 88);
        Assert.InRange(home.Plant.HotWater?.DrawnCMin ?? HotWater.TapC, HotWater.TapC, 70);
        Assert.Equal(home.Boiler.Totals.DeliveredKj, home.Plant.StoredKj - storedKj + home.Plant.SpentKj, tolerance: 0.1);
    }

    [Theory]
    [InlineData(30, "30")]
    [InlineData(90, "120")]
    [InlineData(150, "120")]
    [InlineData(300, "300")]
    public void TheValveHoldsTheReturnOverAColdBuffer(double trueRunS, string setRunS)
    {
        Home home = new(new() { BufferLitres = 2000, MixerRunS = trueRunS, StartC = 20 }, outdoorC: 0);
        home.Rig.Set("mixer.run-time", setRunS);
        home.Run(1);
        home.Rig.SecondPassed += rig => Assert.InRange(rig.Boiler.ReturnC, 52, 58);

        Assert.Equal(1.5, home.Run(1.5).BurnHours);
    }

    [Fact]
    public void TheSmallerFireOnABufferDoesNotStarveTheHouseInAHardFrost()
    {
        Home buffered = new(Home.Buffered, outdoorC: -15);
        Home direct = new(Home.Buffered with { BufferLitres = 0 }, outdoorC: -15);
        buffered.Run(8);
        direct.Run(8);
        (HouseFigures with, HouseFigures without) = (buffered.Run(16), direct.Run(16));
        output.WriteLine($"{with}\n{without}");

        Assert.InRange(with.RoomMeanC, without.RoomMeanC - 0.3, 22);
    }

    [Fact]
    public void AServiceMeasurementGetsItsOutputOnAWarmBuffer()
    {
        Home home = new(Home.Buffered, outdoorC: 8);
        home.RunUntil(rig => rig.Value("buffer_top_c") > 60 && rig.Value("output_pct") is > 0 and < 70, hours: 6);
        home.Rig.Controller.Bookkeeper.Measurement.Start(atFullOutput: true);
        home.Run(0.15);

        Assert.InRange(home.Rig.Value("output_pct") ?? 0, 95, 100);
        Assert.True(home.Rig.Driven.HeatingPump);
    }

    [Fact]
    public void ASummerDayGivesHotWaterAndNoHeating()
    {
        Rig rig = ScenarioCatalogue.Named("summer").Start();
        rig.Run(TimeSpan.FromHours(1));
        Plant plant = (Plant)rig.Boiler.Consumer;
        int heatingPumpS = 0;
        rig.SecondPassed += rig => heatingPumpS += rig.Driven.HeatingPump ? 1 : 0;
        rig.Run(TimeSpan.FromHours(25));

        Assert.Equal(Exercise.PumpS, heatingPumpS);
        Assert.InRange(plant.HotWater!.DrawnCMin, HotWater.TapC, 70);
    }

    [Fact]
    public void TheWeatherLowersTheWaterAndTheHouseStaysWarm()
    {
        Home home = new(new(), outdoorC: 8);
        home.Rig.Set("weather.enabled", "on");
        BurnFigures burn = new(home.Rig);
        home.Run(2);

        Assert.InRange(home.Run(8).RoomMinC, 20, 21);
        Assert.InRange(burn.WaterCMax, 55, 68);
    }

    [Fact]
    public void TheWholeSystemWorksThroughTheChipsAndDrivers()
    {
        Home home = new(Home.Complete, outdoorC: 0, wiring: new ChipWiring());
        home.Rig.Set("weather.enabled", "on");
        home.Run(4);

        Assert.Empty(home.FaultsSeen);
        Assert.InRange(home.Rig.Value("tank_c") ?? 0, 55, 66);
        Assert.InRange(home.Plant.House.RoomC, 19.5, 22);
    }
}
