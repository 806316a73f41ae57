namespace BoilerController;

/// <summary>Keeps the books on the controller: feeds them in slices, has them stored, and takes the owner's commands.</summary>
internal sealed class Bookkeeper
{
    internal const int RecordWords = AccountWord.Count;

    private const int SaveBurningS = 15 * 60;
    private const int SaveIdleS = 6 * Ledger.HourS;
    private const int LastJob = Books.Jobs + Headlines.Jobs;

    // The counting and the sampling take turns.
    private const int CountingS = 6;

    // The slow jobs get a second each, once a minute.
    private const int RoundS = 60;

    internal readonly Ledger Ledger;
    internal readonly Hopper Hopper;
    internal readonly Adviser Adviser;
    internal readonly ServiceMeasurement Measurement;

    private readonly int[] _settings;
    private readonly Usage _usage;
    private readonly ActiveFaults _faults;
    private readonly StoredRecord _record;
    private readonly Books _books;
    private readonly Headlines _headlines;
    private readonly Usage _counted = new();
    private readonly Interval _interval = new() { FuelMetered = true };

    // In 1/60 mg, which is what a ms of the auger at 1 g/min gives.
    private int _fedRemainder;
    private int _job;
    private int _second;
    private int _unsavedS;
    private bool _burnWasOpen;

    internal Bookkeeper(Settings settings, Status status, Usage usage, Fuel fuel, ActiveFaults faults, StoredRecord record)
    {
        _settings = settings.Values;
        _usage = usage;
        _faults = faults;
        _record = record;
        _books = new Books(settings, status, fuel, record.Words, record.SavedWords);
        Ledger = _books.Ledger;
        Adviser = _books.Adviser;
        Hopper = new Hopper(settings, record.Words);
        Measurement = new ServiceMeasurement(settings, status, faults);
        _headlines = new Headlines(settings, status, Ledger, Hopper);
        for (int job = 0; job < Headlines.Jobs; job++)
        {
            _headlines.RunJob(job);
        }
    }

    /// <summary>Once a second.</summary>
    internal void Count()
    {
        switch (_second++)
        {
            case 0:
                CountUsage();
                break;
            case 2:
                _books.Meter.CountFuel(_interval);
                break;
            case 4:
                _books.Watch(CountingS * 1000);
                break;
            default:
                Measurement.Step(2);
                _second %= CountingS;
                break;
        }
    }

    /// <summary>Once a second, in a tick of its own.</summary>
    internal void RunJob()
    {
        int job = _job;
        _job = job == RoundS - 1 ? 0 : job + 1;
        _unsavedS++;
        if (job < Books.Jobs)
        {
            _books.RunJob(job);
        }
        else if (job < LastJob)
        {
            _headlines.RunJob(job - Books.Jobs);
        }
        else if (job == LastJob)
        {
            _faults.Set(Fault.HopperLow, Hopper.Low);
            SaveIfDue();
        }
    }

    /// <summary>The hopper is full. Null, or why that cannot be taken.</summary>
    internal string? HopperFilled() => HopperFilled(_settings[AccountSetting.HopperKg]);

    /// <summary>So much was added. Null, or why that cannot be taken.</summary>
    internal string? HopperFilled(int addedKg)
    {
        string? refusal = Hopper.Add(addedKg);
        if (refusal == null)
        {
            _headlines.PublishHopper();
            _faults.Set(Fault.HopperLow, Hopper.Low);
            Save();
        }

        return refusal;
    }

    /// <summary>The exchanger and the grate have been cleaned: the advice about them goes, and the baselines are learnt anew.</summary>
    internal void Cleaned()
    {
        Adviser.Cleaned();
        Save();
    }

    private void CountUsage()
    {
        Usage usage = _usage;
        Usage counted = _counted;
        Interval interval = _interval;
        int serviceMs = usage.AugerServiceMs - counted.AugerServiceMs;
        interval.DurationMs = usage.ElapsedMs - counted.ElapsedMs;
        interval.AugerMs = usage.AugerMs - counted.AugerMs;
        interval.IgniterMs = usage.IgniterMs - counted.IgniterMs;
        interval.PumpMs = usage.PumpMs - counted.PumpMs;
        interval.Starts = usage.Starts - counted.Starts;
        counted.AugerServiceMs = usage.AugerServiceMs;
        counted.ElapsedMs = usage.ElapsedMs;
        counted.AugerMs = usage.AugerMs;
        counted.IgniterMs = usage.IgniterMs;
        counted.PumpMs = usage.PumpMs;
        counted.Starts = usage.Starts;

        interval.FuelMg = 0;
        if (interval.AugerMs > 0)
        {
            int rate = _settings[BurnerSetting.AugerGPerMin];
            int fed = _fedRemainder + ((interval.AugerMs - serviceMs) * rate);
            interval.FuelMg = fed / 60;
            _fedRemainder = fed % 60;

            // Fuel that a test or a weighing ran out has left the hopper too, but is not burnt.
            Hopper.Take(interval.FuelMg + (serviceMs * rate / 60));
        }

        _books.CountOutputs(interval);
    }

    private void SaveIfDue()
    {
        bool burnOpen = _record.Words[AccountWord.BurnOpen] != 0;
        if (_unsavedS >= (burnOpen ? SaveBurningS : SaveIdleS) || (_burnWasOpen && !burnOpen))
        {
            Save();
        }

        _burnWasOpen = burnOpen;
    }

    private void Save()
    {
        _unsavedS = 0;
        _record.RequestSave();
    }
}
