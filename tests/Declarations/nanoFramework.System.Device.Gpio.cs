namespace System.Device.Gpio;

internal enum PinMode { InputPullDown = 1, Output = 3 }

internal readonly struct PinValue
{
    public static extern implicit operator PinValue(bool high);

    public static extern explicit operator byte(PinValue level);
}

internal sealed class GpioController
{
    public extern GpioPin OpenPin(int pinNumber, PinMode mode);
}

internal sealed class GpioPin
{
    public extern PinValue Read();

    public extern void Write(PinValue level);

    public extern void Toggle();
}
