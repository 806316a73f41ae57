namespace BoilerController.Tests.Accounts;

public sealed class SeasonFiguresTests
{
    private readonly LoggedBoiler _boiler = new();

    [Fact]
    public void EachFigureIsAbsentUntilThereIsEnoughDataAndThenAnEstimate()
    {
        int[] ids =
        [
            AccountValue.Vdi2067CentiPct, AccountValue.Din4702CentiPct, AccountValue.EcodesignCentiPct, AccountValue.EcodesignCoMg,
            AccountValue.YearFuelKg, AccountValue.YearFuelDeclaredKg,
        ];
        _boiler.Cycle(36, 2, 1.75, LoggedFire.Least);
        Assert.All(ids, id => Assert.Null(_boiler.Value(id)));

        _boiler.Run(36, LoggedFire.Least);
        _boiler.Run(36, LoggedFire.Least with { OutputPct = 60 });
        _boiler.Run(1, LoggedFire.Full);
        Assert.All(ids, id => Assert.Equal(Quality.Estimate, _boiler.Status.Qualities[id]));
    }

    [Fact]
    public void VdiUtilisationOfAnOnOffBoilerFollowsTheGuideline()
    {
        for (int day = 0; day < 10; day++)
        {
            _boiler.Run(6, LoggedFire.Full);
            _boiler.Run(18, LoggedFire.Idle);
        }

        _boiler.Run(1, LoggedFire.Full);

        // 496 W of standby loss in 27.79 kW; 241 hours in service, 61 of them burning.
        double efficiency = _boiler.Value(CombustionValue.EfficiencyCentiPct).Value;
        double expected = efficiency / ((((241.0 / 61) - 1) * 496 / 27_790) + 1);
        Assert.Equal(expected, _boiler.Value(AccountValue.Vdi2067CentiPct).Value, 100.0);
    }

    [Fact]
    public void DinUtilisationIsTheHarmonicMeanOverTheFiveLoads()
    {
        List<int> efficiencies = [];
        foreach (int outputPct in new[] { 15, 33, 43, 53, 70 })
        {
            _boiler.Run(24, LoggedFire.Least with { OutputPct = outputPct });
            efficiencies.Add(_boiler.Value(CombustionValue.EfficiencyCentiPct).Value);
        }

        Assert.Equal(5 / efficiencies.Sum(efficiency => 1.0 / efficiency), _boiler.Value(AccountValue.Din4702CentiPct).Value, 2.0);
    }

    [Fact]
    public void EcodesignWeighsLeastOutputAt85PerCent()
    {
        _boiler.Run(1, LoggedFire.Full with { CoPpm = 50 });
        double full = _boiler.Value(CombustionValue.EfficiencyCentiPct).Value / 100.0;
        double fullCo = _boiler.Value(CombustionValue.CoMgAt10).Value;
        _boiler.Run(1, LoggedFire.Least with { CoPpm = 200 });
        double least = _boiler.Value(CombustionValue.EfficiencyCentiPct).Value / 100.0;

        // Controller, fan and auger draw 5 + 40.5 + 24.4 W at full output, and 5 + 12 + 7.3 W at the least.
        double heatW = 27_788 * ((0.15 * full) + (0.85 * 0.3 * least)) / 100;
        double f2 = 250 * ((0.15 * 69.9) + (0.85 * 24.3) + (1.3 * 5)) / heatW;
        double gross = ((0.15 * full) + (0.85 * least)) * _boiler.Fuel.LhvKjPerKg / _boiler.Fuel.HhvKjPerKg;
        Assert.Equal(gross - 3 - f2, _boiler.Value(AccountValue.EcodesignCentiPct).Value / 100.0, 0.03);
        Assert.Equal((0.15 * fullCo) + (0.85 * 250), _boiler.Value(AccountValue.EcodesignCoMg).Value, 1.0);
    }

    [Theory]
    [InlineData(0, 230)]
    [InlineData(365, 365)]
    public void TheYearIsTheDaysInServiceStretchedOverTheSeason(int setting, int days)
    {
        _boiler.Settings.Set(AccountSetting.SeasonDays, setting);
        _boiler.Run(5 * 24, LoggedFire.Idle with { WaterC = 20, FlueC = 20 });
        _boiler.Run(8 * 24, LoggedFire.Least);

        double kg = 1.755 * 24 * days;
        Assert.Equal(kg, _boiler.Value(AccountValue.YearFuelKg).Value, 1.0);
        Assert.Equal(kg * _boiler.Ledger.Season.EfficiencyCentiPct / 9200, _boiler.Value(AccountValue.YearFuelDeclaredKg).Value, 2.0);
    }
}
