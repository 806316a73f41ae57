using System;
using System.Device.Pwm;
using BoilerController.Drivers;
using nanoFramework.Hardware.Esp32;

namespace BoilerController.Esp32;

/// <summary>A PWM output. It is never stopped: stopping one channel freezes the duty of all.</summary>
internal sealed class PwmPin : IPwmOutput
{
    private readonly PwmChannel _channel;

    internal PwmPin(int pinNumber, DeviceFunction function, int frequencyHz)
    {
        Configuration.SetPinFunction(pinNumber, function);

        // Left out, the duty would start at 50 %.
        _channel = PwmChannel.CreateFromPin(pinNumber, frequencyHz, 0)
            ?? throw new InvalidOperationException("No PWM on GPIO" + pinNumber);
        _channel.Start();
    }

    public void SetDuty(int permille) => _channel.DutyCycle = permille / 1000.0;
}
