namespace BoilerController.Simulation;

/// <summary>The past of a value that is given once a second.</summary>
internal sealed class DelayLine(double initial)
{
    internal const int SecondsMax = 60;
    private const int Mask = 63;

    private readonly double[] _past = [.. Enumerable.Repeat(initial, Mask + 1)];
    private int _newest;

    /// <summary>Takes this second's value, and returns the one of so long ago.</summary>
    internal double Pass(double value, double delayS)
    {
        _newest = (_newest + 1) & Mask;
        _past[_newest] = value;
        int whole = (int)delayS;
        return double.Lerp(_past[(_newest - whole) & Mask], _past[(_newest - whole - 1) & Mask], delayS - whole);
    }
}
