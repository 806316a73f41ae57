using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;

namespace BoilerController.Esp32;

/// <summary>The outputs that have a safe state. Pins and PWM can outlive a reboot, so these are opened before all else.</summary>
internal sealed class HazardOutputs
{
    private const int ProbeHeaterHz = 100;

    internal readonly OutputPin Auger;
    internal readonly OutputPin Igniter;
    internal readonly OutputPin Pump;
    internal readonly PwmPin ProbeHeater;

    internal HazardOutputs(GpioController gpio)
    {
        Auger = new OutputPin(gpio, PinMap.Auger);
        Igniter = new OutputPin(gpio, PinMap.Igniter);
        Pump = new OutputPin(gpio, PinMap.Pump);
        ProbeHeater = new PwmPin(PinMap.ProbeHeater, DeviceFunction.PWM1, ProbeHeaterHz);
        MakeSafe();
    }

    internal void MakeSafe()
    {
        Auger.Write(false);
        Igniter.Write(false);
        Pump.Write(true);
        ProbeHeater.SetDuty(0);
    }
}
