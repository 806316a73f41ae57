using BoilerController.Tests;
using Xunit.Abstractions;

namespace BoilerController.Simulation.Tests;

public class SeasonBenchTests(ITestOutputHelper output)
{
    private static readonly YardstickGains Gains = new(0.24, 1600, 0.08, 0.0014, 135, 1);

    [Fact]
    public void InAShortSeasonABufferCutsTheStartsToAThirdAndTheProbeSavesFuel() => Judge(days: 2);

    [FactWhenSet("BOILER_LONG_TESTS")]
    public void InAWholeSeasonABufferCutsTheStartsToAThirdAndTheProbeSavesFuel() => Judge(SeasonBench.FullDays);

    [Fact]
    public void FuelIsComparedForTheSameHeat() =>
        Assert.Equal(10, new SeasonFuel(180, 800, 0, 0, 0).SavedPct(new(100, 400, 0, 0, 0)), tolerance: 1e-9);

    [Theory]
    [InlineData(0)]
    [InlineData(SeasonBench.DaysMax + 1)]
    public void ASeasonOfNoDaysOrOfMoreThanAYearIsRefused(int days) => Assert.Throws<ArgumentOutOfRangeException>(() => SeasonBench.Run(days, 1, Gains));

    private void Judge(int days)
    {
        SeasonBench season = SeasonBench.Run(days, seed: 1, Gains);
        output.WriteLine(season.ToString());

        Assert.InRange(season.StartsRatio, double.Epsilon, 1.0 / 3);
        Assert.Equal(season.Direct.RoomMeanC, season.Buffered.RoomMeanC, tolerance: 0.25);
        Assert.InRange(season.Buffered.RoomMinC, 19.5, 21);
        Assert.Empty(season.Direct.Faults.Concat(season.Buffered.Faults));
        Assert.All([season.FixedCurve, season.Ours, season.OursWithCoCell], fuel => Assert.InRange(fuel.HeatKwh / season.NeedKwh, 0.98, 1.04));
        Assert.InRange(season.FuelSavedPct, 0, season.FuelSavedWithCoCellPct);
    }
}
