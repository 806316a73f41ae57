namespace BoilerController;

/// <summary>
/// Figures for a year from the boiler's own operation. They go into the status (<see cref="AccountValue"/>) as
/// estimates, and are absent until there is enough data.
/// </summary>
internal sealed class SeasonFigures(Settings settings, Status status, Fuel fuel, int[] words, Ledger ledger)
{
    internal const int Jobs = 5;

    private const int InServiceSMin = 7 * Ledger.DayS;

    // A central European heating season, and the full-load hours of Bašta's example.
    private const int UsualSeasonDays = 230;
    private const int UsualFullLoadH = 1500;

    internal readonly EcodesignPoints Ecodesign = new(settings, status, fuel, words);

    /// <summary>What advice is priced on. Unlike the published figure it is always there: in the first day, a usual year's.</summary>
    internal int YearFuelKg;

    private readonly int[] _settings = settings.Values;
    private readonly DinBlocks _din = new(settings, status, words);

    internal void RunJob(int job)
    {
        switch (job)
        {
            case 0:
                PublishYear();
                break;
            case 1:
                PublishVdi2067();
                break;
            case 2:
                _din.CloseBlockIfDue();
                break;
            case 3:
                _din.Publish();
                break;
            default:
                Ecodesign.Publish();
                break;
        }
    }

    private void PublishYear()
    {
        Period season = ledger.Season;
        long inServiceS = season.Get(Tally.InServiceS);
        long fuelG = season.Get(Tally.FuelG);
        int days = _settings[AccountSetting.SeasonDays];
        if (days == 0 && words[AccountWord.LastYearG] > 0)
        {
            YearFuelKg = Fixed.Div(words[AccountWord.LastYearG], 1000);
        }
        else if (inServiceS < Ledger.DayS)
        {
            YearFuelKg = Fixed.MulDiv(_settings[BurnerSetting.FuelFullGPerH], UsualFullLoadH, 1000);
        }
        else
        {
            long yearS = days != 0 ? days * Ledger.DayS : inServiceS > UsualSeasonDays * Ledger.DayS ? inServiceS : UsualSeasonDays * Ledger.DayS;
            YearFuelKg = Fixed.Div(fuelG * yearS, inServiceS * 1000);
        }

        int heatMj = Fixed.Div((long)YearFuelKg * fuel.LhvKjPerKg * season.EfficiencyCentiPct, 10_000_000);
        int declaredKg = SeasonFormulas.FuelKg(heatMj, fuel.LhvKjPerKg, _settings[AccountSetting.DeclaredEfficiencyDeciPct] * 100);
        Quality quality = inServiceS >= InServiceSMin && season.HasFuel ? Quality.Estimate : Quality.Absent;
        status.Set(AccountValue.YearFuelKg, YearFuelKg, quality);
        status.Set(AccountValue.YearFuelDeclaredKg, declaredKg, quality);
    }

    // The guideline's burner is either at full load or waiting, and loses at a constant rate while it waits.
    private void PublishVdi2067()
    {
        Period season = ledger.Season;
        int inServiceS = (int)season.Get(Tally.InServiceS);
        long waitingLossWh = season.Get(Tally.StandbyLossWh) + season.Get(Tally.StartStopLossWh);
        long firingWh = season.Get(Tally.FuelWh) - waitingLossWh;
        if (inServiceS < InServiceSMin || firingWh <= 0)
        {
            status.Clear(AccountValue.Vdi2067CentiPct);
            return;
        }

        int fullInputW = Fixed.MulDiv(_settings[BurnerSetting.FuelFullGPerH], fuel.LhvKjPerKg, 3600);
        int fullLoadS = Fixed.Div(firingWh * Ledger.HourS, fullInputW);
        long waitingS = inServiceS - season.BurningS;
        int standbyMilliPct = waitingS < Ledger.HourS ? 0 : Fixed.Div(waitingLossWh * Ledger.HourS * 100_000, waitingS * fullInputW);
        int efficiencyMilliPct = Fixed.Div(season.Get(Tally.HeatWh) * 100_000, firingWh);
        int milliPct = SeasonFormulas.Vdi2067MilliPct(efficiencyMilliPct, inServiceS, fullLoadS, standbyMilliPct);
        status.Set(AccountValue.Vdi2067CentiPct, Fixed.Div(milliPct, 10), Quality.Estimate);
    }
}
