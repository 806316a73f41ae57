using System.Device.Gpio;
using BoilerController.Drivers;
using nanoFramework.Hardware.Esp32;

namespace BoilerController.Esp32;

/// <summary>What is connected where on the board of hardware/. A boiler maker's changes start here.</summary>
internal static class ReferenceBoard
{
    private const int AdcBus = 1;
    private const int PanelBus = 2;
    private const int Ads1115Address = 0x48;
    private const int DisplayAddress = 0x3C;
    private const int ExpanderAddress = 0x20;
    private const int FanHz = 2000;

    internal static BoardPorts OpenPorts(GpioController gpio, HazardOutputs hazards, DecodedSpiBus spi)
    {
        Configuration.SetPinFunction(PinMap.AdcSda, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(PinMap.AdcScl, DeviceFunction.I2C1_CLOCK);
        Configuration.SetPinFunction(PinMap.PanelSda, DeviceFunction.I2C2_DATA);
        Configuration.SetPinFunction(PinMap.PanelScl, DeviceFunction.I2C2_CLOCK);

        return new BoardPorts
        {
            Flue = new Max31865(spi.Chip(ChipSelect.Flue)),
            Water = new Max31865(spi.Chip(ChipSelect.Water)),
            Return = new Max31865(spi.Chip(ChipSelect.Return)),
            Air = new Max31865(spi.Chip(ChipSelect.Air)),
            Feeder = new Max31865(spi.Chip(ChipSelect.Feeder)),
            BufferTop = new Max31865(spi.Chip(ChipSelect.BufferTop)),
            BufferBottom = new Max31865(spi.Chip(ChipSelect.BufferBottom)),
            Tank = new Max31865(spi.Chip(ChipSelect.Tank)),
            Outdoor = new Max31865(spi.Chip(ChipSelect.Outdoor)),

            Cj125 = spi.Chip(ChipSelect.Cj125),
            Ads1115 = new I2cChip(AdcBus, Ads1115Address),
            ProbeHeater = hazards.ProbeHeater,

            // Not PWM2, which shares its frequency with the probe heater's PWM1.
            Fan = new PwmPin(PinMap.Fan, DeviceFunction.PWM3, FanHz),
            FanTachometer = new PulseCounterPin(PinMap.FanTachometer),
            Auger = hazards.Auger,
            Igniter = hazards.Igniter,
            Pump = hazards.Pump,

            WatchdogKick = new OutputPin(gpio, PinMap.WatchdogKick),
            WatchdogOk = new InputPin(gpio, PinMap.WatchdogOk),
            Demand = new InputPin(gpio, PinMap.Demand),
            LimiterOk = new InputPin(gpio, PinMap.LimiterOk),
            DoorClosed = new InputPin(gpio, PinMap.DoorClosed),

            Display = new I2cChip(PanelBus, DisplayAddress),
            Expander = new I2cChip(PanelBus, ExpanderAddress),
        };
    }
}
