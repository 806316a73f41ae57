namespace BoilerController;

/// <summary>Books what the meter has gathered, in whole units. The remainders wait for the next time.</summary>
internal sealed class Posting
{
    private const int MilliJPerWh = 3_600_000;

    // Grams times price a tonne make 0.0001 cents; Wh times cents a kWh make 0.001 cents.
    private const int FuelCostPerCent = 10_000;
    private const int PowerCostPerCent = 1000;

    // More than the boiler can hold: what it loses beyond this in one pause came from some other source of heat.
    private const int StoredRiseKMax = 100;

    private readonly int[] _settings;
    private readonly int[] _words;
    private readonly long[] _pending;
    private readonly Ledger _ledger;

    internal Posting(Settings settings, int[] words, Meter meter, Ledger ledger)
    {
        _settings = settings.Values;
        _words = words;
        _pending = meter.Pending;
        _ledger = ledger;
        _pending[Tally.StartStopLossWh] = (long)words[AccountWord.OwedWh] * MilliJPerWh;
        _pending[Tally.StandbyLossWh] = (long)words[AccountWord.OwedWh + 1] * MilliJPerWh;
    }

    internal void PostMass()
    {
        _pending[Tally.FuelCents] += (long)Post(Tally.FuelG, 1000) * _settings[AccountSetting.FuelPricePerT];
        Post(Tally.FuelCents, FuelCostPerCent);
        Post(Tally.EstimatedWh, MilliJPerWh);

        long owedMax = _settings[BurnerSetting.HeatCapacityKjPerK] * (StoredRiseKMax * 1_000_000L);
        for (int tally = Tally.StartStopLossWh; tally <= Tally.StandbyLossWh; tally++)
        {
            _pending[tally] = _pending[tally] < owedMax ? _pending[tally] : owedMax;
        }
    }

    /// <summary>
    /// Splits the fuel's energy into the losses and, what is left, heat. A loss with no fuel to bear it, as in a pause,
    /// waits for the fuel that reheats the boiler. So no total ever falls, and every period adds up.
    /// </summary>
    internal void PostEnergy()
    {
        long[] pending = _pending;
        int leftWh = Post(Tally.FuelWh, MilliJPerWh);
        for (int tally = Tally.FirstLoss; tally < Tally.FirstLoss + Tally.Losses; tally++)
        {
            long owedWh = pending[tally] / MilliJPerWh;
            int paidWh = owedWh < leftWh ? (int)owedWh : leftWh;
            if (paidWh > 0)
            {
                pending[tally] -= (long)paidWh * MilliJPerWh;
                leftWh -= paidWh;
                _ledger.Add(tally, paidWh);
            }
        }

        _ledger.Add(Tally.HeatWh, leftWh);
        _words[AccountWord.OwedWh] = (int)(pending[Tally.StartStopLossWh] / MilliJPerWh);
        _words[AccountWord.OwedWh + 1] = (int)(pending[Tally.StandbyLossWh] / MilliJPerWh);
    }

    internal void PostElectricity()
    {
        int wh = 0;
        for (int tally = Tally.FirstConsumer; tally < Tally.FirstConsumer + Tally.Consumers; tally++)
        {
            wh += Post(tally, MilliJPerWh);
        }

        _pending[Tally.ElectricityCents] += (long)wh * _settings[AccountSetting.PowerPriceCentsPerKwh];
        Post(Tally.ElectricityCents, PowerCostPerCent);
    }

    internal void PostTime()
    {
        Post(Tally.Starts, 1);
        int poweredS = Post(Tally.PoweredS, 1000);
        bool fired = false;
        for (int band = 0; band < Tally.Bands; band++)
        {
            fired |= Post(Tally.BandS + band, 1000) > 0;
        }

        int leftS = fired ? Ledger.DayS : _words[AccountWord.InServiceLeftS];
        int inServiceS = poweredS < leftS ? poweredS : leftS;
        _words[AccountWord.InServiceLeftS] = leftS - inServiceS;
        _ledger.Add(Tally.InServiceS, inServiceS);
    }

    private int Post(int tally, int perUnit)
    {
        int whole = (int)(_pending[tally] / perUnit);
        if (whole <= 0)
        {
            return 0;
        }

        _pending[tally] -= (long)whole * perUnit;
        _ledger.Add(tally, whole);
        return whole;
    }
}
