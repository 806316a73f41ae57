namespace BoilerController.Tests.Safety;

public sealed class GuardTests
{
    private readonly Settings _settings = new(new SettingTable());
    private readonly Readings _readings = new() { LimiterOk = true, DoorClosed = true };
    private readonly Guard _guard;

    public GuardTests()
    {
        _readings.WaterDeciC.Set(700);
        _readings.FanRpm.Set(1400);
        _guard = new Guard(_settings, _readings);
    }

    [Fact]
    public void NothingIsVouchedForBeforeTheFirstCheck() => Assert.Equal((Veto.NotChecked, false), (_guard.Veto, _guard.FanProven));

    [Fact]
    public void NothingIsFedOrLitForThirtySecondsAfterPowerUp()
    {
        Assert.Equal((Veto.PowerUp, false, false), Verdict(Apply(29_999)));
        Assert.Equal((Veto.None, true, true), Verdict(Apply(1)));
    }

    [Fact]
    public void TheWaitAfterPowerUpNeverComesBack()
    {
        for (int i = 0; i < 5; i++)
        {
            Assert.Equal((Veto.None, true, true), Verdict(Apply(1_000_000_000)));
        }
    }

    [Fact]
    public void EveryCombinationOfCausesAndCommandsGivesTheFirstVetoAndOnlySaferOutputs()
    {
        Veto[] order = [Veto.LimiterOpen, Veto.DoorOpen, Veto.WaterUnknown, Veto.WaterHot, Veto.FanUnproven, Veto.PowerUp, Veto.Lockout, Veto.PotFull];
        for (int bits = 0; bits < 1 << (order.Length + 3); bits++)
        {
            Veto[] causes = [.. order.Where((_, i) => ((bits >> (i + 3)) & 1) != 0)];
            (bool auger, bool igniter, bool pump) = ((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0);
            Readings readings = new() { LimiterOk = !causes.Contains(Veto.LimiterOpen), DoorClosed = !causes.Contains(Veto.DoorOpen) };
            readings.WaterDeciC.Set(causes.Contains(Veto.WaterHot) ? 990 : 700);
            readings.WaterDeciC.Valid = !causes.Contains(Veto.WaterUnknown);
            readings.FanRpm.Set(causes.Contains(Veto.FanUnproven) ? 0 : 1400);
            Outputs outputs = new() { Auger = auger, Igniter = igniter, Pump = pump, FanPermille = 500 };
            Guard guard = new(_settings, readings);

            guard.Apply(causes.Contains(Veto.PowerUp) ? 100 : 30_000, outputs, causes.Contains(Veto.Lockout), causes.Contains(Veto.PotFull));

            bool mustCool = causes.Intersect([Veto.LimiterOpen, Veto.WaterUnknown, Veto.WaterHot]).Any();
            Assert.Equal(
                (causes.FirstOrDefault(Veto.None), auger && causes is [], igniter && causes is [] or [Veto.PotFull], pump || mustCool, 500),
                (guard.Veto, outputs.Auger, outputs.Igniter, outputs.Pump, outputs.FanPermille));
        }
    }

    [Theory]
    [InlineData(int.MinValue, nameof(Veto.WaterUnknown), true)]
    [InlineData(-401, nameof(Veto.WaterUnknown), true)]
    [InlineData(-400, nameof(Veto.None), false)]
    [InlineData(879, nameof(Veto.None), false)]
    [InlineData(880, nameof(Veto.None), true)]
    [InlineData(949, nameof(Veto.None), true)]
    [InlineData(950, nameof(Veto.WaterHot), true)]
    [InlineData(int.MaxValue, nameof(Veto.WaterHot), true)]
    public void TheWaterDecidesFeedAndPump(int waterDeciC, string veto, bool pump)
    {
        _readings.WaterDeciC.Set(waterDeciC);
        Outputs outputs = Apply(30_000);
        Assert.Equal((veto, veto == nameof(Veto.None), pump), (_guard.Veto.ToString(), outputs.Auger, outputs.Pump));
    }

    [Theory]
    [InlineData(2800, 500, 559, false)]
    [InlineData(2800, 500, 560, true)]
    [InlineData(2800, 1, 1, false)]
    [InlineData(2800, 1, 2, true)]
    [InlineData(12_000, 1000, 4799, false)]
    [InlineData(12_000, 1000, 4800, true)]
    [InlineData(2800, 500, 5600, true)]
    [InlineData(2800, 500, 5601, false)]
    [InlineData(2800, 500, int.MinValue, false)]
    [InlineData(2800, 500, int.MaxValue, false)]
    [InlineData(2800, 0, 1400, false)]
    [InlineData(2800, -1, 1400, false)]
    public void AFanIsProvenFromFortyPercentOfItsCommandedSpeedToTwiceItsRatedSpeed(int fullRpm, int fanPermille, int rpm, bool proven)
    {
        _settings.Set(BurnerSetting.FanFullRpm, fullRpm);
        _readings.FanRpm.Set(rpm);
        Outputs outputs = Apply(30_000, fanPermille);
        Assert.Equal((proven, proven), (_guard.FanProven, outputs.Auger));
    }

    [Theory]
    [InlineData(true, 0, 0, 5500)]
    [InlineData(false, 1400, 0, 5500)]
    [InlineData(true, 6000, 0, 5500)]
    [InlineData(true, 0, 499, 5001)]
    [InlineData(true, 0, 500, 5500)]
    public void AWrongSpeedOrASilentTachometerIsTrustedForFiveSecondsToFiveAndAHalf(bool valid, int rpm, int goodMs, int trustedMs)
    {
        Apply(30_000);
        Apply(goodMs);
        (_readings.FanRpm.Valid, _readings.FanRpm.Value) = (valid, rpm);
        Assert.Equal((Veto.None, true, true), Verdict(Apply(trustedMs - 1)));
        Assert.Equal((Veto.FanUnproven, false, false), Verdict(Apply(1)));
        for (int i = 0; i < 5; i++)
        {
            Assert.Equal((Veto.FanUnproven, false, false), Verdict(Apply(1_000_000_000)));
        }
    }

    [Fact]
    public void AFanThatWasSwitchedOffMustBeProvenAgain()
    {
        Apply(30_000);
        Assert.False(Apply(100, fanPermille: 0).Auger);
        _readings.FanRpm.Set(0);
        Assert.False(Apply(100).Auger);
        _readings.FanRpm.Set(1400);
        Assert.True(Apply(100).Auger);
    }

    private Outputs Apply(int elapsedMs, int fanPermille = 500)
    {
        Outputs outputs = new() { Auger = true, Igniter = true, FanPermille = fanPermille };
        _guard.Apply(elapsedMs, outputs, lockedOut: false, potFull: false);
        return outputs;
    }

    private (Veto Veto, bool Auger, bool Igniter) Verdict(Outputs outputs) => (_guard.Veto, outputs.Auger, outputs.Igniter);
}
