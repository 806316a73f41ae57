namespace BoilerController.Simulation.Tests;

public class PowerAndClockScenarioTests
{
    [Theory]
    [InlineData("power-cut")]
    [InlineData("power-cut-long")]
    [InlineData("power-cut-igniting")]
    public void AfterAPowerCutItHeatsAgainByItself(string scenario)
    {
        for (int seed = 1; seed <= 4; seed++)
        {
            Watched run = Watched.OnAnyBoiler(scenario, seed).ToEnd();

            run.AssertHeating();
            Assert.Empty(run.Rig.FaultNames);
        }
    }

    [Fact]
    public void AFireThatOutlivesAShortCutIsPurgedFoundAndFedAgain()
    {
        Watched run = new Watched("power-cut").After(60 + 40);
        Assert.Equal("purge", run.Rig.PhaseName);
        Assert.True(run.Rig.Driven.FanPermille >= 700);
        Assert.True(run.LastFeed <= Watched.Strike);

        Assert.Equal("run", run.After(600).Rig.PhaseName);
        Assert.Equal(1, run.Figures.Starts);
    }

    [Theory]
    [InlineData("clock-wraps")]
    [InlineData("clock-stalls")]
    public void TheClockWrappingOrStandingChangesNothing(string scenario)
    {
        Watched upset = new Watched(scenario).ToEnd();
        Watched calm = new Watched("cold-start").To(upset.Rig.Elapsed);

        Assert.Equal((calm.Boiler.FuelKg, calm.Boiler.WaterC, calm.Boiler.O2DryPct), (upset.Boiler.FuelKg, upset.Boiler.WaterC, upset.Boiler.O2DryPct));
    }

    [Theory]
    [InlineData("clock-jumps")]
    [InlineData("late-ticks")]
    public void AJumpingClockOrLateTicksAddNoFuel(string scenario)
    {
        Watched run = new Watched(scenario).After(0);
        BurnFigures since = new(run.Rig);

        run.ToEnd().AssertHeating();
        Assert.Empty(run.EverNamed);
        Assert.InRange(since.WaterCMax, 75, 77);
        Assert.Equal(0, since.StarvedS);
    }

    [Fact]
    public void ALateTickEndsThePulseThatItOverran()
    {
        Watched run = new Watched("cold-start").After(0);
        Rig rig = run.Rig;
        rig.RunUntil(r => !r.Driven.Auger, TimeSpan.FromSeconds(6));
        Assert.True(rig.RunUntil(r => r.Driven.Auger, TimeSpan.FromSeconds(6)));
        rig.Run(TimeSpan.FromSeconds(1));
        Assert.True(rig.Driven.Auger);

        rig.StallFirmware(TimeSpan.FromMilliseconds(800));
        rig.Run(TimeSpan.FromMilliseconds(800));

        Assert.False(rig.Driven.Auger);
    }

    [Fact]
    public void AHungFirmwareIsCutOffByTheWatchdog()
    {
        Rig rig = ScenarioCatalogue.Named("firmware-hangs").Start(wiring: new ChipWiring());
        rig.Run(Watched.Strike + TimeSpan.FromSeconds(3));
        double fedKg = rig.Boiler.FuelKg;

        rig.Run(TimeSpan.FromMinutes(20));

        Assert.InRange(rig.Boiler.FuelKg - fedKg, 0, 0.005);
        Assert.Contains("watchdog-tripped", rig.FaultNames);
    }
}
