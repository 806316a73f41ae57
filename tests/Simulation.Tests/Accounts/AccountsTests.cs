using BoilerController.Tests;
using Xunit.Abstractions;

namespace BoilerController.Simulation.Tests;

public class AccountsTests(ITestOutputHelper output)
{
    [Fact]
    public void AMonthsBooksAreWithinAPointOfTheTruth() => AssertBooksHold(Weighed(3, days: 30));

    [FactWhenSet("BOILER_LONG_TESTS")]
    public void AMonthsBooksAreWithinAPointOfTheTruthOnDifferingBoilers()
    {
        for (int seed = 1; seed <= 8; seed++)
        {
            AssertBooksHold(Weighed(seed, days: 30));
        }
    }

    [Theory]
    [InlineData(Defect.ProbeBroken)]
    [InlineData(Defect.FlueSensorBroken)]
    public void DaysWithoutASensorAreEstimatedWithinAPoint(Defect defect)
    {
        HeatingSeason season = Weighed(2, days: 4, startWaterC: 75);
        season.Rig.At(TimeSpan.FromDays(1), rig => rig.Boiler.Inject(defect));

        AssertBooksHold(season);
        Assert.True(season.Books.Ledger.Season.IsEstimate);
    }

    [Fact]
    public void PowerCutsCostAtMostAQuarterHourEachAndNoCounterFalls()
    {
        Rig rig = new();
        rig.Run(TimeSpan.FromSeconds(1));
        for (int cut = 1; cut <= 8; cut++)
        {
            rig.Run(TimeSpan.FromMinutes(53));
            double? before = rig.Value("fuel_total_kg");
            rig.CutPower();
            rig.RestorePower();

            Assert.True(rig.Value("fuel_total_kg") >= before);
            Assert.InRange(rig.Boiler.FuelKg - rig.Value("fuel_total_kg").Value, -0.1, cut * 5.85 / 4);
        }

        Assert.True(rig.Value("fuel_total_kg") > 10);
    }

    [Fact]
    public void TheHopperWarnsBeforeItIsEmptyThoughTheAugerGivesAQuarterMore()
    {
        Rig rig = new(new Boiler(new() { FeedFactor = 1.25 }) { HopperKg = 50 });
        rig.Set("hopper.capacity", "50");
        rig.Controller.Bookkeeper.HopperFilled();

        Assert.True(rig.RunUntil(r => r.Controller.Faults.Active[(int)Fault.HopperLow], TimeSpan.FromHours(16)));
        Assert.InRange(rig.Boiler.HopperKg, 2, 12.5);
    }

    [Theory]
    [InlineData(true, 95, 100)]
    [InlineData(false, 30, 30)]
    public void AServiceMeasurementLightsTheFireAndReportsItsTrueLosses(bool full, double loadPct, double outputPct)
    {
        Rig rig = new(new Boiler(new() { StartWaterC = 60 }) { LoadKw = 25 * loadPct / 100, Demand = false });
        ServiceMeasurement measurement = rig.Controller.Bookkeeper.Measurement;
        measurement.Start(full);
        Assert.True(rig.RunUntil(_ => measurement.Stage == MeasurementStage.Averaging, TimeSpan.FromHours(1)));
        HeatFlows truth = default;
        rig.SecondPassed += r => truth = truth.Plus(r.Boiler.LastSecond);
        Assert.True(rig.RunUntil(_ => !measurement.Running, TimeSpan.FromMinutes(16)));

        Status means = measurement.Report.Means;
        Assert.Equal(MeasurementStage.Done, measurement.Stage);
        Assert.Equal(outputPct, means.Real(BoilerValue.OutputDeciPct).Value, 3.0);
        Assert.Equal(truth.PctOfBurnt(truth.StackKj), means.Real(CombustionValue.StackLossCentiPct).Value, 0.4);
        Assert.True(rig.RunUntil(r => r.Phase == Phase.BurnOut, TimeSpan.FromMinutes(30)));
    }

    [Fact]
    public void AServiceMeasurementEndsWhenTheHeatHasNowhereToGo()
    {
        Rig rig = new(new Boiler(new() { StartWaterC = 60 }) { LoadKw = 2 });
        ServiceMeasurement measurement = rig.Controller.Bookkeeper.Measurement;
        measurement.Start(true);

        Assert.True(rig.RunUntil(_ => !measurement.Running, TimeSpan.FromHours(1)));
        Assert.Equal(MeasurementStop.WaterHot, measurement.Stop);
    }

    private static HeatingSeason Weighed(int seed, int days, double startWaterC = 20)
    {
        HeatingSeason season = new(BoilerSpec.Random(seed) with { StartWaterC = startWaterC }, seed, days);
        season.WeighTheAuger();
        return season;
    }

    private void AssertBooksHold(HeatingSeason season)
    {
        season.Run();

        Period books = season.Books.Ledger.Season;
        output.WriteLine($"{books.EfficiencyCentiPct / 100.0:F2} % in the books, {season.TrueEfficiencyPct:F2} % in truth, {books.Get(Tally.Starts)} starts");
        Assert.Equal(season.TrueEfficiencyPct, books.EfficiencyCentiPct / 100.0, 1.0);
        Assert.Equal(1, books.Get(Tally.FuelG) / 1000.0 / season.Rig.Boiler.FuelKg, 0.01);
        Assert.Equal(books.Get(Tally.FuelWh), Enumerable.Range(Tally.HeatWh, 1 + Tally.Losses).Sum(books.Get));
        Assert.True(books.Get(Tally.Starts) >= 3 * season.Rig.Elapsed.TotalDays, "The boiler should have cycled.");
    }
}
