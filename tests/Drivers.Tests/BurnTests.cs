using BoilerController.Simulation;
using Xunit.Abstractions;

namespace BoilerController.Tests;

/// <summary>The whole chain: boiler, chip models, drivers, controller, and back.</summary>
public class BurnTests(ITestOutputHelper output)
{
    private static readonly Dictionary<string, Action<Max31865Model>> TemperatureFaults = new()
    {
        ["open"] = chip => chip.ForcedOhm = 1e9,
        ["short"] = chip => chip.ForcedOhm = 0,
        ["absent"] = chip => chip.StuckReply = 0xFF,
        ["overvoltage"] = chip => chip.Overvoltage = true,
    };

    public static TheoryData<string> ProbeFaults => GasTests.ProbeFaultNames;

    public static TheoryData<string> TemperatureFaultNames => [.. TemperatureFaults.Keys];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void FourHoursThroughTheChipsMatchFourHoursWithoutThem(int seed)
    {
        ChipWiring chips = new();
        BurnFigures direct = FourHours(new DirectWiring(), seed);
        BurnFigures real = FourHours(chips, seed);
        Assert.Equal((1, 1), (direct.Starts, real.Starts));
        Assert.Equal(direct.RunS, real.RunS, 60.0);
        Assert.Equal(direct.O2MeanPct, real.O2MeanPct, 0.1);
        Assert.Equal(direct.O2RmsPct, real.O2RmsPct, 0.05);
        Assert.Equal(direct.WaterRmsK, real.WaterRmsK, 0.1);
        Assert.Equal(direct.ShownStackLossPct, real.ShownStackLossPct, 0.1);
        Assert.InRange(real.CoMeanMg / direct.CoMeanMg, 0.9, 1.1);
        Assert.InRange(real.FanTravelPerMin / direct.FanTravelPerMin, 0.9, 1.1);
        Assert.Null(chips.ProbeBreach);
    }

    [Fact]
    public void AnAgedProbeIsCalibratedInTheFirstPurge()
    {
        ChipWiring chips = new();
        chips.Cj125.Probe.Signal = 0.85;
        Rig rig = Burning(chips);
        Assert.Equal(85, rig.Value("probe_signal_pct").Value, 0.5);
        Assert.Equal(rig.Boiler.Signals.O2WetPct.Value, rig.Value("o2_wet_pct").Value, 0.4);
    }

    [Theory]
    [MemberData(nameof(TemperatureFaultNames))]
    public void AWaterFaultStopsTheFuelAndRunsThePumpWithinASecond(string fault)
    {
        ChipWiring chips = new();
        Rig rig = Burning(chips);
        Assert.True(rig.RunUntil(r => r.Driven.Auger, TimeSpan.FromMinutes(1)));
        TemperatureFaults[fault](chips.Water);
        rig.Run(TimeSpan.FromSeconds(1));
        AssertNoFireIsFed(rig, "water-sensor");
    }

    [Theory]
    [MemberData(nameof(TemperatureFaultNames))]
    public void AnotherTemperaturesFaultIsNamedAndTheFireBurnsOn(string fault)
    {
        foreach (string sensor in new[] { "flue", "return", "air", "feeder" })
        {
            ChipWiring chips = new();
            Rig rig = Burning(chips);
            TemperatureFaults[fault](sensor switch { "flue" => chips.Flue, "return" => chips.Return, "air" => chips.Air, _ => chips.Feeder });
            AssertBurnsOn(rig, $"{sensor}-sensor");
        }
    }

    [Theory]
    [MemberData(nameof(ProbeFaults))]
    public void AProbeFaultIsNamedAndTheFireBurnsOnWithAirToSpare(string fault)
    {
        ChipWiring chips = new();
        Rig rig = Burning(chips, coCell: false);
        GasTests.ProbeFaults[fault].Break(chips);
        AssertBurnsOn(rig, "o2-sensor");
        Assert.Null(chips.ProbeBreach);
    }

    [Fact]
    public void ABrokenCoLoopOrPanelIsNamedAndTheFireBurnsOn()
    {
        ChipWiring chips = new();
        Rig rig = Burning(chips);
        chips.ForcedCoMilliA = 0;
        AssertBurnsOn(rig, "co-sensor");
        (chips.ForcedCoMilliA, chips.Display.Absent, chips.Expander.Absent) = (null, true, true);
        AssertBurnsOn(rig, "display-failed");
    }

    [Fact]
    public void ADeadSpiBusStopsTheFire()
    {
        ChipWiring chips = new();
        Rig rig = Burning(chips);
        Array.ForEach<SpiChip>([chips.Flue, chips.Water, chips.Return, chips.Air, chips.Feeder, chips.Cj125], chip => chip.StuckReply = 0);
        rig.Run(TimeSpan.FromSeconds(1));
        AssertNoFireIsFed(rig, "water-sensor");
        Assert.False(rig.Driven.ProbeHeater);
    }

    [Fact]
    public void AHungProcessorIsCutOffAndSaysSoWhenItWakes()
    {
        ChipWiring chips = new();
        Rig rig = Burning(chips);
        Assert.True(rig.RunUntil(r => r.Driven.Auger, TimeSpan.FromMinutes(1)));
        rig.StallFirmware(TimeSpan.FromSeconds(30));
        rig.Run(TimeSpan.FromSeconds(1.7));
        AssertNoFireIsFed(rig, "watchdog-tripped");
        Assert.Null(chips.ProbeBreach);
    }

    [Fact]
    public void APowerCutInABurnRaisesNoSensorFaultAndSparesTheProbe()
    {
        ChipWiring chips = new();
        Rig rig = Burning(chips);
        rig.CutPower();
        rig.Run(TimeSpan.FromSeconds(20));
        rig.RestorePower();
        Assert.False(rig.RunUntil(r => r.Controller.Faults.Gravest != Fault.None, TimeSpan.FromMinutes(3)), string.Join(' ', rig.FaultNames));
        Assert.Null(chips.ProbeBreach);
    }

    private static Rig Burning(ChipWiring chips, bool coCell = true)
    {
        Rig rig = new(new Boiler { LoadKw = 18 }, chips);
        rig.Set("co.sensor", coCell ? "on" : "off");
        Assert.False(rig.RunUntil(r => r.Controller.Faults.Gravest != Fault.None, TimeSpan.FromMinutes(25)), string.Join(' ', rig.FaultNames));
        Assert.Equal(Phase.Run, rig.Phase);
        return rig;
    }

    private static void AssertNoFireIsFed(Rig rig, string fault)
    {
        Assert.False(rig.RunUntil(r => r.Driven.Auger || r.Driven.Igniter || !r.Driven.Pump, TimeSpan.FromMinutes(5)));
        Assert.Contains(fault, rig.FaultNames);
    }

    private static void AssertBurnsOn(Rig rig, string fault)
    {
        BurnFigures figures = new(rig);
        Assert.True(rig.RunUntil(r => r.FaultNames.Contains(fault), TimeSpan.FromSeconds(fault == "air-sensor" ? 22 : 10)));
        rig.Run(TimeSpan.FromMinutes(10));
        Assert.Equal([fault], rig.FaultNames);
        Assert.Equal((Phase.Run, 0), (rig.Phase, figures.StarvedS));
    }

    private BurnFigures FourHours(IWiring wiring, int seed)
    {
        Rig rig = new(new Boiler(seed: seed) { LoadKw = 18 }, wiring);
        BurnFigures f = new(rig);
        rig.Run(TimeSpan.FromHours(4));
        Assert.Empty(rig.FaultNames);
        output.WriteLine($"{wiring.GetType().Name}: O2 {f.O2MeanPct:F2} %, rms {f.O2RmsPct:F3}; water rms {f.WaterRmsK:F3} K; CO {f.CoMeanMg:F0}; fan {f.FanTravelPerMin:F2}");
        return f;
    }
}
