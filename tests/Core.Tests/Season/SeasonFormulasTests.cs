using CsCheck;

namespace BoilerController.Tests.Season;

public class SeasonFormulasTests
{
    private static readonly Gen<int> Efficiency = Gen.Int[1, 200_000];
    private static readonly Gen<int> AnySize = Gen.OneOf(Gen.Int[1, 10_000], Gen.Int[1, int.MaxValue]);

    [Fact]
    public void UtilisationIsBastas()
    {
        Assert.Equal(89.90, SeasonFormulas.Vdi2067MilliPct(92_000, 5000, 1500, 1000) / 1e3, 0.005);
        Assert.Equal(106.71, SeasonFormulas.Din4702MilliPct([109_500, 108_400, 107_200, 105_700, 103_000]) / 1e3, 0.006);
    }

    [Fact]
    public void EcodesignFiguresAreKrpecs()
    {
        Assert.Equal(18_514, SeasonFormulas.HhvKjPerKg(17_020, 61_000, 60_000));
        Assert.Equal(2975, SeasonFormulas.EcodesignWeighted(680, 3380));
        int f2 = SeasonFormulas.F2MilliPct(SeasonFormulas.EcodesignWeighted(320_000, 105_000), 4000, SeasonFormulas.EcodesignWeighted(14_500_000, 4_200_000));
        Assert.Equal(6199, f2);
        Assert.Equal(74.15, SeasonFormulas.SeasonalMilliPct(SeasonFormulas.EcodesignWeighted(83_420, 83_340), f2) / 1e3, 0.005);
        Assert.Equal(83_420, SeasonFormulas.NetToGross(90_743, 17_020, 18_514));
    }

    [Theory]
    [InlineData(18_500, 92_000, 4.70)]
    [InlineData(17_100, 82_000, 5.71)]
    public void FuelForAYearIsLyckas(int lhvKjPerKg, int efficiencyMilliPct, double tonnes) =>
        Assert.Equal(tonnes, SeasonFormulas.FuelKg(80_000, lhvKjPerKg, efficiencyMilliPct) / 1e3, 0.0051);

    [Fact]
    public void ABoilerThatHasDoneNothingDividesByNoZero()
    {
        Assert.Equal(0, SeasonFormulas.Vdi2067MilliPct(92_000, 5000, 0, 1000));
        Assert.Equal(0, SeasonFormulas.Din4702MilliPct([90_000, 90_000, 0, 90_000, 90_000]));
        Assert.Equal(100_000, SeasonFormulas.F2MilliPct(0, 0, 0));
        Assert.Equal(int.MaxValue, SeasonFormulas.FuelKg(80_000, 17_100, 0));
    }

    [Fact]
    public void UtilisationMatchesDoubleOverTheWholeRange() => Gen.Select(Efficiency.Array[5], AnySize, AnySize, Gen.Int[0, 100_000]).ForAll(input =>
    {
        (int[] efficiencies, int service, int fullLoad, int standby) = input;
        double vdi = efficiencies[0] / ((Math.Max(0, ((double)service / fullLoad) - 1) * standby / 1e5) + 1);
        Assert.Equal(vdi, SeasonFormulas.Vdi2067MilliPct(efficiencies[0], service, fullLoad, standby), 1.0);
        Assert.Equal(5 / efficiencies.Sum(value => 1.0 / value), SeasonFormulas.Din4702MilliPct(efficiencies), 1.0);
    });

    [Fact]
    public void ElectricityAndFuelMatchDoubleOverTheWholeRange() => Gen.Select(AnySize, AnySize, AnySize, Efficiency, Gen.Int[3000, 50_000]).ForAll(input =>
    {
        (int a, int b, int c, int efficiency, int lhv) = input;
        Assert.Equal((0.15 * a) + (0.85 * b), SeasonFormulas.EcodesignWeighted(a, b), 1.0);
        Assert.Equal(Math.Min(1e5, 250e3 * (a + (1.3 * b)) / c), SeasonFormulas.F2MilliPct(a, b, c), 1.0);
        Assert.Equal(Math.Min(int.MaxValue, a * 1e8 / lhv / efficiency), SeasonFormulas.FuelKg(a, lhv, efficiency), 1.0);
    });
}
