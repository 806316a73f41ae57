using System.Device.Gpio;
using BoilerController.Drivers;

namespace BoilerController.Esp32;

/// <summary>A GPIO output. Opening it drives it low.</summary>
internal sealed class OutputPin(GpioController gpio, int pinNumber) : IDigitalOutput
{
    private readonly GpioPin _pin = gpio.OpenPin(pinNumber, PinMode.Output);

    public void Write(bool high) => _pin.Write(high);
}
