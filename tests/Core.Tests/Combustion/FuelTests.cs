using CsCheck;

namespace BoilerController.Tests.Combustion;

public class FuelTests
{
    private readonly Settings _settings = new(new SettingTable());

    [Fact]
    public void DefaultFuelIsTheReferenceBoilers()
    {
        Fuel fuel = new(_settings);
        Assert.Equal(17_100, fuel.LhvKjPerKg);
        Assert.Equal(4300, fuel.StoichAirLitresPerKg, 50.0);
    }

    [Theory]
    [InlineData(0, 0, 18_700)]
    [InlineData(0, 400, 10_700)]
    [InlineData(3, 65, 17_455)]
    [InlineData(4, 39, 17_893)]
    public void HeatingValueFollowsTypeAndMoisture(int preset, int moistureDeciPct, int kjPerKg)
    {
        Fuel fuel = new(_settings);
        _settings.Set(FuelSetting.Preset, preset);
        _settings.Set(FuelSetting.MoistureDeciPct, moistureDeciPct);
        fuel.Refresh();
        Assert.Equal(kjPerKg, fuel.LhvKjPerKg, 10.0);
    }

    [Fact]
    public void EveryPresetAddsUpToTheWholeFuel()
    {
        for (int preset = 0; preset < FuelAnalysis.PresetNames().Length; preset++)
        {
            FuelAnalysis a = new();
            a.LoadPreset(preset, 80_000);
            Assert.Equal(1_000_000, a.CarbonPpm + a.HydrogenPpm + a.OxygenPpm + a.NitrogenPpm + a.SulphurPpm + a.AshPpm + a.MoisturePpm, 5.0);
        }
    }

    [Fact]
    public void ASetHeatingValueWinsUntilItIsAutoAgain()
    {
        _settings.Set(FuelSetting.LhvCentiMjPerKg, 1650);
        Fuel fuel = new(_settings);
        Assert.Equal(16_500, fuel.LhvKjPerKg);
        _settings.Set(FuelSetting.LhvCentiMjPerKg, 0);
        fuel.Refresh();
        Assert.Equal(17_100, fuel.LhvKjPerKg);
    }

    [Fact]
    public void NothingIsDerivedAgainWhileTheSettingsStand()
    {
        Fuel fuel = new(_settings) { LhvKjPerKg = 1 };
        fuel.Refresh();
        Assert.Equal(1, fuel.LhvKjPerKg);
    }

    [Fact]
    public void DryO2RisesWithWetO2AndEndsAtFreshAir() => Gen.Select(Gen.Int[0, 4], Gen.Int[0, 400]).ForAll(
        input =>
        {
            _settings.Set(FuelSetting.Preset, input.Item1);
            _settings.Set(FuelSetting.MoistureDeciPct, input.Item2);
            Fuel fuel = new(_settings);
            for (int wet = 1; wet <= 2100; wet++)
            {
                Assert.InRange(fuel.DryO2CentiPct(wet), Math.Max(wet, fuel.DryO2CentiPct(wet - 1)), 2100);
            }

            Assert.Equal(0, fuel.DryO2CentiPct(int.MinValue));
            Assert.Equal(2100, fuel.DryO2CentiPct(int.MaxValue));
        },
        cases: 30);
}
