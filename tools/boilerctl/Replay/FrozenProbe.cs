namespace BoilerController.Cli.Replay;

/// <summary>
/// Finds the stretches in which the O2 reading stands still because the probe is cold or stuck. Standing still is not
/// enough, since a coarse or made-up log of a good fire does so too: something else must speak against a fire.
/// </summary>
internal sealed class FrozenProbe
{
    internal const int StretchesMax = 200_000;
    internal const double HotFlueCMin = 100;

    /// <summary>Unheated probes read next to nothing, give or take a digit. No pellet fire stays there.</summary>
    private const double ColdO2PctMax = 2;
    private const double ColdJitterPct = 0.21;
    private const double RichO2PctMax = 4;
    private const double WarmFlueCMin = 60;
    private const double DyingFallK = 30;
    private const double ShortS = 120;
    private const double LongS = 600;

    /// <summary>A probe that warms or cools sweeps through every O2 value within this time, and neither rests nor wavers on the way.</summary>
    private const double SweepS = 180;
    private const double SweepRestS = 15;
    private const int SweepTurnsMax = 3;

    private readonly List<Stretch> _stretches = [];
    private Stretch _current;
    private long _movingRows;
    private long _turns;
    private double _lastO2Pct;
    private bool _rising;
    private int _next;

    // The present run of rows under the O2 of a fire's end, its last still stretch, and what speaks against a sweep since either.
    private (long Line, double AtS)? _runStart;
    private int _openStretch = -1;
    private int _sweepTurns;
    private long _previousLine;
    private bool _sawAir;

    /// <summary>The longest time that O2 stood still and was believed.</summary>
    internal double SteadyS { get; private set; }

    /// <summary>Reads the whole log once.</summary>
    internal void Survey(IEnumerable<Row> rows)
    {
        foreach (Row row in rows.Where(row => row.Verdict is Verdict.Fire or Verdict.NoFire))
        {
            bool inAir = !(row.O2Pct < RowReader.FireO2PctMax);
            if (_current.Rows > 0 && (inAir || !(Math.Abs(row.O2Pct - _current.O2Pct) <= (_current.O2Pct < ColdO2PctMax ? ColdJitterPct : 0))))
            {
                Close();
            }

            if (inAir)
            {
                EndRun(row.AtS);
                continue;
            }

            _runStart ??= (row.Line, row.AtS);
            if (_current.Rows == 0)
            {
                bool sweptIn = row.AtS - _runStart.Value.AtS <= SweepS && _sweepTurns <= SweepTurnsMax && _sawAir;
                _current = new Stretch { SweepLine = sweptIn ? _runStart.Value.Line : row.Line, O2Pct = row.O2Pct, FirstFlueC = row.FlueC };
            }

            _current.Rows++;
            _current.Seconds += row.Seconds;
            _current.LastLine = row.Line;
            _current.EndS = row.AtS;
            _current.LastFlueC = double.IsNaN(row.FlueC) ? _current.LastFlueC : row.FlueC;
            _previousLine = row.Line;
        }

        Close();
        SteadyS = _stretches.Where(stretch => !IsFrozen(stretch)).Select(stretch => stretch.Seconds).DefaultIfEmpty().Max();
        _stretches.RemoveAll(stretch => !IsFrozen(stretch));
    }

    /// <summary>After the survey, for lines in rising order.</summary>
    internal bool Covers(long line)
    {
        while (_next < _stretches.Count && _stretches[_next].LastLine < line)
        {
            _next++;
        }

        return _next < _stretches.Count && _stretches[_next].SweepLine <= line;
    }

    private static bool LooksCold(Stretch stretch)
    {
        bool cool = stretch.LastFlueC < HotFlueCMin;
        return (stretch.O2Pct < ColdO2PctMax && (cool || stretch.Seconds >= ShortS))
            || (cool && stretch.Seconds >= ShortS && (stretch.O2Pct < RichO2PctMax || stretch.FirstFlueC - stretch.LastFlueC > DyingFallK))
            || (stretch.LastFlueC < WarmFlueCMin && stretch.Seconds >= LongS);
    }

    /// <summary>Stuck: a probe that wavers as this one does elsewhere would have turned twenty times.</summary>
    private bool IsFrozen(Stretch stretch) => LooksCold(stretch) || (_turns >= 20 && stretch.Rows * _turns >= 20 * _movingRows);

    private void Close()
    {
        if (_current.Rows >= 3 && (LooksCold(_current) || _current.Seconds >= LongS))
        {
            (_openStretch, _sweepTurns) = (_stretches.Count, 0);
            _stretches.Add(_stretches.Count < StretchesMax ? _current
                : throw new BadInputException($"the O2 reading stands still more than {StretchesMax} times, which is the limit; split the log."));
        }
        else if (_current.Rows > 0)
        {
            int turn = _rising == (_current.O2Pct > _lastO2Pct) ? 0 : 1;
            _turns += turn;
            _sweepTurns += _current.Rows >= 3 && _current.Seconds > SweepRestS ? SweepTurnsMax + 1 : turn;
            (_rising, _lastO2Pct) = (_current.O2Pct > _lastO2Pct, _current.O2Pct);
            _movingRows += _current.Rows;
        }

        _current = default;
    }

    /// <summary>The probe reads air. If it stood still just before, it has been warming up since.</summary>
    private void EndRun(double atS)
    {
        if (_openStretch >= 0 && _sweepTurns <= SweepTurnsMax && atS - _stretches[_openStretch].EndS <= SweepS)
        {
            _stretches[_openStretch] = _stretches[_openStretch] with { LastLine = _previousLine };
        }

        (_runStart, _openStretch, _sweepTurns, _sawAir) = (null, -1, 0, true);
    }

    private record struct Stretch(long SweepLine, long LastLine, long Rows, double Seconds, double EndS, double O2Pct, double FirstFlueC, double LastFlueC);
}
