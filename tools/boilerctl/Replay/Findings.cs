namespace BoilerController.Cli.Replay;

/// <summary>The rows of one verdict.</summary>
internal record struct Tally(long Rows, double Seconds, long FirstLine);

/// <summary>All that a replay finds in a log.</summary>
internal sealed class Findings
{
    private readonly Tally[] _tallies = new Tally[Enum.GetValues<Verdict>().Length];

    private Findings(Log log, Dictionary<int, int> settings)
    {
        Log = log;
        Trace = new Trace(log);
        CoreFeed core = new(log, settings);
        foreach (Row row in log.Rows())
        {
            ref Tally tally = ref _tallies[(int)row.Verdict];
            tally = new Tally(tally.Rows + 1, tally.Seconds + row.Seconds, tally.Rows == 0 ? row.Line : tally.FirstLine);
            core.Step(row);
            Trace.Add(row, core);
            for (int i = 0; row.Verdict == Verdict.Fire && i < Figures.Length; i++)
            {
                Figures[i].Add(core.Status, row.Seconds);
            }
        }

        RefuseIfNothingWasUsable();
        ExplainCo();
    }

    internal Log Log { get; }

    internal Trace Trace { get; }

    internal Figure[] Figures { get; } = Figure.NewSet();

    internal long Rows => _tallies.Sum(tally => tally.Rows);

    internal double BurningS => this[Verdict.Fire].Seconds;

    internal Tally this[Verdict verdict] => _tallies[(int)verdict];

    internal static Findings Of(ReplayRequest request, Action<double> progress)
    {
        using LogFile file = new(request.Path, request.Encoding, [.. request.Columns.Values]);
        return new Findings(new Log(file, request, progress), request.Settings);
    }

    internal Figure FigureOf(int id) => Figures.First(figure => figure.Id == id);

    private void RefuseIfNothingWasUsable()
    {
        if (this[Verdict.Fire].Rows + this[Verdict.NoFire].Rows + this[Verdict.ProbeFrozen].Rows == 0)
        {
            throw new BadInputException($"{Log.Name} has no row with a time, O2 and a flue gas temperature together. " + string.Join(" ", Wording.LeftOut(this).Select(line => line + ".")));
        }

        if (FigureOf(BoilerValue.O2DryCentiPct).Value < 0.25)
        {
            throw new BadInputException($"column '{Log.Columns.Chosen[Role.O2].Name}' stays under 0.25 % O2; if it holds fractions, multiply it by 100.");
        }
    }

    private void ExplainCo()
    {
        double estimatedS = FigureOf(CombustionValue.CoPpm).EstimatedS;
        if (estimatedS > 0)
        {
            Log.Notes.Add(Log.Has(Role.Co)
                ? $"CO is missing for {Wording.Duration(estimatedS)} of the fire, and is estimated from O2 there."
                : "No measured CO was found, so it is estimated from O2 by the curve of the co.at settings.");
        }
    }
}
