using System;

namespace BoilerController;

/// <summary>The totals of every period. There is no calendar: hours and months are time under power.</summary>
internal sealed class Ledger
{
    internal const int Months = 12;
    internal const int HourS = 3600;
    internal const int DayS = 24 * HourS;

    /// <summary>A twelfth of 365.25 days.</summary>
    internal const int MonthS = 2_629_800;

    private const int HourMarks = 25;

    /// <summary>The running burn from its purge on, or else the last one. It bears the losses since the burn before.</summary>
    internal readonly Period Burn;

    /// <summary>The last 24 hours, give or take half an hour.</summary>
    internal readonly Period Day;

    /// <summary>The running month and the eleven before it.</summary>
    internal readonly Period Season;

    /// <summary>As last stored, so that no power cut makes it fall. It trails the other periods by up to a quarter of an hour.</summary>
    internal readonly Period Lifetime;

    private readonly Period[] _months = new Period[Months];
    private readonly int[] _words;

    // The mark of hour n is in row n modulo 25. Only the oldest is stored.
    private readonly int[] _hourMarks = new int[HourMarks * Tally.Count];
    private long _hour;

    internal Ledger(int[] words, int[] savedWords)
    {
        _words = words;
        Burn = new Period(words, AccountWord.Burn, Period.NoMark);
        Day = new Period(words, AccountWord.LifetimeLow, AccountWord.DayMark);
        Season = new Period(words, AccountWord.LifetimeLow, AccountWord.MonthMarks);
        Lifetime = new Period(savedWords, AccountWord.LifetimeLow, Period.Origin);
        for (int row = 0; row < Months; row++)
        {
            _months[row] = new Period(words, MonthRow(row + 1), MonthRow(row));
        }

        AimAtRunningMonth();
        RebuildHourMarks();
    }

    /// <summary>1 to 12, with the running one.</summary>
    internal int MonthCount => Fixed.Min(_words[AccountWord.MonthsEnded] + 1, Months);

    private long PoweredS => _words[AccountWord.LifetimeLow + Tally.PoweredS] + ((long)_words[AccountWord.LifetimeHigh + Tally.PoweredS] << 31);

    /// <summary>0 is the running month; <paramref name="ago"/> is less than <see cref="MonthCount"/>.</summary>
    internal Period Month(int ago) => _months[(_words[AccountWord.MonthsEnded] - ago) % Months];

    /// <summary>The amount is not negative.</summary>
    internal void Add(int tally, int amount)
    {
        int[] words = _words;
        if ((words[tally] += amount) < 0)
        {
            words[tally] &= int.MaxValue;
            words[AccountWord.LifetimeHigh + tally]++;
        }

        // A burn that lasts for years stops counting rather than wrap.
        if (words[AccountWord.BurnOpen] != 0 && (words[AccountWord.Burn + tally] += amount) < 0)
        {
            words[AccountWord.Burn + tally] = int.MaxValue;
        }
    }

    internal void OpenBurn()
    {
        Array.Clear(_words, AccountWord.Burn, Tally.Count);
        _words[AccountWord.BurnOpen] = 1;
    }

    /// <summary>Moves the day and the months on. Call it at least every half hour of time booked.</summary>
    internal void Roll()
    {
        int[] words = _words;
        long poweredS = PoweredS;
        if (poweredS / HourS != _hour)
        {
            _hour = poweredS / HourS;
            Array.Copy(words, AccountWord.LifetimeLow, _hourMarks, HourRow(_hour), Tally.Count);
        }

        long dayBeganHour = ((poweredS + (HourS / 2)) / HourS) - 24;
        if (dayBeganHour > 0)
        {
            Array.Copy(_hourMarks, HourRow(dayBeganHour), words, AccountWord.DayMark, Tally.Count);
        }

        if (poweredS / MonthS > words[AccountWord.MonthsEnded])
        {
            EndMonth();
        }
    }

    private static int MonthRow(int month) => AccountWord.MonthMarks + (month % Months * Tally.Count);

    private static int HourRow(long hour) => (int)(hour % HourMarks) * Tally.Count;

    private void EndMonth()
    {
        int ended = ++_words[AccountWord.MonthsEnded];
        if (ended >= Months)
        {
            _words[AccountWord.LastYearG] = (int)Season.Get(Tally.FuelG);
        }

        Array.Copy(_words, AccountWord.LifetimeLow, _words, MonthRow(ended), Tally.Count);
        _months[(ended - 1) % Months].Aim(MonthRow(ended), MonthRow(ended - 1));
        AimAtRunningMonth();
    }

    private void AimAtRunningMonth()
    {
        int month = _words[AccountWord.MonthsEnded];
        _months[month % Months].Aim(AccountWord.LifetimeLow, MonthRow(month));
        Season.Aim(AccountWord.LifetimeLow, MonthRow(month < Months ? 0 : month + 1));
    }

    // After a power cut only the day's totals are known, so they are taken as evenly spread over its hours.
    private void RebuildHourMarks()
    {
        long poweredS = PoweredS;
        int spanS = (int)Day.Get(Tally.PoweredS);
        _hour = poweredS / HourS;
        for (long hour = _hour; hour >= 0 && hour > _hour - HourMarks; hour--)
        {
            int agoS = Fixed.Min((int)(poweredS - (hour * HourS)), spanS);
            int row = HourRow(hour);
            int fuelWh = 0;
            for (int tally = 0; tally < Tally.Count; tally++)
            {
                int since = spanS == 0 ? 0 : Fixed.MulDiv((int)Day.Get(tally), agoS, spanS);
                _hourMarks[row + tally] = (_words[tally] - since) & int.MaxValue;
                fuelWh += tally >= Tally.HeatWh && tally <= Tally.StandbyLossWh ? since : 0;
            }

            // From its rounded parts, so that they still add up to it.
            _hourMarks[row + Tally.FuelWh] = (_words[Tally.FuelWh] - fuelWh) & int.MaxValue;
        }
    }
}
