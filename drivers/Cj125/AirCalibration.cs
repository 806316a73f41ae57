namespace BoilerController.Drivers;

/// <summary>Measures the probe's signal in fresh air: the mean of two successive 3 s spans that agree within 1 %.</summary>
internal sealed class AirCalibration
{
    // An estimate. Further out, the gas is not air or the probe is spent, and a correction would hide that.
    internal const int SignalPermilleMin = 750;
    internal const int SignalPermilleMax = 1250;

    private const int SpanSamples = 3;

    private int _samples;
    private int _sum;
    private int _previousSum;
    private bool _ended;

    internal void Reset(Reading signalPermille)
    {
        _samples = 0;
        _sum = 0;
        _ended = false;
        signalPermille.Invalidate(InvalidCause.NotReady);
    }

    internal void Sample(int counts, Reading signalPermille)
    {
        if (_ended)
        {
            return;
        }

        _sum += counts;
        if (++_samples % SpanSamples != 0)
        {
            return;
        }

        _ended = _samples > SpanSamples && Fixed.Abs(_sum - _previousSum) <= PumpCurrent.AirCounts * SpanSamples / 100;
        if (_ended)
        {
            int permille = Fixed.MulDiv(_sum + _previousSum, 1000, 2 * SpanSamples * PumpCurrent.AirCounts);
            if (permille is >= SignalPermilleMin and <= SignalPermilleMax)
            {
                signalPermille.Set(permille);
            }
            else
            {
                signalPermille.Invalidate(InvalidCause.OutOfRange);
            }
        }

        _previousSum = _sum;
        _sum = 0;
    }
}
