using System.Device.I2c;
using BoilerController.Drivers;

namespace BoilerController.Esp32;

/// <summary>A chip on an I2C bus at 400 kHz. The bus's pins must have been assigned.</summary>
internal sealed class I2cChip(int busId, int address) : II2cDevice
{
    private readonly I2cDevice _device = I2cDevice.Create(new I2cConnectionSettings(busId, address, I2cBusSpeed.FastMode));

    public bool Write(byte[] send) => _device.Write(send).Status == I2cTransferStatus.FullTransfer;

    public bool WriteRead(byte[] send, byte[] receive) => _device.WriteRead(send, receive).Status == I2cTransferStatus.FullTransfer;
}
