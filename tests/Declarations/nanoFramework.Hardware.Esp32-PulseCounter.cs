namespace System.Device.Gpio;

internal enum GpioPulsePolarity { Rising = 2 }

internal struct GpioPulseCount
{
    public long Count;
}

internal sealed class GpioPulseCounter
{
    public extern GpioPulseCounter(int pinNumberA, int pinNumberB = -1);

    public extern GpioPulsePolarity Polarity { set; }

    public extern ushort FilterPulses { set; }

    public extern void Start();

    public extern GpioPulseCount Reset();
}
