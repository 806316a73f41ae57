namespace BoilerController.Simulation.Tests;

public class BoilerTests
{
    [Fact]
    public void TheSameSeedGivesTheSameRunAndAnotherDoesNot()
    {
        static double[] O2(int seed) => OpenLoop.AtFullOutput(new BoilerSpec(), seed).Record(100, boiler => boiler.Signals.O2WetPct.Value);

        Assert.Equal(O2(5), O2(5));
        Assert.NotEqual(O2(5), O2(6));
    }

    [Fact]
    public void FuelLiesUnlitWhileTheIgniterIsDead()
    {
        OpenLoop loop = new(OpenLoop.Quiet);
        loop.Boiler.Inject(Defect.IgniterDead);
        loop.Light();

        Assert.False(loop.Boiler.Burning);
        Assert.Equal(50 * 200 / 60.0, loop.Boiler.UnlitG, 0.01);
        loop.Boiler.EmptyPot();
        Assert.Equal(0, loop.Boiler.BedG);
    }

    [Fact]
    public void DampPelletsTakeLongerToLight() =>
        Assert.True(new OpenLoop(new BoilerSpec { MoisturePct = 20 }).Light() > 1.4 * new OpenLoop().Light());

    [Theory]
    [InlineData(60, true)]
    [InlineData(2400, false)]
    public void EmbersRelightFreshFuelUntilTheyHaveDied(int pauseS, bool relights)
    {
        OpenLoop loop = OpenLoop.AtFullOutput();
        loop.Feed = 0;
        Assert.InRange(loop.SecondsUntil(boiler => !boiler.Burning), 180, 420);
        loop.Run(pauseS);
        loop.Feed = 0.3;
        loop.Run(300);

        Assert.Equal(relights, loop.Boiler.Burning);
    }

    [Fact]
    public void WithoutItsFanTheFireStarvesSmokesAndPilesUp()
    {
        OpenLoop loop = OpenLoop.AtFullOutput();
        double bedG = loop.Boiler.BedG;
        loop.Boiler.Inject(Defect.FanStalled);
        loop.Run(180);

        Assert.Equal(0, loop.Boiler.Signals.FanRpm);
        Assert.InRange(loop.Boiler.O2DryPct, 0, 3);
        Assert.InRange(loop.Boiler.CoMg, 3000, 40_000);
        Assert.InRange(loop.Boiler.BedG - bedG, 200, 300);
    }

    [Fact]
    public void TheLimiterLatchesAt100DegreesAndResetsOnlyWhenCool()
    {
        OpenLoop loop = OpenLoop.AtFullOutput();
        Boiler boiler = loop.Boiler;
        boiler.Inject(Defect.LoadLost);
        loop.SecondsUntil(_ => !boiler.Signals.LimiterOk);
        Assert.Equal(100, boiler.WaterC, 0.1);

        boiler.Lift(Defect.LimiterOpen);
        boiler.Lift(Defect.LoadLost);
        loop.SecondsUntil(_ => boiler.WaterC < 85);
        Assert.False(boiler.Signals.LimiterOk);

        boiler.Lift(Defect.LimiterOpen);
        Assert.True(boiler.Signals.LimiterOk);
    }

    [Theory]
    [InlineData(75, true, 17.5)]
    [InlineData(75, false, 0)]
    [InlineData(31, true, 5)]
    [InlineData(20, true, 0)]
    public void TheLoadIsTakenOnlyAsFarAsPumpAndWaterAllow(double waterC, bool pump, double takenKw)
    {
        Boiler boiler = new(new BoilerSpec { StartWaterC = waterC });
        boiler.Advance(1000, new Outputs { Pump = pump });

        Assert.Equal(takenKw, boiler.LastSecond.DeliveredKj, 0.01);
    }

    [Fact]
    public void AHopperGivesNoMoreThanItHolds()
    {
        OpenLoop loop = new() { Feed = 1 };
        loop.Boiler.HopperKg = 0.1;
        loop.Run(120);

        Assert.Equal(0.1, loop.Boiler.FuelKg, 1e-9);
    }

    [Fact]
    public void AStrokeOfTheGrateClearsMuchOfTheCloggingAtThePriceOfACoPeak()
    {
        OpenLoop loop = OpenLoop.AtFullOutput();
        loop.Boiler.Clogging = 0.3;
        loop.Run(60);
        double cloggedMg = loop.Mean(boiler => boiler.CoMg);
        loop.Outputs.Grate = true;
        double peakMg = loop.Record(30, boiler => boiler.CoMg).Max();
        loop.Outputs.Grate = false;
        loop.Run(60);

        Assert.True(peakMg > cloggedMg + 1000, $"{peakMg} against {cloggedMg}");
        Assert.InRange(loop.Boiler.Clogging, 0.1, 0.15);
        Assert.InRange(loop.Mean(boiler => boiler.CoMg), 40, cloggedMg / 2);
    }

    [Fact]
    public void TenKelvinOfSootCostAboutTwoThirdsOfAPoint()
    {
        OpenLoop loop = OpenLoop.AtFullOutput();
        static double LossPct(Boiler boiler) => boiler.LastSecond.PctOfBurnt(boiler.LastSecond.StackKj);
        double cleanPct = loop.Mean(LossPct);
        loop.Boiler.FoulingK = 10;

        Assert.InRange(loop.Mean(LossPct) - cleanPct, 0.55, 0.7);
    }

    [Fact]
    public void ASmallerBoilerBurnsAlikeAtItsOwnOutput()
    {
        OpenLoop loop = OpenLoop.AtFullOutput(OpenLoop.Quiet.Sized(15));

        Assert.InRange(loop.Mean(boiler => boiler.O2DryPct), 7.4, 7.7);
        Assert.InRange(loop.Mean(boiler => boiler.LastSecond.DeliveredKj), 14.7, 15.3);
    }

    [Fact]
    public void AConstantThatCannotBeSimulatedIsRefusedByName() =>
        Assert.Equal("BedLagS", Assert.Throws<ArgumentOutOfRangeException>(() => new Boiler(new BoilerSpec { BedLagS = double.NaN })).ParamName);

    [Fact]
    public void SteppingAllocatesNothing()
    {
        OpenLoop loop = OpenLoop.AtFullOutput(new BoilerSpec());
        long before = GC.GetAllocatedBytesForCurrentThread();
        loop.Boiler.Advance(600_000, loop.Outputs);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
