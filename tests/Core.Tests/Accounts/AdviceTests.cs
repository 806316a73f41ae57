namespace BoilerController.Tests.Accounts;

public sealed class AdviceTests
{
    private static readonly LoggedFire Healthy = LoggedFire.Full with { CoPpm = 60 };

    private readonly LoggedBoiler _boiler = new();

    [Theory]
    [InlineData(160, 7.5, 0, 60, "")]
    [InlineData(178, 7.5, 0, 60, "Clean the heat exchanger: flue gas is 38 K hotter than when clean, about 230 kg of pellets a year (76 EUR).")]
    [InlineData(140, 8.8, 0, 60, "")]
    [InlineData(140, 11.5, -30, 60, "Check the draught, the door seals and the air settings: O2 is 11.5 % where 7.5 % would do, about 290 kg of pellets a year (95 EUR).")]
    [InlineData(140, 7.5, -22, 60, "")]
    [InlineData(140, 7.5, -30, 60, "Check the draught regulator, the seals and the feed: the fire needs 30 % less fan air than when clean.")]
    [InlineData(140, 7.5, 22, 60, "")]
    [InlineData(140, 7.5, 30, 60, "Clean the grate and check the pellets: the fire needs 30 % more fan air than when clean, about 88 kg of pellets a year (29 EUR).")]
    [InlineData(140, 7.5, 0, 450, "")]
    [InlineData(140, 7.5, 30, 1500, "Clean the grate or try better pellets: CO is 1528 mg/m3, about 150 kg of pellets a year (50 EUR).")]
    [InlineData(85, 7.5, 0, 60, "")]
    [InlineData(78, 7.5, 0, 60, "Have the chimney checked for damp, or raise the setpoint or output.min: flue gas is 78 degC where this chimney needs 82 degC.")]
    public void AChangeFromTheCleanBoilerGetsItsSentenceOnlyPastTheThreshold(double flueC, double o2Pct, double airTrimPct, double coPpm, string expected)
    {
        // A season of 63 days at full output takes 8,845 kg.
        _boiler.Settings.Set(AccountSetting.SeasonDays, 63);
        _boiler.Run(1.2, Healthy);
        _boiler.Run(30, Healthy with { FlueC = flueC, O2Pct = o2Pct, AirTrimPct = airTrimPct, CoPpm = coPpm });

        Assert.Equal(expected, string.Join('\n', _boiler.Advice.Select(advice => AdviceText.Sentence(advice, _boiler.Settings))));
    }

    [Fact]
    public void ABoilerThatDiffersFromItsSettingsFromTheStartIsLeftAlone()
    {
        _boiler.Run(30, Healthy with { FlueC = 190, AirTrimPct = 60, CoPpm = 700 });

        Assert.Empty(_boiler.Kinds);
    }

    [Fact]
    public void HotterWaterOrAHigherLoadIsNotFouling()
    {
        _boiler.Run(3, LoggedFire.Least with { WaterC = 58, FlueC = 85 });
        _boiler.Run(20, LoggedFire.Least with { WaterC = 85, FlueC = 112 });
        _boiler.Run(20, LoggedFire.Full);

        Assert.Empty(_boiler.Kinds);
    }

    [Fact]
    public void ALoadFirstMetWithSootIsNotTakenForClean()
    {
        _boiler.Run(2, LoggedFire.Least);
        _boiler.Run(20, LoggedFire.Least with { FlueC = 75 + (25 * 1.8) });
        _boiler.Run(20, LoggedFire.Full with { FlueC = 75 + (65 * 1.8) });

        Assert.Equal(52, Assert.Single(_boiler.Advice).Evidence);
    }

    [Fact]
    public void AdviceIsRankedByCostAndOutlivesAPowerCutButNotACleaning()
    {
        _boiler.Status.Set(BoilerValue.ProbeSignalDeciPct, 880);
        _boiler.Run(2, Healthy);
        _boiler.Run(20, Healthy with { FlueC = 170, O2Pct = 13, AirTrimPct = 30 });
        _boiler.Restart();
        _boiler.Run(0.01, LoggedFire.Idle);
        Assert.Equal([AdviceKind.TooMuchAir, AdviceKind.ExchangerFouled, AdviceKind.GrateClogged, AdviceKind.ProbeAged], _boiler.Kinds);
        Assert.Equal((int)AdviceKind.TooMuchAir, _boiler.Value(AccountValue.Advice));

        _boiler.Books.Adviser.Cleaned();
        Assert.Equal([AdviceKind.ProbeAged], _boiler.Kinds);
        _boiler.Run(5, Healthy);
        Assert.Equal([AdviceKind.ProbeAged], _boiler.Kinds);
    }

    [Fact]
    public void AdviceDoesNotFlickerAtItsThreshold()
    {
        _boiler.Run(2, Healthy);
        _boiler.Run(20, Healthy with { FlueC = 165 });
        _boiler.Run(20, Healthy with { FlueC = 160 });
        Assert.Equal([AdviceKind.ExchangerFouled], _boiler.Kinds);

        _boiler.Run(20, Healthy with { FlueC = 155 });
        Assert.Empty(_boiler.Kinds);
    }

    [Fact]
    public void WeighingTheAugerIsNotTakenForADraught()
    {
        _boiler.Run(5, Healthy with { AirTrimPct = 30 });
        _boiler.Settings.Set(BurnerSetting.AugerGPerMin, 260);
        _boiler.Run(20, Healthy);

        Assert.Empty(_boiler.Kinds);
    }

    [Fact]
    public void AdviceOnCoEndsWithTheCell()
    {
        _boiler.Run(2, Healthy with { CoPpm = 1500 });
        Assert.Equal([AdviceKind.HighCo], _boiler.Kinds);

        _boiler.Run(0.1, LoggedFire.Full);
        Assert.Empty(_boiler.Kinds);
    }

    [Theory]
    [InlineData(AccountSetting.ChimneyMasonry, 140, true)]
    [InlineData(AccountSetting.ChimneyMasonry, 150, false)]
    [InlineData(AccountSetting.ChimneyWetProof, 50, false)]
    public void TheChimneyDecidesHowCoolTheFlueGasMayBe(int chimney, double flueC, bool wet)
    {
        _boiler.Settings.Set(AccountSetting.Chimney, chimney);
        _boiler.Run(1, LoggedFire.Bare with { FlueC = flueC });

        Assert.Equal(wet, _boiler.Kinds.Contains(AdviceKind.WetChimney));
    }

    [Theory]
    [InlineData(20, 40, true)]
    [InlineData(50, 10, false)]
    [InlineData(20, 160, false)]
    public void BurnsMustBeBothShortAndFrequentForABuffer(int burnMin, int pauseMin, bool advised)
    {
        _boiler.Cycle(30, burnMin / 60.0, pauseMin / 60.0, LoggedFire.Least);

        Assert.Equal(advised ? [(AdviceKind.ShortCycling, 20, 19, 650)] : [], _boiler.Advice.Select(a => (a.Kind, a.Evidence, a.Reference, a.BufferLitres)));
    }

    [Fact]
    public void AMildSpellAfterAWinterOfLongBurnsIsNotShortCycling()
    {
        _boiler.Cycle(4, 20, 4, LoggedFire.Full);
        _boiler.Cycle(40, 20 / 60.0, 40 / 60.0, LoggedFire.Least);

        Assert.Empty(_boiler.Kinds);
    }

    [Fact]
    public void AnAnalysersLogIsJudgedAsFarAsItsColumnsAllow()
    {
        _boiler.Run(2, LoggedFire.Bare);
        _boiler.Run(10, LoggedFire.Bare with { FlueC = 220, O2Pct = 14 });

        Assert.Equal([AdviceKind.TooMuchAir], _boiler.Kinds);
    }
}
