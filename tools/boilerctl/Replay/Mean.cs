namespace BoilerController.Cli.Replay;

/// <summary>A weighted mean that passes over absent values.</summary>
internal struct Mean
{
    private double _sum;

    internal double Weight { get; private set; }

    internal readonly double? Value => Weight > 0 ? _sum / Weight : null;

    internal void Add(double value, double weight)
    {
        if (!double.IsNaN(value))
        {
            _sum += value * weight;
            Weight += weight;
        }
    }
}
