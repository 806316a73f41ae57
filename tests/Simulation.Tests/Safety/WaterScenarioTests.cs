namespace BoilerController.Simulation.Tests;

public class WaterScenarioTests
{
    [Theory]
    [InlineData("water-sensor-broken", "water-sensor")]
    [InlineData("limiter-open", "limiter-open")]
    [InlineData("door-open", "door-open")]
    public void FeedStopsWithinTwoSecondsAndThePumpRuns(string scenario, string fault)
    {
        Watched run = new Watched(scenario).After(240);

        Assert.InRange((run.LastFeed - Watched.Strike).TotalSeconds, -6, 2);
        Assert.True(run.Rig.Driven.Pump);
        run.AssertNamedWithin(fault, 4);
    }

    [Fact]
    public void BurningGoesOnByItselfOnceTheDoorIsShut() => new Watched("door-open").ToEnd().AssertHeating();

    [Fact]
    public void WaterOverNinetyFiveStopsTheFeedUntilItHasCooled()
    {
        Watched run = new Watched("overheat").After(15 * 60);
        Assert.True(run.Boiler.WaterC > 95);
        Assert.Contains("overheat", run.Rig.FaultNames);
        Assert.True(run.Rig.Driven.Pump);

        run.ToEnd().AssertHeating();
    }

    [Fact]
    public void OnlyAResetAfterTheLimiterHasClosedEndsItsLockout()
    {
        Watched run = new Watched("limiter-open").After(60);
        Rig rig = run.Rig;
        Assert.Equal("the limiter is still open", rig.Controller.Acknowledgements.Reset());

        run.Boiler.Lift(Defect.LimiterOpen);
        rig.Set("boiler.enabled", "off");
        run.Boiler.Demand = false;
        run.After(120);
        rig.Set("boiler.enabled", "on");
        run.Boiler.Demand = true;
        run.After(130).Rig.CutPower();
        rig.RestorePower();
        Assert.Equal("lockout", run.After(1200).Rig.PhaseName);

        Assert.Null(rig.Controller.Acknowledgements.Reset());
        run.ToEnd().AssertHeating();
    }

    [Theory]
    [InlineData(false, 70)]
    [InlineData(false, 5)]
    [InlineData(true, 70)]
    [InlineData(true, 35)]
    public void ASensorOutOfItsPocketIsFoundBeforeTheWaterBoils(bool returnSensorBroken, double loadPct)
    {
        for (int seed = 1; seed <= 3; seed++)
        {
            Watched run = Watched.OnAnyBoiler("water-sensor-loose", seed).After(0);
            run.Boiler.LoadKw = loadPct / 4;
            if (returnSensorBroken)
            {
                run.Boiler.Inject(Defect.ReturnSensorBroken);
            }

            run.After(3600).AssertNamedWithin("water-sensor-loose", 1200);
            Assert.Equal("lockout", run.Rig.PhaseName);
            Assert.True(run.Rig.Driven.Pump);
            Assert.True(run.Figures.WaterCMax < 100);
        }
    }

    [Fact]
    public void ASensorLeftOutOfAColdBoilerIsFound()
    {
        Watched run = new(ScenarioCatalogue.Named("cold-start") with { LoadPct = 10 });
        run.Boiler.Inject(Defect.WaterSensorLoose);

        Assert.Equal(["water-sensor-loose"], run.To(TimeSpan.FromHours(1)).Rig.FaultNames);
        Assert.True(run.Figures.WaterCMax < 70);
    }

    [Theory]
    [InlineData("75")]
    [InlineData("85")]
    public void WaterStaysUnderBoilingWhenTheLoadVanishesAtFullOutput(string setpoint)
    {
        Scenario scenario = ScenarioCatalogue.Named("load-lost");
        Watched run = new(scenario with
        {
            Spec = scenario.Spec with { FeedFactor = 1.25, BedLagS = 190, CapacityKjPerK = 525 },
            Settings = [("water.setpoint", setpoint)],
        });

        Assert.True(run.After(0).Boiler.LastSecond.BurntKj > 24);
        Assert.InRange(run.ToEnd().Figures.WaterCMax, 80, 99);
        Assert.False(run.Boiler.Burning);
    }

    [Fact]
    public void FrostLightsTheBurnerWithoutDemand()
    {
        Watched run = new("frost");
        double coldestC = 99;
        run.Rig.SecondPassed += rig => coldestC = Math.Min(coldestC, rig.Boiler.WaterC);

        Assert.Equal(["water-frost"], run.ToEnd().EverNamed);
        Assert.InRange(coldestC, 3, 5);
        Assert.True(run.Figures.WaterCMax > 25);
    }
}
