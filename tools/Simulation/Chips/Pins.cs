using BoilerController.Drivers;

namespace BoilerController.Simulation;

/// <summary>A pin with a pull-down.</summary>
internal sealed class Pin(Action? changed = null) : IDigitalInput, IDigitalOutput
{
    internal bool High { get; set; }

    public bool Read() => High;

    public void Write(bool high)
    {
        if (high != High)
        {
            High = high;
            changed?.Invoke();
        }
    }
}

/// <summary>A PWM output, which like the platform's refuses a duty out of range.</summary>
internal sealed class PwmPin(Action changed) : IPwmOutput
{
    internal int Permille { get; private set; }

    public void SetDuty(int permille)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(permille);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(permille, 1000);
        Permille = permille;
        changed();
    }
}

/// <summary>Hands out whole pulses and keeps the fraction.</summary>
internal sealed class PulsePin : IPulseCounter
{
    internal double Pulses { get; set; }

    public int TakePulses()
    {
        int whole = (int)Pulses;
        Pulses -= whole;
        return whole;
    }
}
