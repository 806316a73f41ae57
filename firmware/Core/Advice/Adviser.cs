namespace BoilerController;

/// <summary>The advice that stands, ranked by what it costs a year.</summary>
internal sealed class Adviser
{
    internal const int Kinds = 8;

    /// <summary>Two of upkeep; two for each kind, to judge and to price it; and the ranking.</summary>
    internal const int Jobs = 2 + (2 * Kinds) + 1;

    // Advice stands until its evidence has fallen to this, so that it does not come and go.
    private const int StillDue = 80;

    private const int EndedByCleaningBits = (1 << (int)AdviceKind.ExchangerFouled) | (1 << (int)AdviceKind.TooMuchAir)
        | (1 << (int)AdviceKind.TooMuchDraught) | (1 << (int)AdviceKind.GrateClogged) | (1 << (int)AdviceKind.HighCo);

    /// <summary>The first <see cref="Count"/> stand, the dearest first.</summary>
    internal readonly Advice[] Ranked = new Advice[Kinds];
    internal int Count;

    internal readonly FireTrends Fire;
    internal readonly CycleTrends Cycles;

    private readonly Advice[] _byKind = new Advice[Kinds];
    private readonly int[] _settings;
    private readonly int[] _words;
    private readonly Status _status;
    private readonly Ledger _ledger;
    private readonly SeasonFigures _season;
    private readonly AdviceRules _rules;

    internal Adviser(Settings settings, Status status, int[] words, Ledger ledger, SeasonFigures season)
    {
        _settings = settings.Values;
        _words = words;
        _status = status;
        _ledger = ledger;
        _season = season;
        Fire = new FireTrends(settings, words);
        Cycles = new CycleTrends(words);
        _rules = new AdviceRules(settings, status, ledger, Fire, Cycles);
        for (int i = 0; i < Kinds; i++)
        {
            Ranked[i] = _byKind[i] = new Advice((AdviceKind)(i + 1));
        }
    }

    internal void RunJob(int job)
    {
        if (job == 0)
        {
            Fire.FollowSettings();
            Cycles.Learn();
        }
        else if (job == 1)
        {
            _rules.ReviewSeason(_byKind[(int)AdviceKind.ShortCycling - 1]);
        }
        else if (job == Jobs - 1)
        {
            Rank();
        }
        else if (job % 2 == 0)
        {
            Judge(_byKind[(job / 2) - 1]);
        }
        else if ((_words[AccountWord.AdviceBits] & (1 << (job / 2))) != 0)
        {
            Price(_byKind[(job / 2) - 1]);
        }
    }

    internal void Cleaned()
    {
        Fire.Forget();
        _words[AccountWord.AdviceBits] &= ~EndedByCleaningBits;
        Rank();
    }

    // Two figures are all that the estimate is good for.
    private static int Rough(int amount)
    {
        int step = 1;
        while (amount >= 100 * step)
        {
            step *= 10;
        }

        return Fixed.Div(amount, step) * step;
    }

    private void Judge(Advice advice)
    {
        int bit = 1 << (int)advice.Kind;
        int bits = _words[AccountWord.AdviceBits];
        bool due = _rules.Judge(advice) >= ((bits & bit) != 0 ? StillDue : AdviceRules.Due);
        _words[AccountWord.AdviceBits] = due ? bits | bit : bits & ~bit;
    }

    private void Price(Advice advice)
    {
        int kg = Fixed.MulDiv(_season.YearFuelKg, Fixed.Clamp(advice.SavingCentiPct, 0, 10_000), 10_000);
        long cents = (long)kg * _settings[AccountSetting.FuelPricePerT] / 10;
        long seasonG = _ledger.Season.Get(Tally.FuelG);
        if (advice.Kind == AdviceKind.ShortCycling && seasonG >= 1000)
        {
            long igniterKwh = _ledger.Season.Get(Tally.IgniterWh) * _season.YearFuelKg / seasonG;
            cents += igniterKwh * _rules.NeedlessStartsPct * _settings[AccountSetting.PowerPriceCentsPerKwh] / 100;
        }

        advice.KgPerYear = Rough(kg);
        advice.MoneyPerYear = Rough(Fixed.Div(cents, 100));
        advice.Worth = _settings[AccountSetting.FuelPricePerT] > 0 ? cents : kg;
    }

    private void Rank()
    {
        // Where two kinds have one cause, the one with a measured cost speaks for both.
        int bits = _words[AccountWord.AdviceBits];
        bits &= (bits & (1 << (int)AdviceKind.TooMuchAir)) != 0 ? ~(1 << (int)AdviceKind.TooMuchDraught) : -1;
        bits &= (bits & (1 << (int)AdviceKind.HighCo)) != 0 ? ~(1 << (int)AdviceKind.GrateClogged) : -1;

        Advice[] ranked = Ranked;
        int count = 0;
        for (int i = 0; (bits >>= 1) != 0; i++)
        {
            if ((bits & 1) != 0)
            {
                Advice advice = _byKind[i];
                int place = count++;
                for (; place > 0 && ranked[place - 1].Worth < advice.Worth; place--)
                {
                    ranked[place] = ranked[place - 1];
                }

                ranked[place] = advice;
            }
        }

        Count = count;
        _status.Set(AccountValue.Advice, count > 0 ? (int)ranked[0].Kind : 0);
        _status.Set(AccountValue.AdviceCount, count);
        _status.Set(AccountValue.AdviceKgPerYear, ranked[0].KgPerYear, count > 0 ? Quality.Estimate : Quality.Absent);
    }
}
