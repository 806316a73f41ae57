namespace BoilerController.Cli.Replay;

/// <summary>A log made sense of: its rows with their time and verdict, and all that had to be assumed on the way.</summary>
internal sealed class Log
{
    private const int YearsMax = 10;
    private const double PeakWindowS = 600;

    private readonly LogFile _file;
    private readonly LogTable _table;
    private readonly ReplayRequest _request;
    private readonly Action<double> _progress;
    private readonly FrozenProbe _probe = new();

    /// <summary>Reads the log through once. The progress runs from 0 to 0.5 here and on to 1 in <see cref="Rows"/>.</summary>
    internal Log(LogFile file, ReplayRequest request, Action<double> progress)
    {
        (_file, _request, _progress) = (file, request, progress);
        _table = new LogTable(file, [.. request.Columns.Values]);
        Columns = new ColumnChoice(_table, request, Notes);
        Clock = new Clock(_table, Columns, request, Notes);
        Timeline = new Timeline(NewReader().Read().Take(LogTable.HeadLines), Clock.WrapsAtMidnight, request.GapS ?? request.IntervalS * 2);
        RowReader reader = NewReader();
        _probe.Survey(Measure(Timeline.Weigh(Watched(reader.Read(), 0))));
        if (LoggedS > YearsMax * 366 * Clock.DayS)
        {
            throw new BadInputException($"{Name} covers more than the limit of {YearsMax} years; check --time-unit or --interval, or split it.");
        }

        Explain(reader);
    }

    internal string Name => _file.Name;

    internal string EncodingName => _file.Encoding.WebName;

    internal ColumnChoice Columns { get; }

    internal Clock Clock { get; }

    internal Timeline Timeline { get; }

    internal List<string> Notes { get; } = [];

    /// <summary>The earliest time stamp, by the clock on the wall; null in a log without dates.</summary>
    internal DateTime? Start { get; private set; }

    /// <summary>The time that the rows stand for, without gaps.</summary>
    internal double LoggedS { get; private set; }

    /// <summary>From the first row to the end of the last, with gaps.</summary>
    internal double SpanS { get; private set; }

    /// <summary>The highest ten-minute mean of the fuel rate or, without one, of the heat output. 0 without either.</summary>
    internal double PeakRate { get; private set; }

    internal bool AirIsAssumed => !Has(Role.Air) && _request.AirC == null;

    internal bool TimeIsAssumed => Clock.Time == null && _request.IntervalS == null;

    internal bool Has(Role role) => Columns.Chosen.ContainsKey(role);

    /// <summary>Can be called once.</summary>
    internal IEnumerable<Row> Rows() => Timeline.Weigh(Watched(NewReader().Read(), 0.5))
        .Select(row => row.Verdict is Verdict.Fire or Verdict.NoFire && _probe.Covers(row.Line) ? row with { Verdict = Verdict.ProbeFrozen } : row);

    private RowReader NewReader() => new(_table, Columns, Clock, _request);

    private IEnumerable<Row> Watched(IEnumerable<Row> rows, double from)
    {
        foreach (Row row in rows)
        {
            if (row.Line % 8192 == 0)
            {
                _progress(from + (_file.ShareRead / 2));
            }

            if (Clock.HasDates && row.StampS > Clock.DayS && (Start == null || Timeline.NewestFirst))
            {
                Start = DateTime.MinValue.AddSeconds(row.StampS + Clock.OffsetS);
            }

            yield return row;
        }
    }

    private IEnumerable<Row> Measure(IEnumerable<Row> rows)
    {
        bool byFuel = Has(Role.FuelRate);
        Mean window = default;
        foreach (Row row in rows)
        {
            LoggedS += row.Seconds;
            SpanS = Math.Max(SpanS, row.AtS + row.Seconds);
            window.Add(byFuel ? row.FuelKgPerH : row.HeatKw, row.Verdict == Verdict.Fire ? row.Seconds : 0);
            if (window.Weight >= PeakWindowS)
            {
                (PeakRate, window) = (Math.Max(PeakRate, window.Value!.Value), default);
            }

            yield return row;
        }

        PeakRate = PeakRate > 0 ? PeakRate : window.Value ?? 0;
    }

    private void Explain(RowReader reader)
    {
        Column? outdoors = _table.Columns.FirstOrDefault(UsualNames.SaysOutdoors);
        Note(AirIsAssumed, $"No combustion air temperature was found{(outdoors == null ? "" : $" ('{outdoors.Name}' is outdoors)")}, so {ReplayRequest.AssumedAirC} degC is assumed. "
            + "5 K less would add about 0.3 points of stack loss. Give --air.");
        Note(reader.AirHeldRows > 0, $"{Wording.Count(reader.AirHeldRows, "row")} without an air temperature took the last one read.");
        foreach (Column column in Columns.Chosen.Values.Where(column => column.IsSparse))
        {
            Notes.Add($"Column '{column.Name}' is filled in only some rows; each value holds for up to {Wording.Duration(RowReader.HoldSMax)}.");
        }

        Note(TimeIsAssumed, "No time of day was found, so the rows are taken to be 1 s apart. Give --time or --interval.");
        Note(Timeline.NewestFirst, "The newest row comes first. The charts run in the order of the rows.");
        Note(Timeline.Gaps > 0, $"{Wording.Count(Timeline.Gaps, "gap")} of {Wording.Duration(Timeline.GapsS)} in all counted as neither burning nor idle. To bridge gaps give --max-gap.");
        Note(Timeline.SetBacks > 0, $"The clock went back {Wording.Count(Timeline.SetBacks, "time")}; the rows after that count as new time.");
        Note(Timeline.RepeatedStamps > 0, $"{Wording.Count(Timeline.RepeatedStamps, "row")} repeated a time stamp and shared its time.");
        Note(reader.OtherLines > 0, $"Skipped {Wording.Count(reader.OtherLines, "line")} of comments, totals or repeated headers.");
        Note(_probe.SteadyS > 0, $"O2 did not move for {Wording.Duration(_probe.SteadyS)}. Nothing else speaks against a fire, so that time counts; check the probe.");
    }

    private void Note(bool applies, string text)
    {
        if (applies)
        {
            Notes.Add(text);
        }
    }
}
