using static BoilerController.Cli.Tests.Calc.CalcRun;

namespace BoilerController.Cli.Tests.Calc;

public class FuelAndEmissionsTests
{
    [Theory]
    [InlineData(LossesTests.Spruce, 0.884, 4.209)]
    [InlineData(LossesTests.Beech, 0.927, 4.414)]
    [InlineData(LossesTests.Plum, 0.919, 4.376)]
    public void AirNeedsAreAlbrechts(string fuel, double oxygenM3, double airM3) => AsJson($"fuel {fuel} --humidity 70 --air 21 --pressure 98.1")
        .AssertNear(0.0006, ("oxygen_m3_kg", oxygenM3), ("dry_air_m3_kg", airM3), ("humidity_factor", 1.018));

    [Fact]
    public void NetHeatingValueFollowsFromTheGross() =>
        AsJson("fuel --hhv 19 --hydrogen 6 --moisture 7").AssertNear(0.001, ("lhv_mj_kg", 19 - (2.454 * (7 + (8.94 * 6)) / 100)), ("hhv_mj_kg", 19));

    [Theory]
    [InlineData("16:75 20:25", 17)]
    [InlineData("a1:50:0 --blend A1:50:20", 16.7)]
    public void ABlendIsTheMeanByMass(string parts, double lhvMj) => AsJson("fuel --blend " + parts).AssertNear(0.001, ("lhv_mj_kg", lhvMj));

    [Fact]
    public void ABlendsAirIsTheMeanOfItsParts() => AsJson("fuel --blend a1:70 beech:30")
        .AssertNear(0.001, ("dry_air_m3_kg", (0.7 * AsJson("fuel").Number("dry_air_m3_kg")) + (0.3 * AsJson("fuel --fuel beech").Number("dry_air_m3_kg"))));

    [Theory]
    [InlineData("--fuel a1", "A1")]
    [InlineData("--fuel a2", "A2")]
    [InlineData("--fuel b", "B")]
    [InlineData("--dry-basis --ash 0.7 --moisture 10", "A1")]
    [InlineData("--ash 0.7", "A2")]
    [InlineData("--dry-basis --ash 1.21", "B")]
    [InlineData("--dry-basis --ash 2.01", null)]
    [InlineData("--dry-basis --nitrogen 0.31", "A2")]
    [InlineData("--dry-basis --sulphur 0.06", null)]
    [InlineData("--moisture 10.1", null)]
    [InlineData("--lhv 16.49", null)]
    public void PelletClassFollowsEachLimit(string options, string? name) => Assert.Equal(name, (string?)AsJson("fuel " + options).Json["pellet_class"]);

    [Fact]
    public void EmissionsAreConvertedAndReferred()
    {
        Boilerctl run = AsJson("emissions --o2 5 --co-ppm 100 --nox-ppm 100 --dust-mg 30 --reference-o2 13");
        run.AssertNear(0.01, ("co_measured_mg", 125), ("co_mg", 62.5), ("nox_mg", 102.65), ("dust_mg", 15));
        run.AssertNear(0.01, ("co_mg_mj", 125 * AsJson("fuel --o2 5").Number("dry_gas_m3_kg") / 17.1));
    }

    [Theory]
    [InlineData("--co-mg 500 --ogc-mg 20 --dust-mg 40", 5)]
    [InlineData("--co-mg 500.1 --reference-o2 13", 4)]
    [InlineData("--co-mg 1000 --ogc-mg 30 --dust-mg 60", 4)]
    [InlineData("--co-mg 10 --dust-mg 61", 3)]
    [InlineData("--co-mg 3000 --ogc-mg 100 --dust-mg 150", 3)]
    [InlineData("--co-mg 3000 --output 51", null)]
    [InlineData("--co-mg 10 --ogc-mg 101", null)]
    [InlineData("--co-mg 700 --ogc-mg 30 --dust-mg 60 --boiler manual", 5)]
    [InlineData("--nox-mg 100", null)]
    public void EmissionClassIsTheLowestReached(string options, int? grade) => Assert.Equal(grade, (int?)AsJson("emissions --o2 10 " + options).Json["class"]);

    [Fact]
    public void DirectEfficiencyIsHeatOverFuel() => AsJson("direct --water-flow 1000 --supply 80 --return 60 --fuel-rate 5.4 --lhv 17")
        .AssertNear(0.001, ("output_kw", 23.2556), ("input_kw", 25.5), ("efficiency_pct", 91.198));

    [Fact]
    public void ACondensingBoilerIsShownBothWays()
    {
        Boilerctl run = AsJson("direct --output 26 --fuel-rate 5.4 --lhv 17 --hhv 18.5 --condensate 1.8");
        run.AssertNear(0.001, ("efficiency_pct", 101.961), ("gross_efficiency_pct", 93.694), ("efficiency_without_condensation_pct", 97.151));
        Assert.Equal("", run.Error);
        AsJson("direct --output 26 --fuel-rate 5.4 --lhv 17").AssertWarns("condensation");
    }

    [Theory]
    [InlineData("fuel --lhv 18 --hhv 17", "--hhv 17", "18")]
    [InlineData("fuel --blend a1:70 beech:20", "--blend", "90")]
    [InlineData("fuel --blend coal:100", "--blend", "coal:100")]
    [InlineData("fuel --blend a1:-5", "--blend", "-5")]
    [InlineData("fuel --air 30", "--humidity", "missing")]
    [InlineData("emissions --o2 21 --co-mg 5", "--o2", "21")]
    [InlineData("emissions --o2 9", "--co-ppm", "--dust-mg")]
    [InlineData("direct --water-flow 1000 --supply 60 --return 80 --fuel-rate 5", "--supply 60", "--return 80")]
    [InlineData("direct --output -25 --fuel-rate 5", "--output", "-25")]
    [InlineData("direct --output 25 --supply 80 --fuel-rate 5", "--output", "--supply")]
    [InlineData("direct --output 30 --fuel-rate 5", "30 kW", "--fuel-rate 5")]
    [InlineData("direct --output 25 --fuel-rate 5 --condensate 9", "--condensate", "9")]
    public void BadInputIsRefusedByNameAndValue(string line, string name, string value) => AsJson(line).AssertRefused(name, value);
}
