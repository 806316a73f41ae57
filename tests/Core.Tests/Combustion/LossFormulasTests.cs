using CsCheck;

namespace BoilerController.Tests.Combustion;

public class LossFormulasTests
{
    private const double PointsMax = 0.02;

    // Half of the cases lie near air, where the formulas divide by little.
    private static readonly Gen<int> O2 = Gen.OneOf(Gen.Int[0, LossFormulas.O2MilliPctMax], Gen.Int[20_000, LossFormulas.O2MilliPctMax]);
    private static readonly Gen<int> Temperature = Gen.OneOf(Gen.Int[LossFormulas.CentiCMin, LossFormulas.CentiCMax], Gen.Int[0, 3000]);
    private static readonly Gen<int> CoPpb = Gen.OneOf(Gen.Int[0, LossFormulas.CoPpmMax * 1000], Gen.Int[0, 500_000]);

    // From wet bark to coke, with any heating value.
    private static readonly Gen<FuelAnalysis> AnyFuel = Gen.Select(
        Gen.Int[100_000, 1_000_000], Gen.Int[0, 150_000], Gen.Int[0, 100], Gen.Int[0, 700_000], Gen.Int[0, 30], Gen.Int[3000, 50_000],
        (carbon, hydrogen, oxygenShare, moisture, lostShare, lhv) => new FuelAnalysis
        {
            CarbonPpm = carbon,
            HydrogenPpm = hydrogen,
            OxygenPpm = Math.Min(600_000, carbon / 75 * oxygenShare),
            NitrogenPpm = hydrogen / 5,
            SulphurPpm = carbon / 50,
            MoisturePpm = moisture,
            LostCarbonPpm = carbon / 100 * lostShare,
            LhvKjPerKg = lhv,
        });

    [Theory]
    [InlineData(145, 15, 4800, 1296, 6917)]
    [InlineData(170, 15, 11_000, 2100, 12_400)]
    public void ExcessAirAndStackLossAreLyckas(int flueC, int airC, int o2MilliPct, int lambdaMilli, int stackMilliPct)
    {
        Assert.Equal(lambdaMilli, LossFormulas.LambdaMilli(o2MilliPct));
        Assert.Equal(stackMilliPct, LossFormulas.SiebertStackMilliPct(flueC * 100, airC * 100, o2MilliPct));
    }

    [Fact]
    public void CoLossIsLyckas() => Assert.Equal(0.0415, LossFormulas.SiebertCoMilliPct(100_000, 154_000_000) / 1e3, 0.0006);

    [Fact]
    public void TenKelvinCostTwoThirdsOfAPointAtUsualExcessAir()
    {
        const int O2AtLambda17 = 8647;
        int cost = LossFormulas.SiebertStackMilliPct(16_000, 2000, O2AtLambda17) - LossFormulas.SiebertStackMilliPct(15_000, 2000, O2AtLambda17);
        Assert.Equal(0.66, cost / 1e3, 0.01);
    }

    [Fact]
    public void LossesMatchDoubleOverTheWholeRange() => Gen.Select(AnyFuel, O2, Temperature, Temperature, CoPpb).ForAll(
        input =>
        {
            (FuelAnalysis fuel, int o2, int flue, int air, int co) = input;
            ExactCombustion exact = new(fuel, o2 / 1e3);
            int co2 = GasOf(fuel).Co2Ppb(o2);
            Assert.Equal(exact.SiebertStack(flue / 1e2, air / 1e2), LossFormulas.SiebertStackMilliPct(flue, air, o2) / 1e3, PointsMax);
            Assert.Equal(exact.SiebertCo(co / 1e7), LossFormulas.SiebertCoMilliPct(co, co2) / 1e3, PointsMax);
            Assert.Equal(exact.En13240Stack(flue / 1e2, air / 1e2, co / 1e7), LossFormulas.En13240StackMilliPct(fuel, flue, air, co, co2) / 1e3, PointsMax);
            Assert.Equal(exact.En13240Co(co / 1e7), LossFormulas.En13240CoMilliPct(fuel, co, co2) / 1e3, PointsMax);
        },
        cases: 50_000);

    [Fact]
    public void GasFiguresMatchDoubleOverTheWholeRange() => Gen.Select(AnyFuel, O2).ForAll(
        input =>
        {
            (FuelAnalysis fuel, int o2) = input;
            ExactCombustion exact = new(fuel, o2 / 1e3);
            FlueGas gas = GasOf(fuel);
            Assert.Equal(exact.Lambda, LossFormulas.LambdaMilli(o2) / 1e3, 0.001);
            Assert.Equal(exact.Co2Pct, gas.Co2Ppb(o2) / 1e7, 0.001);
            Assert.Equal(exact.DewPointC, gas.DewPointDeciC(o2) / 10.0, exact.DewPointC is > 15 and < 70 ? 0.1 : 1);
        },
        cases: 20_000);

    [Fact]
    public void DryO2UndoesTheDilutionByVapour() => Gen.Select(AnyFuel, O2).ForAll(input =>
    {
        (FuelAnalysis fuel, int o2) = input;
        FlueGas gas = GasOf(fuel);
        double wetPct = new ExactCombustion(fuel, o2 / 1e3).WetO2Pct;
        Assert.Equal(o2 / 1e3, gas.DryO2MilliPct((int)Math.Round(wetPct * 1e3)) / 1e3, PointsMax);
    });

    [Theory]
    [InlineData(6000, 1500)]
    [InlineData(3000, 3000)]
    [InlineData(601, 14_975)]
    [InlineData(600, 15_000)]
    [InlineData(0, 15_000)]
    [InlineData(int.MinValue, 15_000)]
    [InlineData(int.MaxValue, 0)]
    public void SurfaceLossGrowsAtPartLoadUpToTenfold(int load, int milliPct) => Assert.Equal(milliPct, LossFormulas.SurfaceLoss(1500, 6000, load));

    [Fact]
    public void LargestConcentrationSurvivesTheLargestCorrection() =>
        Assert.Equal(2_100_000_000, LossFormulas.AtReferenceO2(10_000_000, LossFormulas.O2MilliPctMax, 0));

    private static FlueGas GasOf(FuelAnalysis fuel)
    {
        FlueGas gas = new();
        gas.Derive(fuel, FlueGas.UsualAirVapourPpm);
        return gas;
    }
}
