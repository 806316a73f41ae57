namespace BoilerController;

/// <summary>The accounts: a line for each period, or one period with every loss.</summary>
internal sealed class StatsCommand(Ledger ledger, Settings settings, ConsoleReply reply, Cells cells)
{
    private const int Width = 12;
    private const int PartsPerRow = 2;

    private readonly string[] _periodNames = ["burn", "day", "season", "lifetime"];
    private readonly Period[] _periods = [ledger.Burn, ledger.Day, ledger.Season, ledger.Lifetime];
    private Period _period = ledger.Burn;
    private bool _months;
    private bool _estimate;
    private bool _hasFuel;

    // Until the auger has been weighed, every amount rests on its data sheet. Shares do not.
    private bool _unweighed;

    internal void Describe(CommandTable table) => table.Add("stats", "[PERIOD]", "Accounts; or of burn, day, season, lifetime, months", Begin);

    private void Begin(string[] arguments)
    {
        string word = arguments.Length == 0 ? "" : arguments[0];
        _months = word == "months";
        if (_months || word.Length == 0)
        {
            reply.Line((_months ? "month   " : "period  ") + "     fuel kg    heat kWh   effic. %        cost");
            reply.Then(RowPart);
            return;
        }

        int place = 0;
        while (place < _periodNames.Length && _periodNames[place] != word)
        {
            place++;
        }

        if (place < _periodNames.Length)
        {
            _period = _periods[place];
        }
        else if (Cells.TryParse(word, 1, ledger.MonthCount, out int month))
        {
            _period = ledger.Month(month - 1);
        }
        else
        {
            reply.Error("a period is burn, day, season, lifetime, months, or a month's number");
            return;
        }

        reply.Then(Heading);
    }

    private void RowPart(int index)
    {
        int row = index / PartsPerRow;
        if (index % PartsPerRow == 0)
        {
            _period = _months ? ledger.Month(row) : _periods[row];
            Judge();
            reply.Text((_months ? cells.Number(row + 1, 0, 5) + "   " : Cells.Left(_periodNames[row], 8)) + cells.Number(_period.In(Tally.FuelG, 100), 1, Width, _unweighed));
        }
        else
        {
            string heat = cells.Number(_period.In(Tally.HeatWh, 1000), 0, Width, _estimate || _unweighed);
            reply.Line(heat + Share(Tally.HeatWh, _estimate), cells.Number(_period.TotalCents, 2, Width, true));
            if (row + 1 == (_months ? ledger.MonthCount : _periods.Length))
            {
                reply.Ok();
            }
        }
    }

    private void Judge()
    {
        _estimate = _period.IsEstimate;
        _hasFuel = _period.HasFuel;
        _unweighed = settings.Values[BurnerSetting.AugerWeighed] == 0;
    }

    private string Share(int tally, bool estimate) => _hasFuel ? cells.Number(_period.ShareCentiPct(tally), 2, 11, estimate) : "         --";

    private string Hours(long seconds, int width) => cells.Number(Fixed.Div(seconds, Ledger.HourS / 10), 1, width);

    private void Heading(int index)
    {
        Judge();
        reply.Line("                             kWh  % of fuel        cost");
        reply.Then(FuelPart);
    }

    // The fuel, the heat and the losses have consecutive tallies. Only the first three can rest on readings alone.
    private void FuelPart(int index)
    {
        int tally = Tally.FuelWh + (index / 2);
        bool estimate = _estimate || tally > Tally.StackLossWh;
        if (index % 2 == 0)
        {
            string name = tally == Tally.FuelWh ? "fuel" : tally == Tally.HeatWh ? "heat delivered" : Tally.LossNames()[tally - Tally.FirstLoss] + " loss";
            reply.Text(Cells.Left(name, 20) + cells.Number(_period.In(tally, 100), 1, Width, estimate || _unweighed));
            return;
        }

        reply.Line(Share(tally, estimate) + cells.Number(_period.Cents(tally), 2, Width, estimate || _unweighed));
        if (tally == Tally.FirstLoss + Tally.Losses - 1)
        {
            reply.Then(ConsumerLine);
        }
    }

    // Electricity is reckoned from the ratings in the settings.
    private void ConsumerLine(int index)
    {
        int tally = Tally.FirstConsumer + index;
        string name = Cells.Left("electricity, " + Tally.ConsumerNames()[index], 20);
        reply.Line(name + cells.Number(_period.In(tally, 100), 1, Width, true) + cells.Number(_period.Cents(tally), 2, 11 + Width, true));
        if (index == Tally.Consumers - 1)
        {
            reply.Then(BandLine, 2);
        }
    }

    private void BandLine(int band)
    {
        reply.Line(Cells.Left("output " + Tally.BandNames()[band], 20) + Hours(_period.Get(Tally.BandS + band), Width) + " h");
        if (band == Tally.Bands - 1)
        {
            reply.Then(Starts);
        }
    }

    private void Starts(int index)
    {
        string fuel = "fuel " + cells.Number(_period.In(Tally.FuelG, 100), 1, 0, _unweighed) + " kg; starts ";
        reply.Line(fuel + cells.Number(_period.Get(Tally.Starts)), "; mean burn " + cells.Duration(_period.MeanBurnS));
        reply.Ok();
    }
}
