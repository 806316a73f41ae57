namespace System.Device.I2c;

internal enum I2cBusSpeed { FastMode = 1 }

internal enum I2cTransferStatus { FullTransfer = 1 }

internal readonly struct I2cTransferResult
{
    public extern I2cTransferStatus Status { get; }
}

internal sealed class I2cConnectionSettings
{
    public extern I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed);
}

internal sealed class I2cDevice
{
    public static extern I2cDevice Create(I2cConnectionSettings settings);

    public extern I2cTransferResult Write(SpanByte send);

    public extern I2cTransferResult WriteRead(SpanByte send, SpanByte receive);
}
