namespace BoilerController;

/// <summary>
/// Figures for a year from the boiler's own operation. They go into the status (<see cref="AccountValue"/>) as
/// estimates, and are absent until there is enough data.
/// </summary>
internal sealed class SeasonFigures(Settings settings, Status status, Fuel fuel, int[] words, Ledger ledger)
{
    internal const int Jobs = 6;

    private const int InServiceSMin = 7 * Ledger.DayS;

    // A central European heating season, and the full-load hours of Bašta's example.
    private const int UsualSeasonDays = 230;
    private const int UsualFullLoadH = 1500;

    internal readonly EcodesignPoints Ecodesign = new(settings, status, fuel, words);

    /// <summary>What advice is priced on. Unlike the published figure it is always there: in the first day, a usual year's.</summary>
    internal int YearFuelKg;

    private readonly int[] _settings = settings.Values;
    private readonly DinBlocks _din = new(settings, status, words);
    private int _inServiceS;
    private int _waitingS;

    internal void RunJob(int job)
    {
        switch (job)
        {
            case 0:
                EstimateYear();
                break;
            case 1:
                PublishYear();
                break;
            case 2:
                PublishVdi2067();
                break;
            case 3:
                _din.CloseBlockIfDue();
                break;
            case 4:
                _din.Publish();
                break;
            default:
                Ecodesign.Publish();
                break;
        }
    }

    private void EstimateYear()
    {
        Period season = ledger.Season;
        int inServiceS = _inServiceS = (int)season.Get(Tally.InServiceS);
        _waitingS = inServiceS - (int)season.BurningS;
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
            YearFuelKg = Fixed.Div(fuelG * yearS, inServiceS * 1000L);
        }
    }

    private void PublishYear()
    {
        Period season = ledger.Season;
        int heatMj = Fixed.Div((long)YearFuelKg * fuel.LhvKjPerKg * season.EfficiencyCentiPct, 10_000_000);
        int declaredKg = SeasonFormulas.FuelKg(heatMj, fuel.LhvKjPerKg, _settings[AccountSetting.DeclaredEfficiencyDeciPct] * 100);
        Quality quality = _inServiceS >= InServiceSMin && season.HasFuel ? Quality.Estimate : Quality.Absent;
        status.Set(AccountValue.YearFuelKg, YearFuelKg, quality);
        status.Set(AccountValue.YearFuelDeclaredKg, declaredKg, quality);
    }

    // The guideline's burner is either at full load or waiting, and loses at a constant rate while it waits.
    private void PublishVdi2067()
    {
        Period season = ledger.Season;
        long waitingLossWh = season.Get(Tally.StandbyLossWh) + season.Get(Tally.StartStopLossWh);
        long firingWh = season.Get(Tally.FuelWh) - waitingLossWh;
        if (_inServiceS < InServiceSMin || firingWh <= 0)
        {
            status.Clear(AccountValue.Vdi2067CentiPct);
            return;
        }

        int fullInputW = Fixed.MulDiv(_settings[BurnerSetting.FuelFullGPerH], fuel.LhvKjPerKg, 3600);
        int fullLoadS = Fixed.Div(firingWh * Ledger.HourS, fullInputW);
        int standbyMilliPct = _waitingS < Ledger.HourS ? 0 : Fixed.Div(waitingLossWh * Ledger.HourS * 100_000, (long)_waitingS * fullInputW);
        int efficiencyMilliPct = Fixed.Div(season.Get(Tally.HeatWh) * 100_000, firingWh);
        int milliPct = SeasonFormulas.Vdi2067MilliPct(efficiencyMilliPct, _inServiceS, fullLoadS, standbyMilliPct);
        status.Set(AccountValue.Vdi2067CentiPct, Fixed.Div(milliPct, 10), Quality.Estimate);
    }
}
