namespace BoilerController.Simulation;

/// <summary>A running weighted mean. It is not a number until something has been added, so no check passes on nothing.</summary>
internal sealed class Mean
{
    private double _sum;

    internal double Weight { get; private set; }

    internal double Value => _sum / Weight;

    internal void Add(double value, double weight = 1)
    {
        _sum += value * weight;
        Weight += weight;
    }
}
