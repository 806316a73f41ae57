namespace BoilerController.Drivers;

/// <summary>One chip on an I2C bus, at its own address. A failed transfer returns false and never throws.</summary>
public interface II2cDevice
{
    /// <summary>Sends the whole buffer. True means that the chip acknowledged every byte.</summary>
    bool Write(byte[] send);

    /// <summary>Sends one whole buffer, then fills the other after a repeated start. True means that both were complete.</summary>
    bool WriteRead(byte[] send, byte[] receive);
}
