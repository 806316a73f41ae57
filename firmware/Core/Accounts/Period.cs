namespace BoilerController;

/// <summary>A live view of one period's totals. Reading allocates nothing, and costs about 3 units a tally.</summary>
internal sealed class Period(int[] words, int endRow, int startRow)
{
    /// <summary>The start row of a period that has totals of its own.</summary>
    internal const int NoMark = -1;

    /// <summary>The start row of the lifetime, whose totals have a high word.</summary>
    internal const int Origin = -2;

    // Some minutes of the smallest fire. Under it, an efficiency says nothing.
    private const int FuelWhMin = 100;

    private int _endRow = endRow;
    private int _startRow = startRow;

    /// <summary>Whether there is enough fuel for the shares and the efficiency to be shown.</summary>
    internal bool HasFuel => Get(Tally.FuelWh) >= FuelWhMin;

    /// <summary>More than a twentieth of the fuel was booked without a full set of readings.</summary>
    internal bool IsEstimate => Get(Tally.EstimatedWh) * 20 > Get(Tally.FuelWh);

    /// <summary>Heat over fuel, with starts, burn-outs and standby.</summary>
    internal int EfficiencyCentiPct => ShareCentiPct(Tally.HeatWh);

    internal long ElectricityWh => Sum(Tally.FirstConsumer, Tally.Consumers);

    /// <summary>Time with a fed fire.</summary>
    internal long BurningS => Sum(Tally.BandS, Tally.Bands);

    /// <summary>Fuel and electricity.</summary>
    internal long TotalCents => Get(Tally.FuelCents) + Get(Tally.ElectricityCents);

    /// <summary>The whole burning time if the period holds no start.</summary>
    internal int MeanBurnS
    {
        get
        {
            long starts = Get(Tally.Starts);
            return Fixed.Div(BurningS, starts > 0 ? starts : 1);
        }
    }

    /// <summary>One of <see cref="Tally"/>. Only the lifetime's can pass an int.</summary>
    internal long Get(int tally)
    {
        int end = words[_endRow + tally];
        return _startRow >= 0 ? (end - words[_startRow + tally]) & int.MaxValue
            : _startRow == NoMark ? end
            : end + ((long)words[AccountWord.LifetimeHigh + tally] << 31);
    }

    /// <summary>A tally in larger units, rounded: (Tally.FuelG, 100) gives 0.1 kg.</summary>
    internal int In(int tally, int unit) => Fixed.Div(Get(tally), unit);

    /// <summary>The heat or a loss as a share of the fuel; 0 without fuel.</summary>
    internal int ShareCentiPct(int tally)
    {
        long fuelWh = Get(Tally.FuelWh);
        return fuelWh == 0 ? 0 : Fixed.Div(Get(tally) * 10_000, fuelWh);
    }

    /// <summary>What the heat, a loss or one consumer's electricity has cost.</summary>
    internal long Cents(int tally)
    {
        bool electric = tally >= Tally.FirstConsumer;
        long wholeWh = electric ? ElectricityWh : Get(Tally.FuelWh);

        // By way of millionths, since the lifetime's Wh times its cents can pass a long.
        long ppm = wholeWh == 0 ? 0 : Fixed.Div(Get(tally) * 1_000_000, wholeWh);
        return ((Get(electric ? Tally.ElectricityCents : Tally.FuelCents) * ppm) + 500_000) / 1_000_000;
    }

    internal void Aim(int end, int start)
    {
        _endRow = end;
        _startRow = start;
    }

    private long Sum(int first, int count)
    {
        long sum = 0;
        for (int tally = first + count - 1; tally >= first; tally--)
        {
            sum += Get(tally);
        }

        return sum;
    }
}
