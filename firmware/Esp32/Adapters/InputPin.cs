using System.Device.Gpio;
using BoilerController.Drivers;

namespace BoilerController.Esp32;

/// <summary>A GPIO input. It is pulled down inside the chip too, so a lifted pin reads as an open contact.</summary>
internal sealed class InputPin(GpioController gpio, int pinNumber) : IDigitalInput
{
    private readonly GpioPin _pin = gpio.OpenPin(pinNumber, PinMode.InputPullDown);

    public bool Read() => (byte)_pin.Read() != 0;
}
