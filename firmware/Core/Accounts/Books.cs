namespace BoilerController;

/// <summary>
/// The accounts, the season figures and the advice, from live values of which any may be absent. The controller
/// drives its parts in slices (<see cref="Bookkeeper"/>); a log drives the whole with <see cref="Advance"/>.
/// </summary>
internal sealed class Books
{
    internal const int Jobs = FirstAdviceJob + Adviser.Jobs;

    private const int FirstSeasonJob = 5;
    private const int FirstAdviceJob = FirstSeasonJob + SeasonFigures.Jobs;
    private const int PieceMsMax = 30_000;

    internal readonly Ledger Ledger;
    internal readonly SeasonFigures Season;
    internal readonly Adviser Adviser;
    internal readonly Meter Meter;

    private readonly int[] _words;
    private readonly Fuel _fuel;
    private readonly Posting _posting;
    private readonly SteadyFire _steady;
    private readonly Interval _piece = new();
    private Chore _chore;
    private bool _wasRising;

    private enum Chore : byte
    {
        Sample,
        Average,
        Judge,
        LearnChimney,
        LearnFouling,
        LearnO2,
        LearnGrate,
        LearnEcodesign,
    }

    /// <summary>Empty books that are not stored, for a log. The season figures and the best advice go into the status.</summary>
    internal Books(Settings settings, Status status, Fuel fuel)
        : this(settings, status, fuel, new int[AccountWord.Count], null)
    {
    }

    internal Books(Settings settings, Status status, Fuel fuel, int[] words, int[]? savedWords)
    {
        _words = words;
        _fuel = fuel;
        Ledger = new Ledger(words, savedWords ?? words);
        Meter = new Meter(settings, status, fuel);
        _posting = new Posting(settings, words, Meter, Ledger);
        _steady = new SteadyFire(status);
        Season = new SeasonFigures(settings, status, fuel, words, Ledger);
        Adviser = new Adviser(settings, status, words, Ledger, Season);
    }

    /// <summary>Books an interval of any length, during which the status held, and brings every figure up to date.</summary>
    internal void Advance(Interval interval)
    {
        _fuel.Refresh();
        Interval piece = _piece;
        piece.FuelMetered = interval.FuelMetered;
        int wholeMs = interval.DurationMs;
        for (int fromMs = 0; fromMs < wholeMs; fromMs += piece.DurationMs)
        {
            piece.DurationMs = Fixed.Min(wholeMs - fromMs, PieceMsMax);
            int toMs = fromMs + piece.DurationMs;
            piece.FuelMg = Part(interval.FuelMg, fromMs, toMs, wholeMs);
            piece.AugerMs = Part(interval.AugerMs, fromMs, toMs, wholeMs);
            piece.IgniterMs = Part(interval.IgniterMs, fromMs, toMs, wholeMs);
            piece.PumpMs = Part(interval.PumpMs, fromMs, toMs, wholeMs);
            piece.Starts = fromMs == 0 ? interval.Starts : 0;
            CountOutputs(piece);
            Meter.CountFuel(piece);
            Watch(piece.DurationMs);
            while (_chore != Chore.Sample)
            {
                Watch(0);
            }

            for (int job = 0; job < Jobs; job++)
            {
                RunJob(job);
            }
        }
    }

    internal void CountOutputs(Interval interval)
    {
        Meter.CountOutputs(interval);

        // A fire that is fed again in its burn-out is the same burn, and so is another attempt at ignition.
        Phase phase = Meter.Phase;
        bool rising = phase >= Phase.Purge && phase <= Phase.Run;
        if (rising && (_words[AccountWord.BurnOpen] == 0 || (phase == Phase.Purge && !_wasRising)))
        {
            Ledger.OpenBurn();
        }

        _wasRising = rising;
        Adviser.Cycles.Count(interval, Meter.Firing);
    }

    /// <summary>Samples the fire. When that completes a steady window, the next few calls learn from it instead.</summary>
    internal void Watch(int ms)
    {
        Status means = _steady.Means;
        switch (_chore++)
        {
            case Chore.Sample:
                _chore = _steady.Add(ms, Meter.Phase == Phase.Run) ? Chore.Average : Chore.Sample;
                break;
            case Chore.Average:
                _chore = _steady.Averager.CloseSome() ? Chore.Judge : Chore.Average;
                break;
            case Chore.Judge:
                _chore = _steady.WasSteady() && means.Has(CombustionValue.StackLossCentiPct) ? _chore : Chore.Sample;
                break;
            case Chore.LearnChimney:
                Adviser.Fire.LearnChimney(means);
                break;
            case Chore.LearnFouling:
                Adviser.Fire.LearnFouling(means);
                break;
            case Chore.LearnO2:
                Adviser.Fire.LearnO2(means);
                break;
            case Chore.LearnGrate:
                Adviser.Fire.LearnGrate(means);
                break;
            default:
                Season.Ecodesign.Learn(means);
                _chore = Chore.Sample;
                break;
        }
    }

    /// <summary>One slice of the slow work, from 0 to <see cref="Jobs"/> - 1. Each leaves the words fit to be stored.</summary>
    internal void RunJob(int job)
    {
        switch (job)
        {
            case 0:
                _posting.PostMass();
                break;
            case 1:
                _posting.PostEnergy();
                break;
            case 2:
                _posting.PostElectricity();
                break;
            case 3:
                _posting.PostTime();
                break;
            case 4:
                Ledger.Roll();
                _words[AccountWord.BurnOpen] = Meter.Active ? _words[AccountWord.BurnOpen] : 0;
                break;
            case < FirstAdviceJob:
                Season.RunJob(job - FirstSeasonJob);
                break;
            default:
                Adviser.RunJob(job - FirstAdviceJob);
                break;
        }
    }

    // The parts of an amount add up to it exactly.
    private static int Part(int amount, int fromMs, int toMs, int wholeMs) => Fixed.MulDiv(amount, toMs, wholeMs) - Fixed.MulDiv(amount, fromMs, wholeMs);
}
