namespace BoilerController.Simulation.Tests;

public class HeatingSafetyTests
{
    private static readonly string[] AllOn =
        ["buffer.enabled=on", "tank.enabled=on", "mixer.enabled=on", "weather.enabled=on", "cycle.pause=30", "pump.exercise=1", "grate.after-time=15"];

    private static readonly string[] AllOff =
        ["buffer.enabled=off", "tank.enabled=off", "mixer.enabled=off", "weather.enabled=off", "cycle.pause=off", "pump.exercise=off", "grate.after-time=off"];

    [Theory]
    [InlineData(Defect.LimiterOpen)]
    [InlineData(Defect.WaterSensorBroken)]
    [InlineData(Defect.WaterSensorLoose)]
    public void EveryWayOutOpensWhenTheBoilerMayBeTooHot(Defect defect)
    {
        Home home = new(Home.Complete with { StartC = 20 }, outdoorC: 25);
        home.Rig.Set("weather.enabled", "on");
        home.Run(0.75);
        Assert.True(home.Boiler.Burning && !home.Rig.Driven.HeatingPump && home.Plant.MixerOpening < 0.6);

        home.Boiler.Inject(defect);
        home.Run(0.25);

        Assert.False(home.Boiler.Burning);
        Assert.True(home.Rig.Driven.Pump && home.Rig.Driven.HeatingPump);
        Assert.Equal(1, home.Plant.MixerOpening);
    }

    [Theory]
    [InlineData("load-lost", 1000)]
    [InlineData("load-lost", 0)]
    [InlineData("water-sensor-loose", 300)]
    [InlineData("power-cut", 1000)]
    [InlineData("power-cut-long", 0)]
    [InlineData("firmware-hangs", 300)]
    public void TheSafetyRulesHoldWithEveryPartOn(string scenario, int bufferLitres)
    {
        Watched run = Watched.OnAnyBoiler(scenario, seed: 3);
        Plumb(run.Rig, Home.Complete with { BufferLitres = bufferLitres, StartC = 20 }, outdoorC: -10);
        Assert.True(run.After(0).Boiler.Burning);

        Assert.InRange(run.ToEnd().Figures.WaterCMax, 60, 95);
    }

    [Fact]
    public void FrostLightsTheBurnerAndMovesTheWaterThoughTheSystemWantsNoHeat()
    {
        Watched run = new("frost");
        Plant plant = Plumb(run.Rig, Home.Buffered with { StartC = 8 }, outdoorC: 25);

        Assert.True(run.Rig.RunUntil(rig => rig.Boiler.Burning || rig.Boiler.WaterC < 2, TimeSpan.FromHours(8)));
        Assert.True(run.Boiler.Burning && run.Rig.Driven is { Pump: true, HeatingPump: true });
        Assert.Equal(1, plant.MixerOpening);
        Assert.Equal(["water-frost"], run.EverNamed);
    }

    [Fact]
    public void HotWaterIsDumpedThoughNobodyWantsHeatButTheTankIsNotOverheated()
    {
        HeatingBench bench = new("tank.enabled=on", "mixer.enabled=on");
        bench.Readings.Demand = false;
        bench.Water(879, 400);
        Assert.Equal(0, bench.Run(20, () => bench.Outputs.HeatingPump || bench.Outputs.TankPump || bench.Outputs.MixerOpen));

        bench.Water(880, 400);
        bench.Run(2);
        Assert.True(bench.Outputs is { Pump: true, HeatingPump: true, MixerOpen: true });

        bench.Settle();
        Assert.Equal(600, bench.Run(600, () => bench.Outputs is { Pump: true, HeatingPump: true, TankPump: true, MixerOpen: true }));

        bench.Readings.TankDeciC.Set(HotWaterTank.DumpMaxDeciC);
        bench.Settle();
        Assert.True(bench.Outputs is { Pump: true, HeatingPump: true, TankPump: false });
    }

    [Fact]
    public void TheValveOpensWithoutItsSensor()
    {
        Home home = new(Home.Buffered, outdoorC: 0);
        home.Run(0.75);
        home.Boiler.Inject(Defect.ReturnSensorBroken);
        home.Run(0.05);

        Assert.Equal(1, home.Plant.MixerOpening);
        Assert.InRange(home.Run(6).RoomMeanC, 20, 22);
        Assert.Equal(["return-sensor"], home.FaultsSeen);
    }

    [Theory]
    [InlineData((int)PlantSensors.BufferTop, "buffer-sensor")]
    [InlineData((int)PlantSensors.BufferBottom, "buffer-sensor")]
    [InlineData((int)PlantSensors.Tank, "tank-sensor")]
    [InlineData((int)PlantSensors.Outdoor, "outdoor-sensor")]
    public void ABrokenSensorIsNamedAndTheHouseStaysWarm(int sensor, string fault)
    {
        Home home = new(Home.Complete with { StartC = 75 }, outdoorC: -5);
        home.Rig.Set("weather.enabled", "on");
        home.Run(0.2);
        home.Plant.Broken = (PlantSensors)sensor;

        Assert.InRange(home.Run(10).RoomMinC, 19.5, 22);
        Assert.Equal([fault], home.FaultsSeen);

        home.Plant.Broken = PlantSensors.None;
        home.Run(0.02);
        Assert.Empty(home.Rig.FaultNames);
    }

    [Theory]
    [InlineData(int.MinValue)]
    [InlineData(1201)]
    [InlineData(int.MaxValue)]
    public void AnImpossibleReadingIsAFaultAndIsNeverShown(int deciC)
    {
        HeatingBench bench = new(AllOn);
        bench.Buffer(deciC, deciC);
        bench.Readings.TankDeciC.Set(deciC);
        bench.Readings.OutdoorDeciC.Set(deciC);

        Assert.Equal(0, bench.Run(40, () => Enumerable.Range(HeatingValue.BufferTopDeciC, 5).Any(bench.Status.Has) || bench.Outputs.TankPump));
        Assert.Equal([Fault.BufferSensor, Fault.TankSensor, Fault.OutdoorSensor], bench.Faults.Standing().Select(row => row.Code));
        Assert.True(bench.Heating is { Demand: true, MayStart: true, SetpointDeciC: 750 });
    }

    [Theory]
    [InlineData(20)]
    [InlineData(25)]
    public void OneBadConversionIsRiddenOut(int afterS)
    {
        HeatingBench bench = new(AllOn);
        bench.Run(afterS);
        bench.Readings.TankDeciC.Invalidate(InvalidCause.Open);
        int upset = bench.Run(6, () => bench.Faults.Gravest != Fault.None || !bench.Status.Has(HeatingValue.TankDeciC));
        bench.Readings.TankDeciC.Set(600);

        Assert.Equal(0, upset + bench.Run(30, () => bench.Faults.Gravest != Fault.None));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(905)]
    public void PartsThatAreSwitchedOffLeaveNothingBehind(int afterS)
    {
        HeatingBench bench = new(AllOn);
        bench.Readings.TankDeciC.Set(300);
        bench.Readings.OutdoorDeciC.Invalidate(InvalidCause.Open);
        bench.Buffer(740, 400);
        bench.Enter(Phase.Run);
        bench.Run(afterS);
        bench.Set(AllOff);
        bench.Run(60);

        Assert.Equal(Fault.None, bench.Faults.Gravest);
        Assert.DoesNotContain(Enumerable.Range(HeatingValue.BufferTopDeciC, 20), bench.Status.Has);
        Assert.True(bench.Heating is { Demand: true, MayStart: true, SetpointDeciC: 750, OutputCapPermille: 1000, HoldCombustion: false });
        Assert.True(bench.Outputs is { Pump: true, HeatingPump: false, TankPump: false, MixerOpen: false, MixerClose: false, Grate: false });
    }

    [Fact]
    public void NoSettingsOrReadingsBreakTheLimits()
    {
        SettingInfo[] rows = [.. new SettingTable().Rows.OfType<SettingInfo>().Where(row => row.Id is (>= 70 and < 100) or OwnerSetting.WaterSetpointDeciC or BurnerSetting.PumpMinDeciC)];
        Dice dice = new(1, stream: 1);
        int Pick(int min, int max) => (int)Math.Floor(dice.Between(min, max + 1));
        HeatingBench bench = new();
        (bool wasOpening, bool wasClosing, int heldS) = (false, false, 0);
        for (int round = 0; round < 10_000; round++)
        {
            SettingInfo row = rows[Pick(0, rows.Length - 1)];
            bench.Set($"{row.Name}={row.Format(Pick(0, 1) == 0 ? row.Min : row.Max)}");
            bench.Water(Pick(0, 1000), Pick(0, 1000));
            bench.Buffer(Pick(-300, 1300), Pick(-300, 1300));
            bench.Readings.TankDeciC.Set(Pick(-300, 1300));
            bench.Readings.OutdoorDeciC.Set(Pick(-600, 700));
            bench.Enter(Pick(0, 1) == 0 ? Phase.Run : (Phase)Pick(0, 9));

            Assert.Equal(0, bench.Run(Pick(1, 60), () =>
            {
                Outputs outputs = bench.Outputs;
                bool reversed = (outputs.MixerOpen && (wasClosing || outputs.MixerClose)) || (outputs.MixerClose && wasOpening);
                (wasOpening, wasClosing, heldS) = (outputs.MixerOpen, outputs.MixerClose, bench.Heating.HoldCombustion ? heldS + 1 : 0);
                return reversed || heldS > 55 || bench.Heating.SetpointDeciC is < 500 or > 850;
            }));
        }
    }

    private static Plant Plumb(Rig rig, PlantSpec spec, double outdoorC)
    {
        Assert.All(AllOn, setting => rig.Set(setting.Split('=')[0], setting.Split('=')[1]));
        return new Plant(spec, Weather.Around(outdoorC)).Connect(rig);
    }
}
