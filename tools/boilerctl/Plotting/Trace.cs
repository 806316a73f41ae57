namespace BoilerController.Cli.Plotting;

/// <summary>A series over time in constant memory: means of equal spans, which double whenever the series outgrows them.</summary>
internal sealed class Trace
{
    private const int Spans = 2048;

    private readonly double[] _sums = new double[Spans];
    private readonly int[] _counts = new int[Spans];
    private readonly bool[] _gaps = new bool[Spans];
    private double _spanS = 1;

    /// <summary>The latest time given.</summary>
    internal double EndS { get; private set; }

    internal bool HasValues => _counts.Any(count => count > 0);

    /// <summary>Adds the value at so many seconds from the start. Null breaks the line there.</summary>
    internal void Add(double timeS, double? value)
    {
        if (!double.IsFinite(timeS) || timeS < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(timeS), timeS, "A trace starts at 0 s.");
        }

        while (timeS >= _spanS * Spans)
        {
            Halve();
        }

        int span = (int)(timeS / _spanS);
        EndS = Math.Max(EndS, timeS);
        if (value is double real && double.IsFinite(real))
        {
            _sums[span] += real;
            _counts[span]++;
        }
        else
        {
            _gaps[span] = true;
        }
    }

    /// <summary>The unbroken stretches of the line.</summary>
    internal IEnumerable<List<(double TimeS, double Value)>> Stretches()
    {
        List<(double, double)> stretch = [];
        for (int span = 0; span < Spans; span++)
        {
            if (_counts[span] > 0)
            {
                stretch.Add(((span + 0.5) * _spanS, _sums[span] / _counts[span]));
            }
            else if (_gaps[span] && stretch.Count > 0)
            {
                yield return stretch;
                stretch = [];
            }
        }

        if (stretch.Count > 0)
        {
            yield return stretch;
        }
    }

    private void Halve()
    {
        for (int span = 0; span < Spans; span++)
        {
            bool filled = span < Spans / 2;
            _sums[span] = filled ? _sums[2 * span] + _sums[(2 * span) + 1] : 0;
            _counts[span] = filled ? _counts[2 * span] + _counts[(2 * span) + 1] : 0;
            _gaps[span] = filled && (_gaps[2 * span] || _gaps[(2 * span) + 1]);
        }

        _spanS *= 2;
    }
}
