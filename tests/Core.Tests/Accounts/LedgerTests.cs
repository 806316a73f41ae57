using CsCheck;

namespace BoilerController.Tests.Accounts;

public sealed class LedgerTests
{
    private readonly LoggedBoiler _boiler = new();

    private Period Lifetime => _boiler.Ledger.Lifetime;

    [Fact]
    public void SteadyBurningIsBookedAtTheLiveLossesAndThePrices()
    {
        _boiler.Run(10, LoggedFire.Full, starts: 1);

        // 5.85 kg/h at 17.1 MJ/kg; Siebert gives 120 x (0.7 / 13.5 + 0.01).
        Assert.Equal(58_500, Lifetime.Get(Tally.FuelG));
        Assert.Equal(277_875, Lifetime.Get(Tally.FuelWh));
        Assert.Equal(742, Lifetime.ShareCentiPct(Tally.StackLossWh));
        Assert.Equal(150, Lifetime.ShareCentiPct(Tally.SurfaceLossWh));
        Assert.Equal(_boiler.Value(CombustionValue.EfficiencyCentiPct), Lifetime.EfficiencyCentiPct);
        Assert.Equal(1930, Lifetime.Get(Tally.FuelCents));
        Assert.Equal(143, Lifetime.Cents(Tally.StackLossWh));
        Assert.Equal(405, Lifetime.Get(Tally.FanWh));
        Assert.Equal(12, Lifetime.Cents(Tally.FanWh));
        Assert.Equal(36_000, Lifetime.Get(Tally.BandS + 3));
        Assert.Equal(36_000, Lifetime.MeanBurnS);
        Assert.False(Lifetime.IsEstimate);
    }

    [Fact]
    public void EfficiencyIsWeightedByEnergyAndNotByTime()
    {
        _boiler.Run(1, LoggedFire.Full);
        int full = _boiler.Value(CombustionValue.EfficiencyCentiPct).Value;
        _boiler.Run(1, LoggedFire.Least with { FlueC = 250 });
        int least = _boiler.Value(CombustionValue.EfficiencyCentiPct).Value;

        Assert.Equal(((100 * full) + (30 * least)) / 130.0, Lifetime.EfficiencyCentiPct, 2.0);
    }

    [Fact]
    public void ANewPriceLeavesWhatWasSpentAlone()
    {
        _boiler.Run(10, LoggedFire.Full);
        _boiler.Settings.Set(AccountSetting.FuelPricePerT, 660);
        _boiler.Run(10, LoggedFire.Full);

        Assert.Equal(5791, Lifetime.Get(Tally.FuelCents));
    }

    [Fact]
    public void APauseIsPaidForByTheNextBurnEvenAfterAPowerCut()
    {
        _boiler.Run(2, LoggedFire.Idle);
        _boiler.Run(0.25, LoggedFire.Airing);
        Assert.Equal(0, Lifetime.Get(Tally.StandbyLossWh));

        _boiler.Restart();
        _boiler.Run(1, LoggedFire.Full);

        // At 55 K: 1.5 % of 27.8 kW through the casing, and 4 m3/h of draught or 30 m3/h with the fan.
        Assert.Equal(2 * (416.8 + 79.4), _boiler.Ledger.Burn.Get(Tally.StandbyLossWh), 2.0);
        Assert.Equal(0.25 * 595.8, _boiler.Ledger.Burn.Get(Tally.StartStopLossWh), 2.0);
    }

    [Fact]
    public void ABoilerKeptWarmByAnotherSourceOwesNoMoreThanItCanHold()
    {
        _boiler.Run(200, LoggedFire.Idle);
        _boiler.Run(5, LoggedFire.Full);

        Assert.Equal(700 * 100 / 3.6, Lifetime.Get(Tally.StandbyLossWh), 2.0);
    }

    [Theory]
    [InlineData(null, 140.0)]
    [InlineData(7.5, null)]
    [InlineData(null, null)]
    public void BurningWithoutASensorIsCarriedAsAnEstimate(double? o2Pct, double? flueC)
    {
        _boiler.Run(1, LoggedFire.Full);
        _boiler.Run(9, LoggedFire.Full with { O2Pct = o2Pct, FlueC = flueC });

        Assert.Equal(58_500, Lifetime.Get(Tally.FuelG));
        Assert.Equal(9000, Lifetime.ShareCentiPct(Tally.EstimatedWh));
        Assert.Equal(742, Lifetime.ShareCentiPct(Tally.StackLossWh), 50.0);
        Assert.True(Lifetime.IsEstimate);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(1000)]
    [InlineData(45_000)]
    [InlineData(1_800_000)]
    public void ALogWithFewColumnsGivesTheSameBooksAtAnyTimeStep(int stepMs)
    {
        _boiler.Show(LoggedFire.Bare);
        for (int ms = 0; ms < 1_800_000; ms += stepMs)
        {
            _boiler.Books.Advance(new Interval { DurationMs = stepMs });
        }

        Assert.Equal(2925, Lifetime.Get(Tally.FuelG), 1.0);
        Assert.Equal(742, Lifetime.ShareCentiPct(Tally.StackLossWh), 1.0);
        Assert.Equal(1800, Lifetime.BurningS);
        Assert.True(Lifetime.IsEstimate);
    }

    [Fact]
    public void TheBurnBeginsWithItsPurgeAndStaysUntilTheNext()
    {
        _boiler.Cycle(1, 2, 0, LoggedFire.Full);
        _boiler.Cycle(1, 1, 5, LoggedFire.Full);
        _boiler.Restart();
        _boiler.Run(0.25, LoggedFire.Airing);

        Assert.Equal(5850, _boiler.Ledger.Burn.Get(Tally.FuelG));
        Assert.Equal(1, _boiler.Ledger.Burn.Get(Tally.Starts));
        Assert.Equal(5400, Lifetime.MeanBurnS);
    }

    [Fact]
    public void TheDayForgetsWhatIsOlderThan24Hours()
    {
        _boiler.Run(3, LoggedFire.Full);
        _boiler.Run(20, LoggedFire.Idle);
        Assert.Equal(3 * 5850, _boiler.Ledger.Day.Get(Tally.FuelG));

        _boiler.Run(3, LoggedFire.Idle);
        Assert.Equal(5850, _boiler.Ledger.Day.Get(Tally.FuelG));

        _boiler.Run(1, LoggedFire.Idle);
        Assert.False(_boiler.Ledger.Day.HasFuel);
    }

    [Fact]
    public void TheDayOutlivesPowerCuts()
    {
        _boiler.Run(30, LoggedFire.Full);
        for (int cut = 0; cut < 10; cut++)
        {
            _boiler.Restart();
            _boiler.Run(1.3, LoggedFire.Full);
            Assert.Equal(24 * 5850, _boiler.Ledger.Day.Get(Tally.FuelG), 5850 / 2.0);
        }
    }

    [Fact]
    public void TwelveMonthsAreKeptAndAddUpToTheSeason()
    {
        for (int month = 1; month <= 15; month++)
        {
            _boiler.Ledger.Add(Tally.FuelG, month);
            _boiler.Ledger.Add(Tally.PoweredS, month < 15 ? Ledger.MonthS : 1);
            _boiler.Ledger.Roll();
            Assert.Equal(Math.Min(month + 1, 12), _boiler.Ledger.MonthCount);
        }

        for (int pass = 0; pass < 2; pass++, _boiler.Restart())
        {
            Assert.Equal(Enumerable.Range(4, 12).Reverse(), Enumerable.Range(0, 12).Select(ago => _boiler.Ledger.Month(ago).In(Tally.FuelG, 1)));
            Assert.Equal(Enumerable.Range(4, 12).Sum(), _boiler.Ledger.Season.Get(Tally.FuelG));
        }
    }

    [Fact]
    public void CountersHoldThirtyYearsOfTheLargestBoilerAtTheHighestPrices()
    {
        const long Hours = 30 * 8766;
        foreach (int id in new[] { BurnerSetting.OutputDeciKw, BurnerSetting.FuelFullGPerH, FuelSetting.LhvCentiMjPerKg, AccountSetting.FuelPricePerT, AccountSetting.PowerPriceCentsPerKwh, AccountSetting.FanW })
        {
            _boiler.Settings.Set(id, _boiler.Settings.Table.Rows[id].Max);
        }

        // The meter is given each hour at once, with a fuel that leaves a remainder every time.
        _boiler.Show(LoggedFire.Full with { FanPct = 100 });
        Interval hour = new() { DurationMs = 3_600_000, FuelMetered = true, FuelMg = 25_000_001 };
        for (long i = 0; i < Hours; i++)
        {
            _boiler.Books.CountOutputs(hour);
            _boiler.Books.Meter.CountFuel(hour);
            for (int job = 0; job < (i % 100 == 0 ? Books.Jobs : 5); job++)
            {
                _boiler.Books.RunJob(job);
            }
        }

        long fuelG = Hours * hour.FuelMg / 1000;
        Assert.Equal(fuelG, Lifetime.Get(Tally.FuelG));
        Assert.Equal(Hours * hour.FuelMg * 22_000 / 3_600_000, Lifetime.Get(Tally.FuelWh));
        Assert.Equal(fuelG * 3, Lifetime.Get(Tally.FuelCents));
        Assert.Equal(Hours * 1005 * 3, Lifetime.Get(Tally.ElectricityCents));
        Assert.Equal(Hours * 3600, Lifetime.BurningS);
        Assert.Equal(fuelG * 3 * 0.0742, Lifetime.Cents(Tally.StackLossWh), fuelG * 3e-6);
        Assert.Equal(8766 * 25, _boiler.Value(AccountValue.YearFuelKg).Value, 30.0);
        foreach (Period period in new[] { Lifetime, _boiler.Ledger.Season, _boiler.Ledger.Month(11), _boiler.Ledger.Day })
        {
            AssertAddsUp(period);
            Assert.Equal(_boiler.Value(CombustionValue.EfficiencyCentiPct), period.EfficiencyCentiPct);
        }
    }

    [Fact]
    public void WhateverTheReadingsEveryPeriodAddsUpAndNoTotalFalls()
    {
        Gen<LoggedFire> fires = Gen.Select(
            Gen.Enum<Phase>(), Maybe(0, 130), Maybe(0, 100), Maybe(-40, 600), Maybe(-20, 120), Maybe(0, 21), Maybe(-60, 150), Maybe(0, 30_000),
            (phase, output, fan, flue, water, o2, trim, co) => new LoggedFire(phase, output, fan, flue, water, o2, 8, trim, co));
        long[] before = new long[Tally.Count];

        Gen.Select(fires, Gen.Double[0.001, 1.5], Gen.Int[0, 9]).ForAll(step =>
        {
            _boiler.Run(step.Item2, step.Item1, starts: step.Item3 % 2);
            if (step.Item3 == 0)
            {
                _boiler.Restart();
            }

            Ledger ledger = _boiler.Ledger;
            Array.ForEach([ledger.Burn, ledger.Day, ledger.Season, ledger.Month(0), Lifetime], AssertAddsUp);
            for (int tally = 0; tally < Tally.Count; tally++)
            {
                Assert.InRange(Lifetime.Get(tally), before[tally], long.MaxValue);
                Assert.InRange(ledger.Day.Get(tally), 0, Lifetime.Get(tally));
                before[tally] = Lifetime.Get(tally);
            }

            Assert.All(_boiler.Advice, advice => Assert.InRange(advice.KgPerYear, 0, 70_000));
        });

        static Gen<double?> Maybe(double min, double max) => Gen.Select(Gen.Int[0, 5], Gen.Double[min, max], (die, value) => die == 0 ? null : (double?)value);
    }

    private static void AssertAddsUp(Period period) =>
        Assert.Equal(period.Get(Tally.FuelWh), period.Get(Tally.HeatWh) + Enumerable.Range(Tally.FirstLoss, Tally.Losses).Sum(period.Get));
}
