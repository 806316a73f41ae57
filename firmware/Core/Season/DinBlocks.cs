namespace BoilerController;

/// <summary>
/// DIN 4702-8 from operation. The standard's loads are means over time, pauses included, so each block of
/// twelve hours gives its heat over fuel to the load that it is nearest to.
/// </summary>
internal sealed class DinBlocks(Settings settings, Status status, int[] words)
{
    private const int BlockS = 12 * Ledger.HourS;
    private const int BlocksKept = 60;
    private const int BlocksMin = 2;
    private const int LoadsSeenMin = 3;

    // Beyond these, a block says little about 13 % or 63 %.
    private const int LoadDeciPctMin = 60;
    private const int LoadDeciPctMax = 800;

    private readonly Trend[] _efficiency = Trend.Row(words, AccountWord.DinEfficiency, SeasonFormulas.DinLoads, BlocksKept);
    private readonly int[] _milliPct = new int[SeasonFormulas.DinLoads];

    internal void CloseBlockIfDue()
    {
        if (((words[Tally.PoweredS] - words[AccountWord.DinBlockMark]) & int.MaxValue) < BlockS)
        {
            return;
        }

        long seconds = TakeSinceMark(Tally.PoweredS, 0);
        long fuelWh = TakeSinceMark(Tally.FuelWh, 1);
        long heatWh = TakeSinceMark(Tally.HeatWh, 2);
        int loadDeciPct = Fixed.Div(heatWh * Ledger.HourS * 10, seconds * settings.Values[BurnerSetting.OutputDeciKw]);
        if (loadDeciPct < LoadDeciPctMin || loadDeciPct > LoadDeciPctMax || fuelWh == 0)
        {
            return;
        }

        int load = 0;
        while (load < SeasonFormulas.DinLoads - 1 && loadDeciPct > 5 * (SeasonFormulas.DinLoadPct(load) + SeasonFormulas.DinLoadPct(load + 1)))
        {
            load++;
        }

        _efficiency[load].Add(Fixed.Div(heatWh * 10_000, fuelWh));
    }

    /// <summary>An oversized boiler never sees the upper loads, so one not seen takes the next lower. The lowest must be seen.</summary>
    internal void Publish()
    {
        int seen = 0;
        int milliPct = 0;
        for (int load = 0; load < SeasonFormulas.DinLoads; load++)
        {
            if (_efficiency[load].Samples >= BlocksMin)
            {
                milliPct = _efficiency[load].Mean * 10;
                seen++;
            }

            _milliPct[load] = milliPct;
        }

        bool known = seen >= LoadsSeenMin && _milliPct[0] > 0;
        status.Set(AccountValue.Din4702CentiPct, Fixed.Div(SeasonFormulas.Din4702MilliPct(_milliPct), 10), known ? Quality.Estimate : Quality.Absent);
    }

    private int TakeSinceMark(int tally, int mark)
    {
        int since = (words[tally] - words[AccountWord.DinBlockMark + mark]) & int.MaxValue;
        words[AccountWord.DinBlockMark + mark] = words[tally];
        return since;
    }
}
