using BoilerController.Tests;
using Xunit.Abstractions;

namespace BoilerController.Simulation.Tests;

public class AdviceTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("advice-soot", "exchanger-fouled")]
    [InlineData("advice-air", "too-much-air")]
    [InlineData("advice-draught", "too-much-draught")]
    [InlineData("advice-grate", "grate-clogged")]
    [InlineData("advice-co", "high-co")]
    [InlineData("advice-cycling", "short-cycling")]
    [InlineData("advice-chimney", "wet-chimney")]
    public void EachCauseGetsItsOwnAdviceAndNoOther(string name, string advice)
    {
        Scenario scenario = ScenarioCatalogue.Named(name);
        Rig rig = scenario.Start();
        rig.Run(TimeSpan.FromHours(scenario.Hours));

        Assert.Equal([advice], Standing(rig));
    }

    [Theory]
    [InlineData(0.97, false)]
    [InlineData(0.88, true)]
    public void AnAgedProbeIsFoundInTheFirstPurge(double signal, bool advised)
    {
        ChipWiring wiring = new();
        wiring.Cj125.Probe.Signal = signal;
        Rig rig = new(wiring: wiring);
        rig.Run(TimeSpan.FromMinutes(12));

        Assert.Equal(advised ? ["probe-aged"] : [], Standing(rig));
    }

    [Fact]
    public void CleaningEndsTheAdviceAndNewSootBringsItBack()
    {
        Rig rig = ScenarioCatalogue.Named("advice-soot").Start();
        rig.Run(TimeSpan.FromHours(10));
        Assert.NotEmpty(Standing(rig));

        rig.Boiler.FoulingK = 0;
        rig.Controller.Bookkeeper.Cleaned();
        rig.Run(TimeSpan.FromHours(4));
        Assert.Empty(Standing(rig));

        rig.Boiler.FoulingK = 50;
        rig.Run(TimeSpan.FromHours(6));
        Assert.Equal(["exchanger-fouled"], Standing(rig));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(5)]
    public void AHealthyBoilerGetsNoAdvice(int seed) => AssertSilent(seed, days: 8);

    [FactWhenSet("BOILER_LONG_TESTS")]
    public void HealthyBoilersGetNoAdviceThroughAWholeSeason()
    {
        for (int seed = 1; seed <= 4; seed++)
        {
            AssertSilent(seed, days: 200);
        }
    }

    [Theory]
    [InlineData(1, 40, 60)]
    [InlineData(2, 70, 50)]
    [InlineData(7, 85, 40)]
    public void FoulingIsPricedWithinAQuarterOfWhatItCosts(int seed, double loadPct, double foulingK)
    {
        const int SeasonDays = 230;
        (double cleanKg, _) = KgADay(0);
        (double fouledKg, Adviser adviser) = KgADay(foulingK);

        double trueKg = (fouledKg - cleanKg) * SeasonDays;
        output.WriteLine($"{adviser.Ranked[0].KgPerYear} kg a year stated, {trueKg:F0} kg between the runs");
        Assert.Equal((1, AdviceKind.ExchangerFouled), (adviser.Count, adviser.Ranked[0].Kind));
        Assert.InRange(adviser.Ranked[0].KgPerYear / trueKg, 0.75, 1.25);

        (double, Adviser) KgADay(double sootK)
        {
            HeatingSeason weighed = new(BoilerSpec.Random(seed), seed, days: 0);
            weighed.WeighTheAuger();
            Rig rig = weighed.Rig;
            rig.Boiler.LoadKw = 25 * loadPct / 100;
            rig.Run(TimeSpan.FromHours(6));
            rig.Boiler.FoulingK = sootK;
            rig.Run(TimeSpan.FromHours(2));
            double beforeKg = rig.Boiler.FuelKg;
            rig.Run(TimeSpan.FromDays(1));
            return (rig.Boiler.FuelKg - beforeKg, weighed.Books.Adviser);
        }
    }

    private static string[] Standing(Rig rig)
    {
        Adviser adviser = rig.Controller.Bookkeeper.Adviser;
        return [.. adviser.Ranked.Take(adviser.Count).Select(advice => AdviceText.Names()[(int)advice.Kind])];
    }

    private static void AssertSilent(int seed, int days)
    {
        HeatingSeason season = new(BoilerSpec.Random(seed), seed, days) { Varying = true };
        season.Run();

        Assert.True(season.Books.Adviser.Fire.ExtraRise.Full, "The boiler should have been judged.");
        Assert.True(season.Advised.Count == 0, $"Boiler {seed} was advised: {string.Join(", ", season.Advised)}");
    }
}
