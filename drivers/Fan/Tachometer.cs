namespace BoilerController.Drivers;

/// <summary>The fan's speed: the median of three counts of its pulses. A cut wire reads as a fan that stands still.</summary>
internal sealed class Tachometer(IPulseCounter counter, int pulsesPerTurn)
{
    private const int RpmMax = 20_000;

    // Keeps the quotient within an int, whatever the counter says.
    private const int PulsesMax = 1_000_000;

    private readonly Median _median = new();

    internal void Measure(int elapsedMs, Reading reading)
    {
        int pulses = counter.TakePulses();
        int rpm = _median.Add(Fixed.MulDiv(pulses is >= 0 and < PulsesMax ? pulses : PulsesMax, 60_000, elapsedMs * pulsesPerTurn));
        if (_median.Missing != 0)
        {
            return;
        }

        if (rpm > RpmMax)
        {
            reading.Invalidate(InvalidCause.OutOfRange);
        }
        else
        {
            reading.Set(rpm);
        }
    }
}
