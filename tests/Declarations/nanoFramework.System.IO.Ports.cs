namespace System.IO.Ports;

internal enum Parity { None = 0, Even = 2 }

internal enum StopBits { One = 1 }

internal enum SerialMode { RS485 = 1 }

internal sealed class SerialPort
{
    public extern SerialPort(string portName, int baudRate, Parity parity = Parity.None, int dataBits = 8, StopBits stopBits = StopBits.One);

    public extern SerialMode Mode { set; }

    public extern int ReadBufferSize { set; }

    public extern int ReceivedBytesThreshold { set; }

    public extern int BytesToRead { get; }

    public extern void Open();

    public extern int Read(byte[] buffer, int offset, int count);

    public extern void Write(byte[] buffer, int offset, int count);
}
