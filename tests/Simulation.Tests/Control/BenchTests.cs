namespace BoilerController.Simulation.Tests;

public class BenchTests
{
    // What the grid search finds on the default burns. Searching again would take most of the tests' time.
    private static readonly YardstickGains Tuned = new(0.24, 1600, 0.08, 0.0025, 135, 1);

    [Fact]
    public void TheDefaultBenchmarkMeetsItsFigures()
    {
        BenchResult result = BenchResult.Run(BenchResult.DefaultBurns, firstSeed: 1, Tuned);

        Assert.InRange(result.O2Ratio, 0, 0.95);
        Assert.InRange(result.Ours.FanTravelPerMin, 0, YardstickTuner.FanTravelMaxPerMin);
        Assert.InRange(result.WaterRatio, 0, 0.8);
        Assert.Equal(0, result.LoadStep.StoppedS);
        Assert.InRange(result.OvershootK, 0, 7);
        Assert.InRange(result.SearchGainPct, 0.5, 5);
        Assert.InRange(result.OursWithCoCell.CoMeanMg, 0, 200);
        Assert.InRange(result.OursWithCoCell.CoWorstBurnMg, 0, 300);
    }

    [BoilerController.Tests.FactWhenSet("BOILER_LONG_TESTS")]
    public void TheGridSearchStillFindsTheGainsThatTheQuickTestUses() =>
        Assert.Equal(Tuned, YardstickTuner.Tune([.. Enumerable.Range(1, BenchResult.DefaultBurns).Select(BenchBurn.Draw)]));
}
