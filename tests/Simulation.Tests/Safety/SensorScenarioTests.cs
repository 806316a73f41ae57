namespace BoilerController.Simulation.Tests;

public class SensorScenarioTests
{
    private static readonly string[] FromTheProbe = ["o2_wet_pct", "o2_dry_pct", "stack_loss_pct", "co_loss_pct", "efficiency_pct"];

    [Theory]
    [InlineData("probe-broken")]
    [InlineData("probe-broken-cold")]
    public void WithoutAProbeItHeatsOnTheLeanSideAndShowsNoLosses(string scenario)
    {
        for (int seed = 1; seed <= 6; seed++)
        {
            Watched run = Watched.OnAnyBoiler(scenario, seed);
            run.Boiler.LoadKw = 13;
            run.After(600);
            BurnFigures blind = new(run.Rig);

            run.ToEnd().AssertHeating();
            Assert.Equal(["o2-sensor"], run.EverNamed);
            Assert.InRange(blind.O2MeanPct, 8.5, 17);
            Assert.All(FromTheProbe, name => Assert.Null(run.Rig.Value(name)));
        }
    }

    [Theory]
    [InlineData("probe-stuck", "o2-stuck")]
    [InlineData("probe-stuck-noisy", "o2-stuck")]
    [InlineData("probe-drifts-high", "o2-drift")]
    [InlineData("probe-drifts-low", "o2-drift")]
    public void ALyingProbeIsFoundInFifteenMinutesAndNeverStarvesTheFire(string scenario, string fault)
    {
        for (int seed = 1; seed <= 6; seed++)
        {
            AssertFound(Watched.OnAnyBoiler(scenario, seed), fault);
        }
    }

    [Theory]
    [InlineData(1.2)]
    [InlineData(4)]
    [InlineData(9.5)]
    [InlineData(13)]
    [InlineData(20.7)]
    public void AProbeThatJumpsAndSticksIsFound(double wetPct)
    {
        Watched run = new("probe-stuck-noisy");
        run.Boiler.Sensors.StuckWetPct = wetPct;

        AssertFound(run, "o2-stuck");
    }

    // The curve can name a drift only once it has settled, 20 minutes into the run. docs/safety.md states that limit.
    [Theory]
    [InlineData(2, 27, 330)]
    [InlineData(20, 15, 180)]
    public void AProbeThatDriftsSoonAfterTheFirstStartIsFound(int afterMin, int foundMin, int starvedS)
    {
        for (int seed = 1; seed <= 6; seed++)
        {
            Rig rig = new(new Boiler(BoilerSpec.Random(seed), seed));
            rig.RunUntil(started => started.Phase == Phase.Run, TimeSpan.FromMinutes(30));
            rig.Run(TimeSpan.FromMinutes(afterMin));
            rig.Boiler.Inject(Defect.ProbeDriftsHigh);
            BurnFigures since = new(rig);

            Assert.True(rig.RunUntil(drifting => drifting.Controller.Faults.Active[(int)Fault.O2Drift], TimeSpan.FromMinutes(foundMin)));
            rig.Run(TimeSpan.FromMinutes(45));
            Assert.InRange(since.StarvedS, 0, starvedS);
        }
    }

    [Fact]
    public void AProbeThatComesBackIsTrustedAgain()
    {
        Watched run = new Watched("probe-stuck").After(900);
        run.Boiler.Lift(Defect.ProbeStuck);

        Assert.Empty(run.After(1800).Rig.FaultNames);
        Assert.NotNull(run.Rig.Value("o2_dry_pct"));
    }

    [Fact]
    public void AProbeStuckAtAFiresReadingDoesNotPassForAFlame()
    {
        Watched run = new("igniter-dead");
        run.Boiler.Sensors.StuckWetPct = 7;
        run.Rig.At(TimeSpan.FromMinutes(4), rig => rig.Boiler.Inject(Defect.ProbeStuckNoisy));

        Assert.Contains("ignition-failed", run.ToEnd().Rig.FaultNames);
        Assert.Equal(0, run.Figures.RunS);
    }

    [Theory]
    [InlineData("flue-sensor-broken", "flue-sensor", "stack_loss_pct")]
    [InlineData("air-sensor-broken", "air-sensor", "stack_loss_pct")]
    [InlineData("return-sensor-broken", "return-sensor", "return_c")]
    [InlineData("feeder-sensor-broken", "feeder-sensor", "feeder_c")]
    [InlineData("co-cell-broken", "co-sensor", "co_cell_ppm")]
    public void ALesserSensorIsNamedAndHeatingGoesOn(string scenario, string fault, string absent)
    {
        Watched run = new(scenario);
        Assert.NotNull(run.After(-1).Rig.Value(absent));

        run.ToEnd().AssertHeating();
        run.AssertNamedWithin(fault, 4);
        Assert.Equal([fault], run.EverNamed);
        Assert.Null(run.Rig.Value(absent));
    }

    [Fact]
    public void WithNothingToSeeTheFlameByItStops()
    {
        Watched run = new Watched("probe-broken").After(0);
        run.Boiler.Inject(Defect.FlueSensorBroken);

        run.ToEnd().AssertNamedWithin("flame-unwatched", 10);
        Assert.InRange((run.LastFeed - Watched.Strike).TotalSeconds, 0, 10);
    }

    private static void AssertFound(Watched run, string fault)
    {
        run.After(0);
        BurnFigures since = new(run.Rig);

        run.ToEnd().AssertNamedWithin(fault, 15 * 60);
        Assert.InRange(since.StarvedS, 0, 180);
        Assert.Equal("run", run.Rig.PhaseName);
        Assert.Null(run.Rig.Value("o2_dry_pct"));
    }
}
