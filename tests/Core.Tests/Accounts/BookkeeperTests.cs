namespace BoilerController.Tests.Accounts;

public sealed class BookkeeperTests
{
    private readonly KeptBoiler _boiler = new();

    private bool HopperLow => _boiler.Faults.Active[(int)Fault.HopperLow];

    [Fact]
    public void SavesComeEveryQuarterHourOfABurnAtItsEndAndSeldomWhenIdle()
    {
        _boiler.Run(65, LoggedFire.Full);
        _boiler.Run(5, LoggedFire.Airing);
        Assert.Equal(4, _boiler.Saves);

        _boiler.Run(2, LoggedFire.Idle);
        Assert.Equal(5, _boiler.Saves);
        Assert.Equal(6500, _boiler.Keeper.Ledger.Lifetime.Get(Tally.FuelG));

        _boiler.Run(24 * 60, LoggedFire.Idle);
        Assert.Equal(9, _boiler.Saves);
    }

    [Fact]
    public void PublishedLifetimeCountersNeverFallAtAPowerCut()
    {
        int[] ids = [AccountValue.FuelTotalDeciKg, AccountValue.HeatTotalKwh, AccountValue.ElectricityTotalDeciKwh, AccountValue.StartsTotal, AccountValue.BurningTotalDeciH];
        for (int minutes = 1; minutes < 40; minutes += 3)
        {
            _boiler.Usage.Starts++;
            _boiler.Run(minutes, LoggedFire.Full);
            int[] before = [.. ids.Select(id => _boiler.Log.Value(id).Value)];
            _boiler.CutPower();
            Assert.All(ids.Zip(before), pair => Assert.InRange(_boiler.Log.Value(pair.First).Value, pair.Second, int.MaxValue));
        }

        Assert.All(ids, id => Assert.True(_boiler.Log.Value(id) > 0));
    }

    [Fact]
    public void AmountsAreEstimatesUntilTheAugerIsWeighed()
    {
        int[] ids = [AccountValue.FuelTotalDeciKg, AccountValue.FuelDayDeciKg, AccountValue.HeatSeasonKwh, AccountValue.CostDayCents];
        _boiler.Run(3, LoggedFire.Full);
        Assert.All(ids, id => Assert.Equal(Quality.Estimate, _boiler.Log.Status.Qualities[id]));

        _boiler.Log.Settings.Set(BurnerSetting.AugerWeighed, 1);
        _boiler.Run(1, LoggedFire.Full);
        Assert.All(ids, id => Assert.Equal(Quality.Measured, _boiler.Log.Status.Qualities[id]));
    }

    [Fact]
    public void UsageCountersMayWrap()
    {
        _boiler.Log.Settings.Set(BurnerSetting.AugerGPerMin, 1499);
        _boiler.Run(25 * 24 * 60, LoggedFire.Full, secondsAStep: 3);
        _boiler.Run(20, LoggedFire.Airing);

        Assert.True(_boiler.Usage.ElapsedMs < 0);
        Assert.Equal(25 * 24 * 30 * 1499, _boiler.Keeper.Ledger.Lifetime.Get(Tally.FuelG));
        Assert.Equal(25 * 86_400, _boiler.Keeper.Ledger.Lifetime.BurningS, 20.0);
    }

    [Fact]
    public void TheHopperIsUnknownAndSilentUntilAFillIsConfirmed()
    {
        _boiler.Run(60, LoggedFire.Full);

        Assert.Null(_boiler.Log.Value(AccountValue.HopperKg));
        Assert.False(HopperLow);
    }

    [Fact]
    public void TheHopperWarnsAheadAndTheWarningEndsWithAFill()
    {
        Assert.Null(_boiler.Keeper.HopperFilled());
        Assert.True(_boiler.Record.Requested);
        _boiler.Run(24 * 60, LoggedFire.Full);
        Assert.Equal((56, 28, 9), (_boiler.Log.Value(AccountValue.HopperKg), _boiler.Log.Value(AccountValue.HopperPct), _boiler.Log.Value(AccountValue.HopperH)));
        Assert.False(HopperLow);

        _boiler.CutPower();
        _boiler.Run(80, LoggedFire.Full);
        Assert.True(HopperLow);

        Assert.Null(_boiler.Keeper.HopperFilled(15));
        Assert.False(HopperLow);
        _boiler.Keeper.HopperFilled(190);
        Assert.Equal(200, _boiler.Log.Value(AccountValue.HopperKg));
    }

    [Theory]
    [InlineData(200, 0, "the hopper takes 1 to 200 kg (hopper.capacity)")]
    [InlineData(200, 201, "the hopper takes 1 to 200 kg (hopper.capacity)")]
    [InlineData(0, 15, "hopper.capacity is off")]
    public void AnImpossibleFillIsRefused(int capacityKg, int addedKg, string refusal)
    {
        _boiler.Log.Settings.Set(AccountSetting.HopperKg, capacityKg);

        Assert.Equal(refusal, _boiler.Keeper.HopperFilled(addedKg));
        Assert.False(_boiler.Keeper.Hopper.Known);
    }

    [Fact]
    public void AWeighingRunLeavesTheHopperButIsNotBurnt()
    {
        _boiler.Keeper.HopperFilled();
        for (int i = 0; i < 12; i++)
        {
            _boiler.Usage.AugerMs += 30_000;
            _boiler.Usage.AugerServiceMs += 30_000;
            _boiler.Run(0.5, LoggedFire.Idle with { Phase = Phase.Service });
        }

        Assert.Equal(198_800, _boiler.Keeper.Hopper.LevelG);
        Assert.Equal(0, _boiler.Keeper.Ledger.Season.Get(Tally.FuelG));
    }

    [Fact]
    public void ACleaningIsSavedAtOnce()
    {
        _boiler.Keeper.Cleaned();

        Assert.True(_boiler.Record.Requested);
    }
}
