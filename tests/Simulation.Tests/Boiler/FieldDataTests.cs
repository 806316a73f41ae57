using Xunit.Abstractions;

namespace BoilerController.Simulation.Tests;

/// <summary>The model against the figures of real boilers that docs/simulator.md lists.</summary>
public class FieldDataTests(ITestOutputHelper output)
{
    [Fact]
    public void TheReferenceBoilerGivesItsRatedFigures()
    {
        OpenLoop loop = OpenLoop.AtFullOutput();

        Assert.InRange(Shown(loop.Mean(boiler => boiler.O2DryPct)), 7.4, 7.7);
        Assert.InRange(Shown(loop.Mean(boiler => boiler.LastSecond.DeliveredKj)), 24.5, 25.5);
        Assert.InRange(Shown(loop.Mean(boiler => boiler.FlueC - boiler.WaterC)), 63, 67);
        Assert.Equal(17.1, loop.Boiler.Totals.FedKj / loop.Boiler.FuelKg / 1000, 0.01);
        Assert.Equal(28 * 67.5, loop.Boiler.Signals.FanRpm.Value, 1.0);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void WithFixedOutputsO2WandersAsOnARealBoiler(int seed)
    {
        double[] o2 = OpenLoop.AtFullOutput(new BoilerSpec(), seed).Record(100_000, boiler => boiler.O2DryPct);
        double mean = o2.Average();
        double Covariance(int lag) => Enumerable.Range(lag, o2.Length - lag).Average(i => (o2[i] - mean) * (o2[i - lag] - mean));
        double variance = Covariance(0);

        Assert.InRange(Shown(Math.Sqrt(variance)), 0.81, 0.89);
        Assert.InRange(Shown(Enumerable.Range(1, 200).First(lag => Covariance(lag) < variance / Math.E)), 25, 63);
    }

    [Fact]
    public void AfterTheFeedStopsO2ClimbsAsOnARealBoiler()
    {
        OpenLoop loop = OpenLoop.AtFullOutput();

        Assert.InRange(Shown(SecondsTo63Pct(loop, () => loop.Feed = 0, boiler => boiler.Signals.O2WetPct.Value)), 155, 188);
    }

    [Theory]
    [InlineData(80)]
    [InlineData(190)]
    public void AChangeOfFeedReachesO2AfterTheBedLag(double lagS)
    {
        OpenLoop loop = OpenLoop.AtFullOutput(OpenLoop.Quiet with { BedLagS = lagS });

        Assert.InRange(Shown(SecondsTo63Pct(loop, () => loop.Feed *= 0.7, boiler => boiler.O2DryPct)), lagS * 0.92, lagS * 1.08);
    }

    [Fact]
    public void AChangeOfAirReachesTheProbeWithin15To25Seconds()
    {
        OpenLoop loop = OpenLoop.AtFullOutput();

        Assert.InRange(Shown(SecondsTo63Pct(loop, () => loop.Outputs.FanPermille += 150, boiler => boiler.Signals.O2WetPct.Value)), 15, 25);
    }

    [Fact]
    public void TheWaterRisesAnother4To9KelvinAfterFeedAndLoadStop()
    {
        OpenLoop loop = OpenLoop.AtFullOutput();
        double beforeC = loop.Boiler.WaterC;
        loop.Feed = 0;
        loop.Boiler.Inject(Defect.LoadLost);

        Assert.InRange(Shown(loop.Record(1200, boiler => boiler.WaterC).Max() - beforeC), 4, 9);
    }

    [Fact]
    public void EveryBoilerOfTheSpreadLightsIn2To8Minutes() =>
        Assert.All(Enumerable.Range(0, 200), seed => Assert.InRange(new OpenLoop(BoilerSpec.Random(seed), seed).Light(), 120, 480));

    [Fact]
    public void CoClimbsSteeplyUnderTheKneeAndSlowlyWhenLean()
    {
        Assert.InRange(CoCurve.Mg(8.5, 6), 40, 80);
        Assert.InRange(CoCurve.Mg(4, 6), 1000, 2000);
        Assert.InRange(CoCurve.Mg(13.5, 6), 250, 400);
    }

    private static int SecondsTo63Pct(OpenLoop loop, Action change, Func<Boiler, double> value)
    {
        double before = loop.Mean(value);
        change();
        double[] answer = loop.Record(3000, value);
        double after = answer[^60..].Average();
        return 1 + Array.FindIndex(answer, now => (now - before) / (after - before) >= 0.632);
    }

    private double Shown(double figure)
    {
        output.WriteLine($"{figure:F2}");
        return figure;
    }
}
