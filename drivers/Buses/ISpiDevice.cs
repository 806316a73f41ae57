namespace BoilerController.Drivers;

/// <summary>One chip on an SPI bus in mode 1, most significant bit first.</summary>
public interface ISpiDevice
{
    /// <summary>Selects the chip, exchanges two buffers of equal length, and deselects it. A missing chip raises no error.</summary>
    void Transfer(byte[] send, byte[] receive);
}
