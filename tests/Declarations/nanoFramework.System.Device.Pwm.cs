namespace System.Device.Pwm;

internal sealed class PwmChannel
{
    public extern double DutyCycle { set; }

    public static extern PwmChannel? CreateFromPin(int pin, int frequency, double duty);

    public extern void Start();
}
