using System.Device.Gpio;
using System.Device.Spi;
using BoilerController.Drivers;
using nanoFramework.Hardware.Esp32;

namespace BoilerController.Esp32;

/// <summary>
/// The SPI bus with its 4-to-16 decoder. The platform's chip select is the decoder's enable,
/// so no chip is selected while the address changes.
/// </summary>
internal sealed class DecodedSpiBus
{
    private const int BusId = 1;
    private const int ClockHz = 1_000_000;

    private readonly SpiDevice _device;
    private readonly GpioPin _a0;
    private readonly GpioPin _a1;
    private readonly GpioPin _a2;
    private readonly GpioPin _a3;
    private int _address;

    internal DecodedSpiBus(GpioController gpio)
    {
        Configuration.SetPinFunction(PinMap.SpiMosi, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(PinMap.SpiMiso, DeviceFunction.SPI1_MISO);
        Configuration.SetPinFunction(PinMap.SpiClock, DeviceFunction.SPI1_CLOCK);

        // Opened first, and so low: whatever opening the enable pin does to it cannot arm the latch.
        _a0 = gpio.OpenPin(PinMap.DecoderA0, PinMode.Output);
        _a1 = gpio.OpenPin(PinMap.DecoderA1, PinMode.Output);
        _a2 = gpio.OpenPin(PinMap.DecoderA2, PinMode.Output);
        _a3 = gpio.OpenPin(PinMap.DecoderA3, PinMode.Output);
        _device = SpiDevice.Create(new SpiConnectionSettings(BusId, PinMap.DecoderEnable) { Mode = SpiMode.Mode1, ClockFrequency = ClockHz });
    }

    /// <summary>The platform's device, which reaches whichever chip was last used. The bring-up tests lend it to the stock binding.</summary>
    internal SpiDevice Device => _device;

    /// <summary>The chip on one of the decoder's outputs; see <see cref="ChipSelect"/>.</summary>
    internal ISpiDevice Chip(int address) => new Selected(this, address);

    private sealed class Selected(DecodedSpiBus bus, int address) : ISpiDevice
    {
        public void Transfer(byte[] send, byte[] receive)
        {
            // Toggle is one native call, while Write takes a lock and makes garbage.
            int changed = address ^ bus._address;
            bus._address = address;
            if ((changed & 1) != 0) bus._a0.Toggle();
            if ((changed & 2) != 0) bus._a1.Toggle();
            if ((changed & 4) != 0) bus._a2.Toggle();
            if ((changed & 8) != 0) bus._a3.Toggle();
            bus._device.TransferFullDuplex(send, receive);
        }
    }
}
