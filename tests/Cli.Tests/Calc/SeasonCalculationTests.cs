using static BoilerController.Cli.Tests.Calc.CalcRun;

namespace BoilerController.Cli.Tests.Calc;

public class SeasonCalculationTests
{
    private const string TestFuel = "ecodesign --lhv 17.02 --hydrogen 6.1 --moisture 6.0 --standby 0.004 ";
    private const string Heat = TestFuel + "--output 14.5 4.2 --fuel-rate 3.38 0.98 ";
    private const string Emissions = " --co 68 338 --ogc 8 6 --nox 162 138 --dust 28 25";

    [Fact]
    public void KrpecsBoilerFallsJustUnderTheLimit()
    {
        Boilerctl run = AsJson(Heat + "--electric 0.320 0.105" + Emissions);
        run.AssertNear(0.01, ("nominal_efficiency_pct", 83.42), ("minimum_efficiency_pct", 83.34), ("seasonal_efficiency_pct", 74.15));
        run.AssertNear(
            0.0001, ("hhv_mj_kg", 18.514), ("f2_pct", 6.199), ("declared_efficiency_pct", 74), ("co_mg", 297.5), ("ogc_mg", 6.3), ("nox_mg", 141.6), ("dust_mg", 25.45));
        Assert.False((bool)run.Json["meets_limits"]!);
    }

    [Theory]
    [InlineData("--electric 0.1 0.04" + Emissions, true)]
    [InlineData("--electric 0.320 0.095" + Emissions, true)]
    [InlineData("--electric 0.320 0.096" + Emissions, false)]
    [InlineData("--electric 0.1 0.04 --co 500 500 --ogc 20 20 --nox 200 200 --dust 40 40", true)]
    [InlineData("--electric 0.1 0.04 --co 501 500", false)]
    [InlineData("--electric 0.1 0.04 --ogc 21 20", false)]
    [InlineData("--electric 0.1 0.04 --nox 201 200", false)]
    [InlineData("--electric 0.1 0.04 --dust 41 40", false)]
    [InlineData("--electric 0.1 0.04 --co 700 700 --ogc 30 30 --nox 200 200 --dust 60 60 --boiler manual", true)]
    [InlineData("--electric 0.1 0.04 --co 68 338", null)]
    public void LimitsAreMetOnlyByTheDeclaredEfficiencyAndEveryEmission(string options, bool? meets) =>
        Assert.Equal(meets, (bool?)AsJson(Heat + options).Json["meets_limits"]);

    [Theory]
    [InlineData(20, true)]
    [InlineData(20.1, false)]
    public void TheLimitIsTwoPointsHigherAbove20Kw(double outputKw, bool meets)
    {
        Boilerctl run = AsJson(TestFuel + $"--output {outputKw} 6 --fuel-rate 4.9 1.47 --electric 0.01 0.01" + Emissions);
        run.AssertNear(0, ("declared_efficiency_pct", 76));
        Assert.Equal(meets, (bool)run.Json["meets_limits"]!);
    }

    [Theory]
    [InlineData("--boiler manual-nominal", 0)]
    [InlineData("--cogeneration 4", 10)]
    public void ABoilerThatDoesNotModulateIsJudgedAtNominalOutput(string type, double f3) =>
        AsJson(TestFuel + "--output 14,5 --fuel-rate 3.38 0.98 --electric 0.32 --co 68 " + type)
            .AssertNear(0.005, ("seasonal_efficiency_pct", 83.417 - 3 - (250 * (0.32 + (1.3 * 0.004)) / 14.5) + f3), ("co_mg", 68));

    [Theory]
    [InlineData("--output 14.5 --output 4.2 --co 68 --co 338")]
    [InlineData("--output 14.5,4.2 --co 68,338")]
    [InlineData("--output 14.5, 4.2 --co 68, 338")]
    [InlineData("--output 14,5 4,2 --co 68,0 338")]
    [InlineData("--output 14,5;4,2 --co=68,338")]
    public void APairMayBeWrittenAnyUsualWay(string options) =>
        AsJson(TestFuel + "--fuel-rate 3.38 0.98 --electric 0.32 0.105 " + options).AssertNear(0.005, ("seasonal_efficiency_pct", 74.15), ("co_mg", 297.5));

    [Fact]
    public void MissingElectricityIsPointedOut() => AsJson(Heat).AssertWarns("--electric");

    [Theory]
    [InlineData("--efficiency 92 --hours 5000 --full-load-hours 1500 --standby-loss 1", 89.90)]
    [InlineData("--part-load 109.5 108.4 107.2 105.7 103.0", 106.71)]
    [InlineData("--part-load 109.5,108.4,107.2,105.7,103.0", 106.71)]
    [InlineData("--part-load 109,5 108,4 107,2 105,7 103", 106.71)]
    [InlineData("--part-load 90,90,90,90,90", 90)]
    public void UtilisationIsBastas(string options, double pct) => AsJson("utilisation " + options).AssertNear(0.005, ("utilisation_pct", pct));

    [Theory]
    [InlineData("--lhv 18.5 --efficiency 92", 4.70)]
    [InlineData("--lhv 17.1 --efficiency 82", 5.71)]
    [InlineData("--efficiency 82", 5.71)]
    public void FuelForAYearIsLyckas(string options, double tonnes)
    {
        Boilerctl run = AsJson("annual --heat-gj 80 --price 300 " + options);
        run.AssertNear(0.005, ("fuel_t", tonnes));
        run.AssertNear(1.5, ("cost", 300 * tonnes));
    }

    [Theory]
    [InlineData(TestFuel + "--output 14.5 -4.2 --fuel-rate 3.38 0.98", "--output", "-4.2")]
    [InlineData(TestFuel + "--output 14.5 --fuel-rate 3.38 0.98", "--output", "two values")]
    [InlineData(TestFuel + "--output 14.5 8 4.2 --fuel-rate 3.38 0.98", "--output", "14.5 8 4.2")]
    [InlineData(TestFuel + "--output 4.2 14.5 --fuel-rate 3.38 0.98", "--output", "4.2 is less than 14.5")]
    [InlineData(TestFuel + "--output 14.5 4.2", "--fuel-rate", "missing")]
    [InlineData(TestFuel + "--output 14.5 4.2 --fuel-rate 2 0.98", "--fuel-rate 2", "14.5")]
    [InlineData(Heat + "--electric 90 40", "--electric 90 40", "kW")]
    [InlineData(Heat + "--cogeneration 30", "--cogeneration", "30")]
    [InlineData("utilisation", "--part-load", "--hours")]
    [InlineData("utilisation --part-load 90 90 90 90", "--part-load", "five")]
    [InlineData("utilisation --part-load 90 90 0 90 90", "--part-load", "'0'")]
    [InlineData("utilisation --part-load 90 90 90 90 90 --hours 5", "--part-load", "--hours")]
    [InlineData("utilisation --efficiency 92 --hours 1000 --full-load-hours 1500 --standby-loss 1", "--full-load-hours 1500", "--hours 1000")]
    [InlineData("annual --heat-gj -80 --efficiency 82", "--heat-gj", "-80")]
    [InlineData("annual --heat-gj 80 --efficiency 0.82", "--efficiency", "0.82")]
    public void BadInputIsRefusedByNameAndValue(string line, string name, string value) => AsJson(line).AssertRefused(name, value);
}
