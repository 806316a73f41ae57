using CsCheck;

namespace BoilerController.Tests.Safety;

public sealed class PotTests : Watched
{
    // 80 % of 600 g, less 3 s of the auger.
    private const int LimitMg = 470_000;

    private readonly StoredRecord _safety = new(RecordKind.Safety, SafetyWord.Count);
    private Pot _pot;

    public PotTests() => _pot = new Pot(Settings, _safety);

    [Theory]
    [InlineData(LimitMg - 1, true, false)]
    [InlineData(LimitMg, true, true)]
    [InlineData(LimitMg - 1, false, false)]
    [InlineData(LimitMg, false, true)]
    public void ThePotIsFullAtItsLimit(int unlitMg, bool feeding, bool full)
    {
        _pot.UnlitMg = unlitMg;
        Repeat(2, () => Second(feeding, burning: false));
        Assert.Equal(full, _pot.Full);
    }

    [Fact]
    public void WithAnySettingsAndLateTicksAQuarterMoreThanIsCountedStaysWithinTheMaximum() =>
        Gen.Select(Gen.Int[30, 1500], Gen.Int[200, 600], Gen.Int[100, 2500]).ForAll(
            boiler =>
            {
                (int augerGPerMin, int maxG, int tickMs) = boiler;
                Settings.Set(BurnerSetting.AugerGPerMin, augerGPerMin);
                Settings.Set(BurnerSetting.UnlitMaxG, maxG);
                _pot.Empty();
                double fedG = 0;
                Repeat(10_000, () =>
                {
                    Second(feeding: true, burning: false);
                    if (!_pot.Full)
                    {
                        _pot.AddAugerRun(tickMs);
                        fedG += augerGPerMin * tickMs / 60_000.0;
                        Assert.True(fedG <= _safety.SavedWords[SafetyWord.UnlitG]);
                    }
                });
                Assert.InRange(fedG * 1.25, 0.5 * maxG, maxG);
            },
            cases: 40);

    [Fact]
    public void NothingIsFedUntilStorageCoversItNorBeyondWhatItCovers()
    {
        _pot.Step(feeding: true, burning: false);
        Assert.True(_pot.Full);
        Repeat(2, () => Second(feeding: true, burning: false));
        Assert.Equal(120, SecondsUntil(() => _pot.Full, () => _pot.AddAugerRun(100)));
    }

    [Fact]
    public void BrokenStorageStopsNoFeedButTheLimitStillDoes()
    {
        _pot.Step(feeding: true, burning: false);
        _safety.Failed = true;
        _pot.Step(feeding: true, burning: false);
        Assert.Equal(141, SecondsUntil(() => _pot.Full, () => _pot.AddAugerRun(1000)));
    }

    [Theory]
    [InlineData(true, 190)]
    [InlineData(false, 45)]
    public void OnlyAProvenFlameBringsTheCountDown(bool feeding, int lagS)
    {
        _pot.UnlitMg = 300_000;
        Repeat(3600, () => Second(feeding, burning: false));
        Assert.Equal(300_000, _pot.UnlitMg);
        Repeat(lagS, () => Second(feeding, burning: true));
        Assert.InRange(_pot.UnlitMg, 108_000, 111_000);
    }

    [Theory]
    [InlineData(49_999, true, 0)]
    [InlineData(50_000, true, 50_000)]
    [InlineData(49_999, false, 49_999)]
    public void ABurnOutClearsOnlyWhatIsLeftOfABedThatWasAlight(int unlitMg, bool wasAlight, int leftMg)
    {
        Second(feeding: true, burning: wasAlight);
        _pot.UnlitMg = unlitMg;
        _pot.EndBurnOut();
        Assert.Equal(leftMg, _pot.UnlitMg);
    }

    [Fact]
    public void WhatWasTakenForBurntAfterTheFlameWentOutIsCountedAgain()
    {
        Second(feeding: true, burning: true);
        _pot.UnlitMg = 190_000;
        _pot.FlameWentOut(unnoticedS: 30);
        Assert.Equal((220_000, false), (_pot.UnlitMg, _pot.BedWasAlight));
    }

    [Theory]
    [InlineData(460, false, 460_000)]
    [InlineData(300, true, 300_000)]
    [InlineData(460, true, 308_750)]
    public void PowerUpTakesTheStoredCountButNoMoreThanABedOfOneThatWasAlight(int storedG, bool wasAlight, int unlitMg)
    {
        _safety.Words[SafetyWord.UnlitG] = storedG;
        _safety.Words[SafetyWord.BedWasAlight] = wasAlight ? 1 : 0;
        _pot = new Pot(Settings, _safety);
        Assert.Equal(unlitMg, _pot.UnlitMg);
    }

    private void Second(bool feeding, bool burning)
    {
        _pot.Step(feeding, burning);
        _safety.Words.CopyTo(_safety.SavedWords, 0);
    }
}
