namespace BoilerController;

/// <summary>Copies the accounts' main figures into the status, a few at a time.</summary>
internal sealed class Headlines(Settings settings, Status status, Ledger ledger, Hopper hopper)
{
    internal const int Jobs = 7;

    // Under this, the day's fuel says little about the next day's.
    private const int RateKnownS = 6 * Ledger.HourS;

    // Until the auger has been weighed, every amount rests on its data sheet.
    private Quality _amounts;

    internal void RunJob(int job)
    {
        _amounts = settings.Values[BurnerSetting.AugerWeighed] != 0 ? Quality.Measured : Quality.Estimate;
        Period lifetime = ledger.Lifetime;
        switch (job)
        {
            case 0:
                status.Set(AccountValue.FuelTotalDeciKg, lifetime.In(Tally.FuelG, 100), _amounts);
                status.Set(AccountValue.HeatTotalKwh, lifetime.In(Tally.HeatWh, 1000), _amounts);
                status.Set(AccountValue.StartsTotal, lifetime.In(Tally.Starts, 1));
                status.Set(AccountValue.BurningTotalDeciH, Fixed.Div(lifetime.BurningS, Ledger.HourS / 10));
                break;
            case 1:
                status.Set(AccountValue.ElectricityTotalDeciKwh, Fixed.Div(lifetime.ElectricityWh, 100), Quality.Estimate);
                status.Set(AccountValue.StartsDay, ledger.Day.In(Tally.Starts, 1));
                status.Set(AccountValue.CostDayCents, (int)ledger.Day.TotalCents, _amounts);
                break;
            case 2:
                PublishPeriod(ledger.Burn, AccountValue.FuelBurnDeciKg);
                break;
            case 3:
                PublishPeriod(ledger.Day, AccountValue.FuelDayDeciKg);
                break;
            case 4:
                PublishPeriod(ledger.Season, AccountValue.FuelSeasonDeciKg);
                break;
            case 5:
                status.Set(AccountValue.CostSeasonCents, (int)ledger.Season.TotalCents, _amounts);
                PublishHopper();
                break;
            default:
                PublishHopperTime();
                break;
        }
    }

    internal void PublishHopper()
    {
        Quality quality = hopper.Known ? Quality.Estimate : Quality.Absent;
        status.Set(AccountValue.HopperKg, Fixed.Div(hopper.LevelG, 1000), quality);
        status.Set(AccountValue.HopperPct, hopper.LevelPct, quality);
    }

    private void PublishHopperTime()
    {
        long dayG = ledger.Day.Get(Tally.FuelG);
        long dayS = ledger.Day.Get(Tally.PoweredS);
        if (!hopper.Known || dayG == 0 || dayS < RateKnownS)
        {
            status.Clear(AccountValue.HopperH);
            return;
        }

        long hours = hopper.LevelG * dayS / (dayG * Ledger.HourS);
        status.Set(AccountValue.HopperH, hours < short.MaxValue ? (int)hours : short.MaxValue, Quality.Estimate);
    }

    private void PublishPeriod(Period period, int fuelId)
    {
        Quality quality = period.IsEstimate ? Quality.Estimate : Quality.Measured;
        status.Set(fuelId, period.In(Tally.FuelG, 100), _amounts);
        status.Set(fuelId + AccountValue.HeatBurnKwh - AccountValue.FuelBurnDeciKg, period.In(Tally.HeatWh, 1000), quality == Quality.Measured ? _amounts : quality);
        status.Set(fuelId + AccountValue.EfficiencyBurnCentiPct - AccountValue.FuelBurnDeciKg, period.EfficiencyCentiPct, period.HasFuel ? quality : Quality.Absent);
    }
}
