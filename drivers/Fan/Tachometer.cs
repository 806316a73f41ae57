namespace BoilerController.Drivers;

/// <summary>The fan's speed from the last three counts of its pulses. A cut wire reads as a fan that stands still.</summary>
internal sealed class Tachometer(IPulseCounter counter, int pulsesPerTurn)
{
    private const int RpmMax = 20_000;
    private const int PulsesMax = 30_000;

    private readonly Median _median = new();
    private int _previousRpm;
    private int _oldestRpm;

    internal void Measure(int elapsedMs, Reading reading)
    {
        int divisor = elapsedMs * pulsesPerTurn;
        int rpm = Fixed.MulDiv(Fixed.Clamp(counter.TakePulses(), 0, PulsesMax), 60_000, divisor);
        int median = _median.Add(rpm);
        int mean = (rpm + _previousRpm + _oldestRpm) / 3;
        _oldestRpm = _previousRpm;
        _previousRpm = rpm;
        if (_median.Missing != 0)
        {
            return;
        }

        if (median > RpmMax)
        {
            reading.Invalidate(InvalidCause.OutOfRange);
            return;
        }

        // The mean resolves three times finer, but a burst of noise moves it: take it only within a pulse of the median.
        int onePulseRpm = 60_000 / divisor;
        reading.Set(mean <= median + onePulseRpm && mean >= median - onePulseRpm ? mean : median);
    }
}
