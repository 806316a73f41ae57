using CsCheck;

namespace BoilerController.Tests.Combustion;

public class CombustionMonitorTests
{
    private static readonly int[] Figures = [.. Enumerable.Range(CombustionValue.First, CombustionValue.Count)];
    private static readonly int[] Shares =
    [
        CombustionValue.EfficiencyCentiPct, CombustionValue.StackLossCentiPct, CombustionValue.CoLossCentiPct,
        CombustionValue.UnburntLossCentiPct, CombustionValue.SurfaceLossCentiPct,
    ];

    private readonly Settings _settings = new(new SettingTable());
    private readonly Status _status = new();
    private readonly Fuel _fuel;
    private readonly CombustionMonitor _monitor;

    public CombustionMonitorTests()
    {
        _fuel = new(_settings);
        _monitor = new(_settings, _status, _fuel);
        _status.Set(BoilerValue.Flame, 1);
        _status.Set(BoilerValue.O2DryCentiPct, 750);
        _status.Set(BoilerValue.FlueDeciC, 1200);
        _status.Set(BoilerValue.AirDeciC, 200);
        _status.Set(BoilerValue.CoCellPpm, 100);
        _status.Set(BoilerValue.BurnRateGPerH, 5850);
    }

    [Theory]
    [InlineData(145, 15, 4.8, 421, 15.69, 50.3, 6.65, 6.92, 6.72)]
    [InlineData(120, 20, 7.5, 670, 13.07, 47.3, 5.96, 6.19, 5.90)]
    [InlineData(160, 20, 9, 813, 11.62, 45.4, 9.28, 9.57, 9.01)]
    [InlineData(220, 20, 9, 813, 11.62, 45.4, 13.36, 13.67, 12.88)]
    [InlineData(170, 15, 11, 1008, 9.68, 42.5, 12.08, 12.40, 11.49)]
    public void AProbesWetO2GivesTheFiguresOfTheFullBalance(
        int flueC, int airC, double dryPct, int wetCentiPct, double co2Pct, double dewC, double balance, double siebert, double siebertOnWet)
    {
        _status.Set(BoilerValue.FlueDeciC, flueC * 10);
        _status.Set(BoilerValue.AirDeciC, airC * 10);
        _status.Set(BoilerValue.O2DryCentiPct, _fuel.DryO2CentiPct(wetCentiPct));
        Assert.Equal(dryPct, _fuel.DryO2CentiPct(wetCentiPct) / 100.0, 0.011);
        Assert.Equal(co2Pct, After(CombustionValue.Co2CentiPct) / 100.0, 0.1);
        Assert.Equal(dewC, After(CombustionValue.DewPointDeciC) / 10.0, 0.15);
        Assert.Equal(siebert, After(CombustionValue.StackLossCentiPct) / 100.0, 0.02);
        Assert.Equal(siebertOnWet, LossFormulas.SiebertStackMilliPct(flueC * 100, airC * 100, wetCentiPct * 10) / 1e3, 0.01);
        _settings.Set(FuelSetting.Method, FuelSetting.MethodEn13240);
        Assert.Equal(balance, After(CombustionValue.StackLossCentiPct) / 100.0, 0.2);
    }

    [Fact]
    public void AUsualFireGivesEveryFigure()
    {
        Step();
        Assert.All(Figures, id => Assert.True(_status.Has(id)));
        Assert.Equal([9201, 619, 5, 25, 150], Shares.Select(id => _status.Values[id]));
        Assert.Equal(256, _status.Values[CombustionValue.HeatDeciKw]);
        Assert.Equal(156, _status.Values[CombustionValue.LambdaCenti]);
        Assert.Equal(102, _status.Values[CombustionValue.CoMgAt10]);
        Assert.Equal([CombustionValue.UnburntLossCentiPct, CombustionValue.SurfaceLossCentiPct], Those(Quality.Estimate));
    }

    [Fact]
    public void FiguresEndWithTheFire()
    {
        Step();
        _status.Set(BoilerValue.Flame, 0);
        Step();
        Assert.Equal(Figures, Those(Quality.Absent));
        Assert.Equal(Figures, new ValueTable().Rows[40..60].OfType<ValueInfo>().Select(row => row.Id));
    }

    [Theory]
    [InlineData(BoilerValue.Flame, new[] { 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50 })]
    [InlineData(BoilerValue.O2DryCentiPct, new[] { 40, 41, 42, 45, 46, 47, 48, 49, 50 })]
    [InlineData(BoilerValue.FlueDeciC, new[] { 40, 41, 45 })]
    [InlineData(BoilerValue.AirDeciC, new[] { 40, 41, 45 })]
    [InlineData(BoilerValue.BurnRateGPerH, new[] { 45 })]
    [InlineData(BoilerValue.CoCellPpm, new int[0])]
    public void AMissingInputTakesAwayJustWhatNeedsIt(int input, int[] absent)
    {
        Step();
        _status.Clear(input);
        Step();
        Assert.Equal(absent, Those(Quality.Absent));
    }

    [Theory]
    [InlineData(BoilerValue.CoCellPpm, FuelSetting.MethodSiebert, new[] { 40, 42, 43, 44, 45, 48, 49 })]
    [InlineData(BoilerValue.CoCellPpm, FuelSetting.MethodEn13240, new[] { 40, 41, 42, 43, 44, 45, 48, 49 })]
    [InlineData(BoilerValue.O2DryCentiPct, FuelSetting.MethodSiebert, new[] { 40, 41, 42, 43, 44, 45, 46, 47, 49, 50 })]
    [InlineData(BoilerValue.AirDeciC, FuelSetting.MethodSiebert, new[] { 40, 41, 43, 44, 45 })]
    [InlineData(BoilerValue.BurnRateGPerH, FuelSetting.MethodSiebert, new[] { 43, 44, 45 })]
    public void WhatRestsOnAnEstimateIsAnEstimate(int input, int method, int[] estimates)
    {
        _settings.Set(FuelSetting.Method, method);
        _status.Qualities[input] = input == BoilerValue.CoCellPpm ? Quality.Absent : Quality.Estimate;
        Step();
        Assert.Equal(estimates, Those(Quality.Estimate));
    }

    [Theory]
    [InlineData(0, 3000)]
    [InlineData(400, 1800)]
    [InlineData(700, 200)]
    [InlineData(800, 125)]
    [InlineData(1400, 285)]
    [InlineData(2100, 400)]
    public void WithoutACellCoFollowsTheSetCurve(int o2CentiPct, int ppm)
    {
        _settings.Set(_settings.Table.Find("co.at-7")!.Id, 200);
        _status.Clear(BoilerValue.CoCellPpm);
        _status.Set(BoilerValue.O2DryCentiPct, o2CentiPct);
        Assert.Equal(ppm, After(CombustionValue.CoPpm));
    }

    [Fact]
    public void SurfaceLossFollowsTheBurnRateWhereThereIsOne()
    {
        _status.Set(BoilerValue.BurnRateGPerH, 1755);
        Assert.Equal(500, After(CombustionValue.SurfaceLossCentiPct));
        _status.Clear(BoilerValue.BurnRateGPerH);
        Assert.Equal(150, After(CombustionValue.SurfaceLossCentiPct));
    }

    [Theory]
    [InlineData(0, 0, 50)]
    [InlineData(1, 100, 200)]
    [InlineData(2, 400, 800)]
    public void TheLookOfTheAshSetsAnUnburntLossInLyckasRange(int look, int min, int max)
    {
        _settings.Set(FuelSetting.AshLook, look);
        Assert.InRange(After(CombustionValue.UnburntLossCentiPct), min, max);
    }

    [Fact]
    public void AnyInputAndSettingGiveRegistersWhoseSharesMakeAWhole()
    {
        Gen<int> reading = Gen.OneOf(Gen.Int, Gen.Int[-100, 2200], Gen.OneOfConst(int.MinValue, int.MaxValue, 0, 2090, 2100));
        int[] inputs = [BoilerValue.O2DryCentiPct, BoilerValue.FlueDeciC, BoilerValue.AirDeciC, BoilerValue.CoCellPpm, BoilerValue.BurnRateGPerH];
        SettingInfo[] rows = [.. _settings.Table.Rows[10..30].OfType<SettingInfo>(), _settings.Table.Rows[BurnerSetting.FuelFullGPerH]];
        Gen.Select(reading.Array[inputs.Length], Gen.Int[0, 4].Array[rows.Length], Gen.Bool).ForAll(
            input =>
            {
                Array.ForEach([.. inputs.Zip(input.Item1)], pair => _status.Set(pair.First, pair.Second));
                Array.ForEach([.. rows.Zip(input.Item2)], pair => _settings.Set(pair.First.Id, Fixed.Ramp(pair.Second, 0, pair.First.Min, 4, pair.First.Max)));
                _status.Qualities[BoilerValue.CoCellPpm] = input.Item3 ? Quality.Measured : Quality.Absent;
                Step();
                Assert.All(Figures, id => Assert.InRange(_status.Values[id], 0, short.MaxValue));
                Assert.Equal(10_000, Shares.Sum(id => _status.Values[id]));
            },
            cases: 10_000);
    }

    [Fact]
    public void AStepAllocatesNothingEvenAfterASettingChanged()
    {
        Step();
        _settings.Set(FuelSetting.Preset, 3);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Step();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private int After(int id)
    {
        Step();
        Assert.True(_status.Has(id));
        return _status.Values[id];
    }

    private IEnumerable<int> Those(Quality quality) => Figures.Where(id => _status.Qualities[id] == quality);

    private void Step()
    {
        _fuel.Refresh();
        _monitor.Step();
    }
}
