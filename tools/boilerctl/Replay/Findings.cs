namespace BoilerController.Cli.Replay;

/// <summary>The rows of one verdict.</summary>
internal record struct RowCount(long Rows, double Seconds, long FirstLine);

/// <summary>All that a replay finds in a log.</summary>
internal sealed class Findings
{
    private readonly RowCount[] _counts = new RowCount[Enum.GetValues<Verdict>().Length];

    private Findings(Log log, Dictionary<int, int> settings)
    {
        Log = log;
        Course = new Course(log);
        CoreFeed core = new(log, settings);
        Books = new LogBooks(log, core);
        foreach (Row row in log.Rows())
        {
            ref RowCount count = ref _counts[(int)row.Verdict];
            count = new RowCount(count.Rows + 1, count.Seconds + row.Seconds, count.Rows == 0 ? row.Line : count.FirstLine);
            core.Step(row);
            Books.Add(row);
            Course.Add(row, core);
            foreach (Figure figure in row.Verdict == Verdict.Fire ? Figures : [])
            {
                double scaled = figure.Id == CombustionValue.StackLossCentiPct ? core.StackLossCentiPct(row) : core.Status.Values[figure.Id];
                figure.Add(scaled, core.Status.Qualities[figure.Id], row.Seconds);
            }
        }

        RefuseIfNothingWasUsable();
        ExplainCo();
        Books.Explain();
    }

    internal Log Log { get; }

    internal Course Course { get; }

    internal LogBooks Books { get; }

    internal Figure[] Figures { get; } = Figure.NewSet();

    internal long Rows => _counts.Sum(count => count.Rows);

    internal double BurningS => this[Verdict.Fire].Seconds;

    internal RowCount this[Verdict verdict] => _counts[(int)verdict];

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
