using System.IO.Ports;
using nanoFramework.Hardware.Esp32;

namespace BoilerController.Esp32;

/// <summary>One of the chip's UARTs. COM1 is left to the debugger.</summary>
internal sealed class UartPort : PacedSerialPort
{
    private const int ConsoleBaud = 115_200;
    private const int ModbusBaud = 19_200;
    private const int ReceiveBufferBytes = 1024;

    private readonly SerialPort _port;

    private UartPort(SerialPort port, IClock clock, int baud, int bitsPerByte)
        : base(clock, baud, bitsPerByte)
    {
        _port = port;
        port.ReadBufferSize = ReceiveBufferBytes;
        port.Open();

        // Out of reach, so that arriving bytes raise no events for the interpreter to dispatch.
        port.ReceivedBytesThreshold = int.MaxValue;
    }

    /// <summary>COM2: 8 data bits, no parity, one stop bit.</summary>
    internal static UartPort OpenConsole(IClock clock)
    {
        Configuration.SetPinFunction(PinMap.ConsoleTx, DeviceFunction.COM2_TX);
        Configuration.SetPinFunction(PinMap.ConsoleRx, DeviceFunction.COM2_RX);
        return new UartPort(new SerialPort("COM2", ConsoleBaud), clock, ConsoleBaud, bitsPerByte: 10);
    }

    /// <summary>COM3: 8 data bits, even parity, one stop bit. The UART switches the RS-485 driver itself.</summary>
    internal static UartPort OpenModbus(IClock clock)
    {
        Configuration.SetPinFunction(PinMap.ModbusTx, DeviceFunction.COM3_TX);
        Configuration.SetPinFunction(PinMap.ModbusRx, DeviceFunction.COM3_RX);
        Configuration.SetPinFunction(PinMap.ModbusDrive, DeviceFunction.COM3_RTS);
        return new UartPort(new SerialPort("COM3", ModbusBaud, Parity.Even) { Mode = SerialMode.RS485 }, clock, ModbusBaud, bitsPerByte: 11);
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        // SerialPort.Read waits for the whole count.
        int arrived = _port.BytesToRead;
        return arrived == 0 || count == 0 ? 0 : _port.Read(buffer, offset, arrived < count ? arrived : count);
    }

    protected override void Transmit(byte[] buffer, int offset, int count) => _port.Write(buffer, offset, count);
}
