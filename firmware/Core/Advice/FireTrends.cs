using System;

namespace BoilerController;

/// <summary>
/// How the boiler has burnt in its last few steady hours, and how it burnt when clean. Boilers differ too much for
/// fixed figures, so each is compared with itself, at like load.
/// </summary>
internal sealed class FireTrends(Settings settings, int[] words)
{
    /// <summary>Windows of two minutes that a trend needs before advice rests on it.</summary>
    internal const int WindowsMin = 15;

    private const int Recent = 90;
    private const int BaselineWindows = 30;
    private const int Trends = 11;

    // For a log without these columns.
    private const int UsualWaterDeciC = 750;
    private const int UsualO2CentiPct = 1000;

    // Whatever the settings ask for, no pellet fire needs more.
    private const int UsefulO2CentiPctMax = 1100;

    /// <summary>Flue gas over the water, against the clean boiler's, in 0.1 K.</summary>
    internal readonly Trend ExtraRise = new(words, AccountWord.FireTrends, Recent);

    /// <summary>The clean boiler's rise at the same loads, in 0.1 K.</summary>
    internal readonly Trend CleanRise = new(words, AccountWord.FireTrends + 1, Recent);

    /// <summary>The share of the fuel that the extra rise costs, in 0.01 %.</summary>
    internal readonly Trend FoulingCost = new(words, AccountWord.FireTrends + 2, Recent);

    /// <summary>Dry O2, in 0.01 %.</summary>
    internal readonly Trend O2 = new(words, AccountWord.FireTrends + 3, Recent);

    /// <summary>Dry O2 over what is wanted, in 0.01 %.</summary>
    internal readonly Trend ExtraO2 = new(words, AccountWord.FireTrends + 4, Recent);

    /// <summary>The share of the fuel that the extra O2 costs, in 0.01 %.</summary>
    internal readonly Trend AirCost = new(words, AccountWord.FireTrends + 5, Recent);

    /// <summary>Fan air needed, against the clean boiler's, in 0.1 %.</summary>
    internal readonly Trend ExtraAirNeed = new(words, AccountWord.FireTrends + 6, Recent);

    /// <summary>Measured CO in mg/m3 at 10 % O2.</summary>
    internal readonly Trend Co = new(words, AccountWord.FireTrends + 7, Recent);

    /// <summary>Measured CO loss, in 0.01 %.</summary>
    internal readonly Trend CoLoss = new(words, AccountWord.FireTrends + 8, Recent);

    /// <summary>In 0.1 degC.</summary>
    internal readonly Trend Flue = new(words, AccountWord.FireTrends + 9, Recent);

    /// <summary>In 0.1 degC.</summary>
    internal readonly Trend DewPoint = new(words, AccountWord.FireTrends + 10, Recent);

    internal readonly Trend CleanCo = new(words, AccountWord.CleanCo, BaselineWindows);

    private readonly int[] _settings = settings.Values;
    private readonly Trend[] _cleanRiseAtFull = Trend.Row(words, AccountWord.CleanRise, Tally.Bands, BaselineWindows);
    private readonly Trend[] _cleanAirNeed = Trend.Row(words, AccountWord.CleanAirNeed, Tally.Bands, BaselineWindows);
    private int _lastNeedPermille;

    /// <summary>Drops the baselines and the trends, which lie side by side.</summary>
    internal void Forget() => Array.Clear(words, AccountWord.CleanRise, AccountWord.FireTrends + Trends - AccountWord.CleanRise);

    /// <summary>With other feed or air settings, a per cent of output or of fan is another amount, and the baselines are void.</summary>
    internal void FollowSettings()
    {
        int[] values = _settings;
        int hash = values[BurnerSetting.FuelFullGPerH] + (31 * (values[BurnerSetting.AugerGPerMin] + (31 * (values[BurnerSetting.AugerWeighed]
            + (31 * (values[BurnerSetting.AirFullDeciM3PerH] + (31 * values[BurnerSetting.AirDraughtDeciM3PerH])))))));
        if (words[AccountWord.BaselineSettings] != hash)
        {
            words[AccountWord.BaselineSettings] = hash;
            Forget();
        }
    }

    /// <summary>This and the next three take the means of a steady window that has a stack loss.</summary>
    internal void LearnChimney(Status means)
    {
        Flue.Add(means.Values[BoilerValue.FlueDeciC]);
        DewPoint.Add(means.Values[CombustionValue.DewPointDeciC]);
    }

    /// <summary>Within a load band, the flue gas's rise over the water is taken to grow in step with the load.</summary>
    internal void LearnFouling(Status means)
    {
        int[] values = means.Values;
        Quality[] qualities = means.Qualities;
        int flueDeciC = values[BoilerValue.FlueDeciC];
        int loadDeciPct = LoadDeciPct(means);
        int overAirDeciK = flueDeciC - values[BoilerValue.AirDeciC];
        if (loadDeciPct < 100 || overAirDeciK <= 0)
        {
            return;
        }

        int riseDeciK = flueDeciC - (qualities[BoilerValue.WaterDeciC] != Quality.Absent ? values[BoilerValue.WaterDeciC] : UsualWaterDeciC);
        Trend baseline = _cleanRiseAtFull[Tally.BandOf(loadDeciPct)];
        if (!baseline.Full)
        {
            // A load first met late in the season is met with soot already there, which the other loads have shown.
            int cleanDeciK = CleanRise.Mean;
            int nowDeciK = cleanDeciK + ExtraRise.Mean;
            int unfouledDeciK = cleanDeciK > 0 && nowDeciK > cleanDeciK ? Fixed.MulDiv(riseDeciK, cleanDeciK, nowDeciK) : riseDeciK;
            baseline.Add(Fixed.MulDiv(unfouledDeciK, 1000, loadDeciPct));
            return;
        }

        int expectedDeciK = Fixed.MulDiv(baseline.Mean, loadDeciPct, 1000);
        ExtraRise.Add(riseDeciK - expectedDeciK);
        CleanRise.Add(expectedDeciK);
        FoulingCost.Add(SavingCentiPct(values, Fixed.MulDiv(values[CombustionValue.StackLossCentiPct], riseDeciK - expectedDeciK, overAirDeciK)));
    }

    internal void LearnO2(Status means)
    {
        int[] values = means.Values;
        Quality[] qualities = means.Qualities;
        int o2CentiPct = values[BoilerValue.O2DryCentiPct];
        int wantedCentiPct = qualities[BoilerValue.O2TargetCentiPct] == Quality.Absent ? UsualO2CentiPct
            : Fixed.Min(values[BoilerValue.O2TargetCentiPct], UsefulO2CentiPctMax);
        O2.Add(o2CentiPct);
        ExtraO2.Add(o2CentiPct - wantedCentiPct);

        // The stack loss goes with the amount of gas, and that with 1 / (21 - O2).
        AirCost.Add(SavingCentiPct(values, Fixed.MulDiv(values[CombustionValue.StackLossCentiPct], o2CentiPct - wantedCentiPct, 2100 - wantedCentiPct)));
    }

    internal void LearnGrate(Status means)
    {
        int[] values = means.Values;
        Quality[] qualities = means.Qualities;
        if (qualities[CombustionValue.CoMgAt10] == Quality.Measured)
        {
            Co.Add(values[CombustionValue.CoMgAt10]);
            CoLoss.Add(values[CombustionValue.CoLossCentiPct]);
            if (!CleanCo.Full)
            {
                CleanCo.Add(values[CombustionValue.CoMgAt10]);
            }
        }
        else
        {
            // Or advice from a cell that has since failed would stand for ever.
            Co.Clear();
            CoLoss.Clear();
        }

        if (qualities[BoilerValue.AirTrimDeciPct] != Quality.Absent)
        {
            LearnAirNeed(_cleanAirNeed[Tally.BandOf(LoadDeciPct(means))], 1000 + values[BoilerValue.AirTrimDeciPct]);
        }
    }

    // Without a loss of so many points, the same heat takes this share less fuel.
    private static int SavingCentiPct(int[] means, int lossCentiPct)
    {
        int betterCentiPct = means[CombustionValue.EfficiencyCentiPct] + lossCentiPct;
        return betterCentiPct > 0 ? Fixed.MulDiv(lossCentiPct, 10_000, betterCentiPct) : 0;
    }

    // The burn rate is the truer load, since what counts as full output is itself adapted. 0 if there is neither.
    private int LoadDeciPct(Status means) =>
        means.Qualities[BoilerValue.BurnRateGPerH] != Quality.Absent ? means.Values[BoilerValue.BurnRateGPerH] * 1000 / _settings[BurnerSetting.FuelFullGPerH]
        : means.Qualities[BoilerValue.OutputDeciPct] != Quality.Absent ? means.Values[BoilerValue.OutputDeciPct]
        : 0;

    private void LearnAirNeed(Trend baseline, int needDeciPct)
    {
        if (baseline.Full)
        {
            _lastNeedPermille = Fixed.MulDiv(needDeciPct, 1000, Fixed.Max(baseline.Mean, 1));
            ExtraAirNeed.Add(_lastNeedPermille - 1000);
        }
        else
        {
            // A grate can clog within hours, so a new load goes by the last window and not by the trend.
            int sinceCleanPermille = _lastNeedPermille > 0 && ExtraAirNeed.Samples > 0 ? _lastNeedPermille : 1000 + ExtraAirNeed.Mean;
            baseline.Add(Fixed.MulDiv(needDeciPct, 1000, Fixed.Max(sinceCleanPermille, 1)));
        }
    }
}
