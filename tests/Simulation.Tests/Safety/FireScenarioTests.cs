namespace BoilerController.Simulation.Tests;

public class FireScenarioTests
{
    [Fact]
    public void AStalledFanStopsTheFeedAndEndsInALockout()
    {
        Watched run = new Watched("fan-stalled").ToEnd();

        Assert.InRange((run.LastFeed - Watched.Strike).TotalSeconds, 0, 15);
        run.AssertNamedWithin("fan-stalled", 30);
        Assert.Contains("fan-failed", run.Rig.FaultNames);
    }

    [Fact]
    public void ADeadIgniterNeverOverfillsThePotAcrossResetsAndPowerCuts()
    {
        Watched run = new("igniter-dead");
        Rig rig = run.Rig;
        Random random = new(1);
        for (int round = 0; round < 6; round++)
        {
            for (int cut = 0; cut < round; cut++)
            {
                rig.Run(TimeSpan.FromSeconds(random.Next(60, 130)));
                rig.CutPower();
                rig.RestorePower();
            }

            Assert.True(rig.RunUntil(r => r.PhaseName == "lockout", TimeSpan.FromHours(1)));
            Assert.Contains("ignition-failed", rig.FaultNames);
            Assert.Null(rig.Controller.Acknowledgements.Reset());
            rig.Run(TimeSpan.FromSeconds(2));
        }

        Assert.InRange(run.Figures.UnlitGMax, 400, 600);
    }

    [Fact]
    public void ConfirmingAnEmptiedPotAllowsANewCharge()
    {
        Watched run = new Watched("hopper-empty").ToEnd();
        run.Boiler.Lift(Defect.HopperEmpty);
        Assert.Contains("ignition-pot-full", run.Rig.FaultNames);

        Assert.Null(run.Rig.Controller.Acknowledgements.PotEmptied());
        Assert.Null(run.Rig.Controller.Acknowledgements.Reset());

        Assert.True(run.Rig.RunUntil(rig => rig.PhaseName == "run", TimeSpan.FromMinutes(15)));
        Assert.Equal("the burner is not at rest", run.Rig.Controller.Acknowledgements.PotEmptied());
    }

    [Theory]
    [InlineData("hopper-empty", false)]
    [InlineData("auger-jammed", false)]
    [InlineData("hopper-empty", true)]
    public void MissingFuelIsNamedRetriedAndLockedOut(string scenario, bool probeBroken)
    {
        for (int seed = 1; seed <= 4; seed++)
        {
            Watched run = Watched.OnAnyBoiler(scenario, seed).After(-600);
            if (probeBroken)
            {
                run.Boiler.Inject(Defect.ProbeBroken);
            }

            run.ToEnd().AssertNamedWithin("flame-lost", 20 * 60);
            Assert.Contains("ignition-retry", run.EverNamed);
            Assert.Contains("flame-failed", run.Rig.FaultNames);
            Assert.Equal("lockout", run.Rig.PhaseName);
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(25)]
    [InlineData(60)]
    [InlineData(100)]
    public void ABedThatDiedUnseenJustBeforeDemandEndedIsNotTakenForBurnt(int unseenS)
    {
        Rig rig = new(new Boiler(new BoilerSpec { FeedFactor = 1.25, BedLagS = 190 }) { LoadKw = 28 });
        BurnFigures figures = new(rig);
        rig.Boiler.Inject(Defect.ProbeBroken);
        rig.Run(TimeSpan.FromMinutes(40));
        rig.Boiler.Inject(Defect.FlameOut);
        rig.Boiler.Inject(Defect.IgniterDead);
        rig.Run(TimeSpan.FromSeconds(unseenS));

        rig.Boiler.Demand = false;
        rig.Run(TimeSpan.FromMinutes(20));
        rig.Boiler.Demand = true;
        rig.Run(TimeSpan.FromMinutes(50));

        Assert.Equal(Phase.Lockout, rig.Phase);
        Assert.InRange(figures.UnlitGMax, 200, 600);
    }

    [Fact]
    public void ABurnerWithoutAProbeCyclesForADayWithoutAFailedStart()
    {
        for (int seed = 1; seed <= 3; seed++)
        {
            Rig rig = new(new Boiler(BoilerSpec.Random(seed), seed));
            rig.Run(TimeSpan.FromHours(1));
            rig.Boiler.Inject(Defect.ProbeBroken);
            for (int hour = 1; hour < 24; hour++)
            {
                (rig.Boiler.Demand, rig.Boiler.LoadKw) = (hour % 3 != 0, hour * 7 % 24);
                rig.Run(TimeSpan.FromHours(1));
            }

            Assert.InRange(rig.Boiler.Lightings, 7, 40);
            Assert.Equal(1, rig.Controller.FaultLog.Count);
        }
    }

    [Fact]
    public void AFlameThatGoesOutOnceIsLitAgain()
    {
        Watched run = new Watched("flame-out").ToEnd();

        run.AssertNamedWithin("flame-lost", 120);
        run.AssertHeating();
        Assert.Empty(run.Rig.FaultNames);
    }

    [Fact]
    public void AFlameThatKeepsGoingOutEndsInALockout()
    {
        Watched run = new("cold-start");
        for (int loss = 0; loss < 3; loss++)
        {
            Assert.True(run.Rig.RunUntil(rig => rig.PhaseName == "run", TimeSpan.FromMinutes(30)));
            run.Boiler.Inject(Defect.FlameOut);
            run.Rig.Run(TimeSpan.FromMinutes(3));
            run.Boiler.Lift(Defect.FlameOut);
        }

        Assert.Equal("lockout", run.Rig.PhaseName);
        Assert.Contains("flame-failed", run.Rig.FaultNames);
    }

    [Fact]
    public void ABackBurnIsPushedOnceAndLockedOut()
    {
        Watched run = new("back-burn");
        Assert.True(run.Rig.RunUntil(rig => rig.PhaseName == "back-burn", TimeSpan.FromHours(2)));
        TimeSpan before = run.AugerTime;
        run.Rig.Run(TimeSpan.FromMinutes(3));
        Assert.Equal("the feeder is still hot", run.Rig.Controller.Acknowledgements.Reset());
        run.Rig.CutPower();
        run.Rig.RestorePower();

        Assert.Equal("lockout", run.ToEnd().Rig.PhaseName);
        Assert.InRange((run.AugerTime - before).TotalSeconds, 50, 65);
    }

    [Fact]
    public void AHotFlueCutsTheOutputBack()
    {
        Watched run = new("flue-hot");
        double beforeKj = run.After(-1).Boiler.LastSecond.BurntKj;

        run.ToEnd().AssertNamedWithin("flue-hot", 300);
        Assert.Equal("run", run.Rig.PhaseName);
        Assert.True(run.Boiler.LastSecond.BurntKj < 0.9 * beforeKj);
        Assert.True(run.Boiler.FlueC < 280);
    }

    [Fact]
    public void AChimneyFireStopsTheBurner()
    {
        Watched run = new Watched("chimney-fire").After(19 * 60);

        run.AssertNamedWithin("flue-overheat", 180);
        Assert.InRange((run.LastFeed - Watched.Strike).TotalSeconds, 0, 180);
    }

    [Fact]
    public void DemandDroppingDuringIgnitionLeavesThePotEmpty()
    {
        Watched run = new Watched("demand-drops").ToEnd();

        Assert.Equal("standby", run.Rig.PhaseName);
        Assert.Equal(1, run.Figures.Starts);
        Assert.InRange(run.Boiler.BedG, 0, 2);
        Assert.Equal(0, run.Rig.Value("unlit_g"));
    }
}
