namespace BoilerController.Cli.Replay;

/// <summary>The controller's own accounts and advice, kept from a log's rows. Gaps and unreadable rows are not booked.</summary>
internal sealed class LogBooks(Log log, CoreFeed core)
{
    /// <summary>O2 crosses the line more than once as a fire catches or dies. A start is a lasting fire after a real pause.</summary>
    private const double PauseSMin = 120;
    private const double BurnSMin = 60;
    private const double IntervalMsMax = 3_600_000;

    private static readonly (int Id, string Key, string Title, string Unit, int Scale)[] SeasonValues =
    [
        (AccountValue.Vdi2067CentiPct, "vdi2067_pct", "Utilisation, VDI 2067", "%", 100),
        (AccountValue.Din4702CentiPct, "din4702_pct", "Utilisation, DIN 4702-8", "%", 100),
        (AccountValue.EcodesignCentiPct, "ecodesign_pct", "Ecodesign efficiency", "%", 100),
        (AccountValue.EcodesignCoMg, "ecodesign_co_mg", "Ecodesign CO", "mg/m3", 1),
        (AccountValue.YearFuelKg, "year_fuel_kg", "Fuel a year", "kg", 1),
        (AccountValue.YearFuelDeclaredKg, "year_fuel_declared_kg", "The same by the brochure", "kg", 1),
    ];

    private readonly Books _books = new(core.Settings, core.Status, core.Fuel);
    private readonly Interval _interval = new();
    private double _owedMs;
    private double _owedMg;
    private double _pauseS;
    private double _burnS;
    private bool _mayStart;

    /// <summary>Starts, and a fire that was burning when the log began.</summary>
    internal int Burns { get; private set; }

    internal Period Totals => _books.Ledger.Lifetime;

    /// <summary>Kilograms, kWh and money mean nothing unless something tells the size of the fire.</summary>
    internal bool HasAmounts => (core.Source != null || core.SizeIsGiven) && Totals.HasFuel;

    internal bool HasLoad => core.Source != null;

    /// <summary>Without them, purges and burn-outs cannot be told from the pauses.</summary>
    internal bool HasPhases => log.Has(Role.Phase);

    internal string Currency => core.Settings.Table.Rows[InterfaceSetting.Currency]!.Format(core.Settings.Values[InterfaceSetting.Currency]).ToUpperInvariant();

    /// <summary>Those for which the log is long and varied enough.</summary>
    internal IEnumerable<(string Key, string Title, string Unit, double Value)> Season =>
        SeasonValues.Where(value => HasLoad && core.Status.Has(value.Id)).Select(value => (value.Key, value.Title, value.Unit, core.Read(value.Id, value.Scale)));

    /// <summary>What stands at the end of the log, the dearest first.</summary>
    internal IEnumerable<(Advice Advice, string Sentence)> Advice => _books.Adviser.Ranked.Take(_books.Adviser.Count)
        .Where(advice => advice.Kind != AdviceKind.ExchangerFouled || !log.Timeline.NewestFirst)
        .Select(advice => (advice, AdviceText.Sentence(advice, core.Settings)));

    /// <summary>The rules have seen enough steady burning to judge it.</summary>
    internal bool HasJudged => _books.Adviser.Fire.O2.Samples >= FireTrends.WindowsMin;

    /// <summary>After <see cref="CoreFeed.Step"/> has had the row.</summary>
    internal void Add(in Row row)
    {
        if (!core.Burning && row.Verdict is not (Verdict.NoFire or Verdict.ProbeFrozen))
        {
            return;
        }

        _interval.Starts = CountStart(row.Seconds) ? 1 : 0;
        _interval.FuelMetered = !double.IsNaN(row.FuelKgPerH);
        for (_owedMs += row.Seconds * 1000; _owedMs >= 1; _owedMs -= _interval.DurationMs)
        {
            _interval.DurationMs = (int)Math.Min(_owedMs, IntervalMsMax);
            _owedMg += _interval.FuelMetered ? row.FuelKgPerH * _interval.DurationMs / 3.6 : 0;
            _interval.FuelMg = (int)_owedMg;
            _owedMg -= _interval.FuelMg;
            _books.Advance(_interval);
            _interval.Starts = 0;
        }
    }

    /// <summary>Says what the log's columns did not allow.</summary>
    internal void Explain()
    {
        if (Burns == 0)
        {
            return;
        }

        if (!HasLoad)
        {
            log.Notes.Add("Fouling can be judged only at like load, and fuel counted only from it: give --fuel-rate, --heat or --load. "
                + (core.SizeIsGiven ? "The accounts take the boiler to burn at its rated output." : "Any cost in the advice is for a 25 kW boiler."));
        }
        else if (log.Timeline.NewestFirst)
        {
            log.Notes.Add("Fouling is not judged, since that needs the oldest row first.");
        }
    }

    private bool CountStart(double seconds)
    {
        if (!core.Burning)
        {
            _pauseS += seconds;
            _mayStart |= _pauseS >= PauseSMin || Burns == 0;
            _burnS = _mayStart ? 0 : _burnS;
            return false;
        }

        _pauseS = 0;
        _burnS += seconds;
        bool start = _mayStart && _burnS >= BurnSMin;
        Burns += start || (Burns == 0 && !_mayStart) ? 1 : 0;
        _mayStart &= !start;
        return start;
    }
}
