namespace BoilerController.Cli.Replay;

/// <summary>
/// Gives each row the time that it stands for: until the next stamp, shared among rows with the same stamp. Before a
/// gap, a clock set back or the end, that is one usual step.
/// </summary>
internal sealed class Timeline
{
    private const int GapSteps = 5;
    private const double GapSMin = 300;
    private const double GapSMax = 7200;

    /// <summary>A stamp this many steps behind is jitter, and shares the newest stamp's time.</summary>
    private const int JitterSteps = 3;
    private const int SameStampRowsMax = 10_000;

    private readonly bool _wraps;
    private readonly double? _gapS;
    private double _stepS;
    private double _lastStepS;

    internal Timeline(IEnumerable<Row> firstRows, bool wrapsAtMidnight, double? gapS)
    {
        (_wraps, _gapS) = (wrapsAtMidnight, gapS);
        double[] stamps = [.. firstRows.Select(row => row.StampS).Where(double.IsFinite)];
        double[] steps = [.. stamps.Zip(stamps.Skip(1), (from, to) => Unwrap(to - from)).Where(step => step != 0)];
        NewestFirst = Median(steps) < 0;
        _stepS = UsualStepS = steps.Length == 0 ? 1 : Median(steps.Select(Math.Abs));
    }

    internal bool NewestFirst { get; }

    internal double UsualStepS { get; }

    internal long Gaps { get; private set; }

    internal double GapsS { get; private set; }

    internal long SetBacks { get; private set; }

    internal long RepeatedStamps { get; private set; }

    /// <summary>The lower median; 0 of nothing.</summary>
    internal static double Median(IEnumerable<double> values) => values.Order().ToArray() is { Length: > 0 } sorted ? sorted[(sorted.Length - 1) / 2] : 0;

    internal IEnumerable<Row> Weigh(IEnumerable<Row> rows)
    {
        (Gaps, GapsS, SetBacks, RepeatedStamps, _stepS, _lastStepS) = (0, 0, 0, 0, UsualStepS, 0);
        List<Row> waiting = [];
        double atS = 0;
        foreach (Row row in rows.Append(new Row { StampS = double.PositiveInfinity }))
        {
            if (double.IsNaN(row.StampS))
            {
                yield return row with { AtS = atS };
                continue;
            }

            bool ended = double.IsInfinity(row.StampS);
            double stepS = waiting.Count == 0 || ended ? 0 : Unwrap(row.StampS - waiting[0].StampS) * (NewestFirst ? -1 : 1);
            if (ended || stepS > 0 || stepS < -JitterSteps * _stepS)
            {
                double shareS = (ended ? Math.Min(_stepS, GapLimitS()) : Covered(stepS)) / waiting.Count;
                for (int i = 0; i < waiting.Count; i++)
                {
                    yield return waiting[i] with { AtS = atS + (i * shareS), Seconds = shareS };
                }

                RepeatedStamps += Math.Max(waiting.Count - 1, 0);
                atS += Math.Max(stepS, shareS * waiting.Count);
                waiting.Clear();
            }

            waiting.Add(waiting.Count < SameStampRowsMax ? row : throw new BadInputException(
                $"the time stands still for more than {SameStampRowsMax} rows from line {waiting[0].Line}; give the rows' spacing with --interval."));
        }
    }

    private double GapLimitS() => _gapS ?? Math.Clamp(GapSteps * _stepS, GapSMin, GapSMax);

    private double Covered(double stepS)
    {
        // Two like steps in a row are the logger's new pace.
        if (stepS is > 0 and <= GapSMax && Math.Abs(stepS - _lastStepS) < 0.1 * stepS)
        {
            _stepS = stepS;
        }

        _lastStepS = stepS;
        if (stepS > 0 && stepS <= GapLimitS())
        {
            return stepS;
        }

        double coveredS = Math.Min(_stepS, GapLimitS());
        SetBacks += stepS < 0 ? 1 : 0;
        Gaps += stepS > 0 ? 1 : 0;
        GapsS += Math.Max(stepS - coveredS, 0);
        return coveredS;
    }

    private double Unwrap(double stepS) => _wraps && Math.Abs(stepS) is > Clock.DayS / 2 and < Clock.DayS ? stepS - (Math.Sign(stepS) * Clock.DayS) : stepS;
}
