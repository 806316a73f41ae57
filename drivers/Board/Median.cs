namespace BoilerController.Drivers;

/// <summary>The median of the last three samples, so that no single sample can move a value.</summary>
internal sealed class Median
{
    /// <summary>Samples still needed before <see cref="Add"/> means anything. Set it to 3 to start anew.</summary>
    internal int Missing = 3;

    private int _previous;
    private int _oldest;

    internal int Add(int sample)
    {
        int b = _previous;
        int c = _oldest;
        _oldest = b;
        _previous = sample;
        if (Missing != 0)
        {
            Missing--;
        }

        return sample < b
            ? (b < c ? b : sample < c ? c : sample)
            : (sample < c ? sample : b < c ? c : b);
    }
}
