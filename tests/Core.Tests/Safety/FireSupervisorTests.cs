namespace BoilerController.Tests.Safety;

public sealed class FireSupervisorTests : Watched
{
    private readonly FireSupervisor _fire;

    public FireSupervisorTests() => _fire = new FireSupervisor(Settings, Status, Faults);

    [Theory]
    [InlineData(699, null)]
    [InlineData(700, 3)]
    [InlineData(null, null)]
    public void ThreeSecondsInARowAtTheFeedersLimitAreABackBurn(int? feederDeciC, int? seconds)
    {
        Repeat(2, () => Step(BoilerValue.FeederDeciC, 900));
        Step(BoilerValue.FeederDeciC, feederDeciC == null ? null : 200);
        Assert.Equal(seconds, SecondsUntil(Fault.BackBurn, () => Step(BoilerValue.FeederDeciC, feederDeciC)));
    }

    [Theory]
    [InlineData(600, true)]
    [InlineData(599, false)]
    public void ABackBurnStandsWhenTheFeederHasCooledByTenKelvin(int feederDeciC, bool warm)
    {
        Repeat(3, () => Step(BoilerValue.FeederDeciC, 900));
        Step(BoilerValue.FeederDeciC, feederDeciC);
        Assert.Equal((warm, true), (_fire.FeederIsWarm, Has(Fault.BackBurn)));
    }

    [Theory]
    [InlineData(1500, 2400, 1000, false, false)]
    [InlineData(1500, 2401, 997, true, false)]
    [InlineData(1500, 2699, 3, true, false)]
    [InlineData(1500, 2700, 0, true, false)]
    [InlineData(1500, 2799, 0, true, false)]
    [InlineData(1500, 2800, 0, true, true)]
    [InlineData(2500, 2301, 1000, true, false)]
    [InlineData(2500, 2300, 1000, false, false)]
    [InlineData(2800, 2000, 1000, false, true)]
    [InlineData(2800, 1999, 1000, false, false)]
    [InlineData(2800, null, 0, true, true)]
    [InlineData(1500, null, 1000, false, false)]
    public void AHotFlueCutsTheOutputBackAndThenStopsIt(int beforeDeciC, int? flueDeciC, int capPermille, bool hot, bool overheat)
    {
        Step(BoilerValue.FlueDeciC, beforeDeciC);
        Step(BoilerValue.FlueDeciC, flueDeciC);
        Assert.Equal((capPermille, hot, overheat), (_fire.OutputCapPermille, Has(Fault.FlueHot), Has(Fault.FlueOverheat)));
    }

    [Fact]
    public void ThePushOfABackBurnCannotBeSetToLessThanTenSeconds() =>
        Assert.Equal((false, true), (Settings.Set(BurnerSetting.FeederPushS, 9), Settings.Set(BurnerSetting.FeederPushS, 10)));

    [Fact]
    public void BothLimitsFollowTheirSettings()
    {
        Settings.Set(BurnerSetting.FlueMaxC, 200);
        Settings.Set(BurnerSetting.FeederMaxC, 50);
        Show(BoilerValue.FeederDeciC, 500);
        Repeat(3, () => Step(BoilerValue.FlueDeciC, 2000));
        Assert.True(Has(Fault.FlueOverheat) && Has(Fault.BackBurn));
    }

    private void Step(int id, int? deciC)
    {
        Show(id, deciC);
        _fire.Step();
    }
}
