using static BoilerController.Cli.Tests.Calc.CalcRun;

namespace BoilerController.Cli.Tests.Calc;

public class LossesTests
{
    internal const string Spruce = "--carbon 46.29 --hydrogen 6.25 --oxygen 46.62 --nitrogen 0.28 --sulphur 0.01 --moisture 7.699 --ash 0.7019 --lhv 16.7819";
    internal const string Beech = "--carbon 48.30 --hydrogen 6.08 --oxygen 44.50 --nitrogen 0.80 --sulphur 0.03 --moisture 6.5025 --ash 0.3616 --lhv 17.4551";
    internal const string Plum = "--carbon 48.24 --hydrogen 5.67 --oxygen 42.26 --nitrogen 0.31 --sulphur 0.07 --moisture 3.8575 --ash 0.5971 --lhv 17.8934";

    private const string Usual = "losses --flue 160 --air 20 --o2 9 ";

    [Fact]
    public void LyckasBestBoilerReaches9184()
    {
        Boilerctl run = AsJson("losses --flue 145 --air 15 --o2 4.8 --co-ppm 100 --unburnt 0.2 --radiation 1");
        run.AssertNear(0.005, ("o2_dry_pct", 4.8), ("lambda", 1.296), ("stack_loss_pct", 6.917), ("co_loss_pct", 0.0415), ("efficiency_pct", 91.84));
        Assert.Equal("", run.Error);
    }

    [Fact]
    public void LyckasNeglectedBoilerReaches811() => AsJson("losses --flue 170 --air 15 --o2 11 --co-ppm 2310 --unburnt 4 --radiation 1")
        .AssertNear(0.01, ("lambda", 2.1), ("stack_loss_pct", 12.4), ("co_loss_pct", 1.5), ("efficiency_pct", 81.1));

    [Theory]
    [InlineData(Spruce + " --ash-carbon 20.12 --o2 8.72 --co-mg 84.29 --flue 220.80 --air 21.22 --fuel-rate 7.20", 11.99, 13.110, 0.036, 0.282, 86.57, 29.06)]
    [InlineData(Beech + " --ash-carbon 17.81 --o2 9.11 --co-mg 162.52 --flue 221.91 --air 21.74 --fuel-rate 9.46", 11.55, 13.513, 0.073, 0.124, 86.29, 39.58)]
    [InlineData(Plum + " --ash-carbon 21.83 --o2 10.72 --co-mg 127.51 --flue 210.70 --air 21.90 --fuel-rate 5.74", 10.06, 13.857, 0.064, 0.244, 85.84, 24.49)]
    public void AlbrechtsThreeTestsComeOut(string options, double co2, double stack, double co, double unburnt, double efficiency, double outputKw)
    {
        Boilerctl run = AsJson("losses --method en13240 " + options);
        run.AssertNear(0.003, ("stack_loss_pct", stack), ("co_loss_pct", co), ("unburnt_loss_pct", unburnt), ("surface_loss_pct", 0));
        run.AssertNear(0.01, ("co2_pct", co2), ("efficiency_pct", efficiency), ("output_kw", outputKw), ("efficiency_class", 1));
    }

    [Theory]
    [InlineData(145, 15, 4.8, 4.21, 6.65)]
    [InlineData(120, 20, 7.5, 6.70, 5.96)]
    [InlineData(160, 20, 9, 8.13, 9.28)]
    [InlineData(220, 20, 9, 8.13, 13.36)]
    [InlineData(170, 15, 11, 10.08, 12.08)]
    public void EveryMethodAgreesWithTheFullBalanceFromDryOrWetO2(int flueC, int airC, double dryPct, double wetPct, double balancePct)
    {
        foreach ((string method, double points) in new[] { ("siebert", 0.35), ("en13240", 0.15), ("csn070305", 0.1) })
        {
            string line = $"losses --method {method} --flue {flueC} --air {airC}";
            AsJson($"{line} --o2 {dryPct}").AssertNear(points, ("stack_loss_pct", balancePct));
            Boilerctl wet = AsJson($"{line} --o2 {wetPct} --o2-basis wet");
            wet.AssertNear(points, ("stack_loss_pct", balancePct));
            wet.AssertNear(0.01, ("o2_dry_pct", dryPct));
        }
    }

    [Fact]
    public void CsnCountsEachResidueAndTheLoad()
    {
        Boilerctl run = AsJson(Usual + "--method csn070305 --ash 2 --lhv 17 --residue 20:75:600 50:25:160 --co-ppm 1000 --radiation 1.5 --load 50");
        double unburnt = ((20.0 / 80 * 0.75) + (50.0 / 50 * 0.25)) * 2 * 32_600 / 17_000;
        double heat = ((0.75 / 80 * 600) + (0.25 / 50 * 160)) * 100 * 2 * 0.84 / 17_000;
        double co = (1 - (unburnt / 100)) * run.Number("dry_gas_m3_kg") * 0.1 * 12_610 / 17_000;
        double clean = AsJson(Usual + "--method csn070305 --ash 2 --lhv 17").Number("stack_loss_pct");
        double stack = clean * (1 - (unburnt / 100));
        run.AssertNear(
            0.001,
            ("unburnt_loss_pct", unburnt), ("residue_heat_loss_pct", heat), ("co_loss_pct", co), ("stack_loss_pct", stack), ("surface_loss_pct", 3),
            ("efficiency_pct", 100 - unburnt - heat - co - stack - 3));
    }

    [Theory]
    [InlineData("siebert")]
    [InlineData("en13240")]
    public void ALossThatNothingIsGivenForIsNotCountedAndTheReportSaysSo(string method)
    {
        Boilerctl run = AsJson(Usual + "--method " + method);
        Assert.Equal(100 - run.Number("stack_loss_pct"), run.Number("efficiency_pct"), 0.0001);
        Assert.Contains("not counted without --radiation", Text(Usual + "--method " + method).Out, StringComparison.Ordinal);
    }

    [Fact]
    public void AMeasuredCo2ReplacesTheWorkedOne() => AsJson(Usual + "--co2 8 --co-ppm 20000").AssertNear(0.001, ("co2_pct", 8), ("co_loss_pct", 12.8));

    [Theory]
    [InlineData(Usual + Spruce, "107.85")]
    [InlineData(Usual + Beech, "--dry-basis")]
    [InlineData(Usual + "--carbon 75 --hydrogen 5", "--lhv")]
    [InlineData(Usual + "--carbon 46 --hydrogen 5.6 --oxygen 38 --nitrogen 0 --ash 0.4", "rest of the analysis: 10 %")]
    [InlineData(Usual + "--unburnt 1 --ash-carbon 20", "--unburnt is used")]
    [InlineData("losses --flue 40 --air 20 --o2 6", "dew point")]
    public void DoubtfulInputGetsAWarningAndAResult(string line, string warning) => AsJson(line).AssertWarns(warning);

    [Theory]
    [InlineData(Plum)]
    [InlineData(Spruce + " --dry-basis")]
    [InlineData("--moisture 0")]
    [InlineData("--moisture 70")]
    [InlineData("--fuel beech --moisture 45")]
    [InlineData("--fuel plum --moisture 0")]
    [InlineData("--carbon 75 --hydrogen 5 --ash 6 --moisture 4 --lhv 30")]
    public void ASoundFuelGetsNoWarning(string fuel) => Assert.Empty(AsJson(Usual + fuel).Json["warnings"]!.AsArray());

    [Theory]
    [InlineData("losses --flue 160 --air 20 --o2 21", "--o2", "21")]
    [InlineData("losses --flue 160 --air 20 --o2 20.8 --o2-basis wet", "--o2", "20.8")]
    [InlineData("losses --flue 160 --air 20 --o2 20.5", "--o2", "20.5")]
    [InlineData("losses --flue 160 --air 20 --o2 NaN", "--o2", "NaN")]
    [InlineData("losses --flue 160 --air 20", "--o2", "missing")]
    [InlineData("losses --flue 15 --air 20 --o2 9", "--flue 15", "--air 20")]
    [InlineData(Usual + "--load -30", "--load", "-30")]
    [InlineData(Usual + "--method guess", "--method", "guess")]
    [InlineData(Usual + "--co-ppm 5 --co-mg 5", "--co-ppm", "--co-mg")]
    [InlineData(Usual + "--carbon 146", "--carbon", "146")]
    [InlineData(Usual + "--carbon 70 --hydrogen 10 --oxygen 50", "carbon 70", "130.55")]
    [InlineData(Usual + "--carbon 20 --hydrogen 5 --oxygen 20 --moisture 8", "carbon 20", "53.55")]
    [InlineData(Usual + "--carbon 10 --hydrogen 0 --oxygen 60 --moisture 30", "--carbon", "oxygen 60")]
    [InlineData(Usual + "--ash 20 --ash-carbon 95 --method csn070305", "--ash-carbon", "more than the fuel")]
    [InlineData(Usual + "--residue 20:100", "--residue", "csn070305")]
    [InlineData(Usual + "--method csn070305 --residue 20:60", "--residue", "60")]
    [InlineData(Usual + "--method csn070305 --residue 20", "--residue", "'20'")]
    public void BadInputIsRefusedByNameAndValue(string line, string name, string value) => AsJson(line).AssertRefused(name, value);
}
