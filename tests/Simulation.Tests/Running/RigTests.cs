namespace BoilerController.Simulation.Tests;

public class RigTests
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    public static TheoryData<string> ScenarioNames => [.. ScenarioCatalogue.All.Select(scenario => scenario.Name)];

    [Theory]
    [MemberData(nameof(ScenarioNames))]
    public void AScenarioIsFoundByItsNameStartsAndOutlastsItsEvents(string name)
    {
        Scenario scenario = Assert.Single(ScenarioCatalogue.All, other => other.Name == name);
        scenario.Start().Run(Second);

        Assert.Same(scenario, ScenarioCatalogue.Find(name));
        Assert.All(scenario.Events, happening => Assert.InRange(happening.AtMin, 0, (scenario.Hours * 60) - 30));
    }

    [Fact]
    public void AMakersDefaultsReachTheController()
    {
        SettingTable settings = new();
        settings.SetDefault("water.setpoint", "66");
        Rig rig = new(settings: settings);
        rig.Run(2 * Second);

        Assert.Equal(66, rig.Value("setpoint_c"));
        Assert.Null(rig.Value("efficiency_pct"));
        Assert.Throws<ArgumentException>(() => rig.Value("nothing"));
        Assert.Throws<ArgumentException>(() => rig.Set("water.setpoint", "120"));
    }

    [Fact]
    public void DefaultsThatTheConsoleWouldRefuseAreRefused()
    {
        SettingTable settings = new();
        settings.SetDefault("auger.rate", "90");

        Assert.Contains("auger.rate", Assert.Throws<ArgumentException>(() => new Rig(settings: settings)).Message, StringComparison.Ordinal);
        settings.SetDefault("boiler.fuel-rate", "5.4");
        Assert.True(new Rig(settings: settings).Powered);
    }

    [Fact]
    public void TheManualsExampleHolds()
    {
        SettingTable settings = new();
        settings.SetDefault("water.setpoint", "70");
        Rig rig = new(new Boiler(BoilerSpec.Random(seed: 7)), settings: settings);
        rig.Run(TimeSpan.FromHours(2));
        Assert.True(rig.Boiler.Burning);

        rig.Boiler.Inject(Defect.FanStalled);
        rig.Run(TimeSpan.FromSeconds(15));
        Assert.False(rig.RunUntil(r => r.Driven.Auger, TimeSpan.FromHours(1)));
    }

    [Fact]
    public void APowerCutKillsTheOutputsAndKeepsOnlyWhatWasStored()
    {
        Rig rig = new(uptimeMs: 5000);
        int firmwares = 0;
        rig.Attach(_ => firmwares++);
        rig.Set("water.setpoint", "70");
        Assert.True(rig.RunUntil(rig => rig.Driven.Auger, 300 * Second));
        rig.Set("water.setpoint", "80");

        rig.CutPower();
        rig.Run(10 * Second);
        Assert.False(rig.Driven.Auger || rig.Driven.FanPermille > 0);

        rig.RestorePower();
        rig.Run(2 * Second);
        Assert.Equal((70, 2, 2000u), (rig.Value("setpoint_c"), firmwares, rig.ClockMs));
    }

    [Fact]
    public void StorageThatLosesPowerTearsOneWriteAndStopsTheRig()
    {
        Rig rig = new();
        rig.Run(5 * Second);
        long before = rig.Storage.BytesWritten;
        rig.Storage.LosePowerAfter(7);
        rig.Set("water.setpoint", "70");

        Assert.True(rig.RunUntil(rig => !rig.Powered, 5 * Second));
        Assert.Equal(7, rig.Storage.BytesWritten - before);
    }

    [Fact]
    public void TheProbeGivesAReading35SecondsAfterItsHeaterStarts()
    {
        Rig rig = new();
        Assert.True(rig.RunUntil(rig => rig.Driven.ProbeHeater, 10 * Second));
        TimeSpan heatedAt = rig.Elapsed;

        Assert.True(rig.RunUntil(rig => rig.Controller.Readings.O2WetCentiPct.Valid, 60 * Second));
        Assert.Equal(35 * Second, rig.Elapsed - heatedAt);
    }

    [Fact]
    public void TheWatchdogCutsTheAugerOfAHungFirmware()
    {
        Rig rig = new();
        Assert.True(rig.RunUntil(rig => rig.Driven.Auger, 300 * Second));
        rig.StallFirmware(60 * Second);

        rig.Run(Second);
        Assert.True(rig.Driven.Auger);
        rig.Run(Second);
        Assert.False(rig.Driven.Auger);
    }

    [Fact]
    public void AFrozenClockLosesExactlyThatTime()
    {
        Rig rig = new(uptimeMs: uint.MaxValue - 999);
        rig.At(2 * Second, rig => rig.FreezeClock(3 * Second));
        rig.Run(10 * Second);

        Assert.Equal(6000u, rig.ClockMs);
    }

    [Fact]
    public void BurnFiguresAreMeansOverTheSecondsInRun()
    {
        Boiler boiler = OpenLoop.AtFullOutput().Boiler;
        BurnFigures figures = new(boiler);
        figures.AddIdle();
        Assert.Equal(double.NaN, figures.O2RmsPct);

        figures.AddRunning(boiler.O2DryPct + 1, boiler.WaterC - 2, 500, 6);
        figures.AddRunning(boiler.O2DryPct - 7, boiler.WaterC + 2, 510, null);

        Assert.Equal(5, figures.O2RmsPct, 1e-9);
        Assert.Equal(2, figures.WaterRmsK, 1e-9);
        Assert.Equal(30, figures.FanTravelPerMin, 1e-9);
        Assert.Equal(6, figures.ShownStackLossPct, 1e-9);
        Assert.Equal((2, 0, 0), (figures.RunS, figures.Starts, figures.FuelKg));
    }
}
