using System.Device.Gpio;
using BoilerController.Drivers;

namespace BoilerController.Esp32;

/// <summary>Counts edges in the chip's pulse counter. Pin events would cost the interpreter a call and garbage for each edge.</summary>
internal sealed class PulseCounterPin : IPulseCounter
{
    // The most that the package accepts. The board's RC filter and Schmitt trigger do the real work.
    private const ushort GlitchNsMax = 1023;

    private readonly GpioPulseCounter _counter;

    internal PulseCounterPin(int pinNumber)
    {
        _counter = new GpioPulseCounter(pinNumber) { Polarity = GpioPulsePolarity.Rising, FilterPulses = GlitchNsMax };
        _counter.Start();
    }

    // Reset reads and clears in one native call. A running total would pass 32,767,
    // where it reads that much too low until an interrupt has added the carry.
    public int TakePulses() => (int)_counter.Reset().Count;
}
