namespace System.Device.Spi;

internal enum SpiMode { Mode1 = 1 }

internal sealed class SpiConnectionSettings
{
    public extern SpiConnectionSettings(int busId, int chipSelectLine);

    public extern SpiMode Mode { set; }

    public extern int ClockFrequency { set; }
}

internal sealed class SpiDevice
{
    public static extern SpiDevice Create(SpiConnectionSettings settings);

    public extern void TransferFullDuplex(SpanByte send, SpanByte receive);
}
