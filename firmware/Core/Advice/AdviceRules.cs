namespace BoilerController;

/// <summary>
/// When each piece of advice is due (docs/accounts.md). A rule fills in the evidence and returns how strong it is:
/// 100 at its threshold. The thresholds are estimates, set above what a new delivery of pellets or the weather does.
/// </summary>
internal sealed class AdviceRules(Settings settings, Status status, Ledger ledger, FireTrends fire, CycleTrends cycles)
{
    internal const int Due = 100;

    private const int FouledDeciKMin = 120;
    private const int FouledDeciKMax = 250;
    private const int FouledRisePct = 35;
    private const int ExtraO2CentiPct = 150;
    private const int AirNeedDeciPct = 250;

    // The limits of EN 303-5 classes 5 and 4.
    private const int CoMgMin = 500;
    private const int CoMgMax = 1000;

    // A clogged grate leaves dark ash, which Lyčka puts about a point above light ash.
    private const int DarkAshCentiPct = 100;

    private const int BurnsMin = 6;
    private const int ShortBurnDeciMin = 450;

    // Boilers in the field start 2 to 9 times a day.
    private const int StartsPerDayMin = 12;

    // A buffer is to take the least output for two hours, over a swing of 20 K.
    private const int GoodBurnS = 2 * Ledger.HourS;
    private const int BufferJPerLitre = 4190 * 20;
    private const int BufferStepLitres = 50;

    // What the gas loses on its way to the wall at the top. For masonry, this gives Lyčka's 145 degC.
    private const int MasonryDeciK = 1000;
    private const int InsulatedDeciK = 350;

    private const int ProbeDriftDeciPct = 100;

    /// <summary>The share of the starts that burns of a good length would spare.</summary>
    internal int NeedlessStartsPct;

    private readonly int[] _settings = settings.Values;
    private int _seasonCycling;

    internal int Judge(Advice advice) => advice.Kind switch
    {
        AdviceKind.ExchangerFouled => Fouling(advice),
        AdviceKind.TooMuchAir => ExtraAir(advice),
        AdviceKind.TooMuchDraught => AirNeed(advice, -1, 0),
        AdviceKind.GrateClogged => AirNeed(advice, 1, DarkAshCentiPct),
        AdviceKind.HighCo => HighCo(advice),
        AdviceKind.ShortCycling => ShortCycling(advice),
        AdviceKind.WetChimney => WetChimney(advice),
        _ => ProbeAge(advice),
    };

    /// <summary>Any boiler cycles in a mild week. A buffer is worth advising only if the whole season has many starts.</summary>
    internal void ReviewSeason(Advice shortCycling)
    {
        Period season = ledger.Season;
        _seasonCycling = Fixed.Div(season.Get(Tally.Starts) * Ledger.DayS * Due, (season.Get(Tally.InServiceS) + Ledger.HourS) * StartsPerDayMin);
        NeedlessStartsPct = Fixed.Max(100 - (cycles.BurnDeciMin.Mean * 6 * 100 / GoodBurnS), 0);
        shortCycling.SavingCentiPct = season.ShareCentiPct(Tally.StartStopLossWh) * NeedlessStartsPct / 100;
    }

    private static int Strength(Trend trend, int value, int threshold) => trend.Samples < FireTrends.WindowsMin ? 0 : value * Due / threshold;

    private int Fouling(Advice advice)
    {
        int extraDeciK = fire.ExtraRise.Mean;
        advice.Evidence = Fixed.Div(extraDeciK, 10);
        advice.SavingCentiPct = fire.FoulingCost.Mean;
        return Strength(fire.ExtraRise, extraDeciK, Fixed.Clamp(fire.CleanRise.Mean * FouledRisePct / 100, FouledDeciKMin, FouledDeciKMax));
    }

    private int ExtraAir(Advice advice)
    {
        int extraCentiPct = fire.ExtraO2.Mean;
        advice.Evidence = Fixed.Div(fire.O2.Mean, 10);
        advice.Reference = Fixed.Div(fire.O2.Mean - extraCentiPct, 10);
        advice.SavingCentiPct = fire.AirCost.Mean;
        return Strength(fire.ExtraO2, extraCentiPct, ExtraO2CentiPct);
    }

    private int AirNeed(Advice advice, int sign, int savingCentiPct)
    {
        int changeDeciPct = sign * fire.ExtraAirNeed.Mean;
        advice.Evidence = Fixed.Div(changeDeciPct, 10);
        advice.SavingCentiPct = savingCentiPct;
        return Strength(fire.ExtraAirNeed, changeDeciPct, AirNeedDeciPct);
    }

    private int HighCo(Advice advice)
    {
        advice.Evidence = fire.Co.Mean;
        advice.SavingCentiPct = fire.CoLoss.Mean + DarkAshCentiPct;
        return Strength(fire.Co, advice.Evidence, Fixed.Clamp(2 * fire.CleanCo.Mean, CoMgMin, CoMgMax));
    }

    private int ShortCycling(Advice advice)
    {
        if (cycles.BurnDeciMin.Samples < BurnsMin)
        {
            return 0;
        }

        int burnDeciMin = Fixed.Max(cycles.BurnDeciMin.Mean, 1);
        int cycleDeciMin = Fixed.Max(cycles.CycleDeciMin.Mean, 1);
        int leastW = _settings[BurnerSetting.OutputDeciKw] * _settings[BurnerSetting.OutputMinPct];
        advice.Evidence = Fixed.Div(burnDeciMin, 10);
        advice.Reference = Fixed.Div(24 * 600, cycleDeciMin);
        advice.BufferLitres = ((leastW * GoodBurnS / (BufferJPerLitre * BufferStepLitres)) + 1) * BufferStepLitres;
        return Fixed.Min(Fixed.Min(ShortBurnDeciMin * Due / burnDeciMin, 24 * 600 * Due / (cycleDeciMin * StartsPerDayMin)), _seasonCycling);
    }

    private int WetChimney(Advice advice)
    {
        int chimney = _settings[AccountSetting.Chimney];
        int coolingDeciK = chimney == AccountSetting.ChimneyMasonry ? MasonryDeciK : InsulatedDeciK;
        int marginDeciK = fire.Flue.Mean - fire.DewPoint.Mean;
        advice.Evidence = Fixed.Div(fire.Flue.Mean, 10);
        advice.Reference = Fixed.Div(fire.DewPoint.Mean + coolingDeciK, 10);

        // Each K of margin counts for 5, so that the advice ends 4 K above where it began.
        return chimney == AccountSetting.ChimneyWetProof ? 0 : Strength(fire.Flue, Due + ((coolingDeciK - marginDeciK) / 2), Due);
    }

    private int ProbeAge(Advice advice)
    {
        int signalDeciPct = status.Values[BoilerValue.ProbeSignalDeciPct];
        advice.Evidence = Fixed.Div(signalDeciPct, 10);
        return status.Has(BoilerValue.ProbeSignalDeciPct) ? Fixed.Abs(signalDeciPct - 1000) * Due / ProbeDriftDeciPct : 0;
    }
}
