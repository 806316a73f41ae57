using System;

namespace BoilerController;

/// <summary>A Modbus RTU unit with functions 3, 4, 6 and 16. A long reply is put together over several ticks and sent whole.</summary>
internal sealed class ModbusServer
{
    internal const int ReadHolding = 3;
    internal const int ReadInput = 4;
    internal const int WriteOne = 6;
    internal const int WriteMany = 16;

    private const int ReadCountMax = 125;
    private const int RegistersPerStep = 21;

    // Finding and checking the request has used most of its tick.
    private const int RegistersAtOnce = 7;

    // By then the client has given up.
    private const int SendMaxMs = 1000;

    /// <summary>A client waits while its registers are read.</summary>
    internal bool Replying;

    internal readonly ISerialPort Port;

    private readonly int[] _settings;
    private readonly ModbusCrc _crc = new();
    private readonly FrameFinder _finder;
    private readonly RegisterReader _reader;
    private readonly HoldingRegisters _holding;
    private readonly byte[] _reply = new byte[FrameFinder.FrameBytesMax];
    private bool _woken;
    private int _firstPlace;
    private int _replyLength;
    private int _sent;
    private int _sendingMs;

    internal ModbusServer(Controller controller, ISerialPort port)
    {
        Port = port;
        _settings = controller.Settings.Values;
        _finder = new FrameFinder(_crc);
        _reader = new RegisterReader(controller, _crc);
        _holding = new HoldingRegisters(controller.Settings);
    }

    /// <summary>Where new bytes go while it is not busy.</summary>
    internal byte[] Inlet => _finder.Bytes;

    /// <summary>So many bytes have come into the <see cref="Inlet"/>, which makes it busy.</summary>
    internal void Wake(int count)
    {
        _finder.End = count;
        _woken = true;
    }

    /// <summary>Every second or two.</summary>
    internal void Age(int ms)
    {
        if (_holding.Waiting)
        {
            _holding.SaveWhenDue(ms);
        }
    }

    /// <summary>For when it is busy. True while it stays so: there are bytes to look at or to send.</summary>
    internal bool Step(int elapsedMs)
    {
        FrameFinder finder = _finder;
        if (Replying)
        {
            ReadRegisters(RegistersPerStep);
        }
        else if (_replyLength > 0)
        {
            Send(elapsedMs);
        }
        else
        {
            if (!_woken)
            {
                finder.Receive(Port, elapsedMs);
            }

            _woken = false;
            if (finder.Find(_settings[InterfaceSetting.ModbusAddress]))
            {
                Answer(finder.Bytes, finder.Start);
                finder.Consume();
            }
        }

        return (_replyLength | finder.End) != 0;
    }

    private void Answer(byte[] request, int at)
    {
        int function = request[at + 1];
        int register = (request[at + 2] << 8) | request[at + 3];
        int count = (request[at + 4] << 8) | request[at + 5];
        bool reads = function == ReadInput || function == ReadHolding;
        ModbusRefusal refusal = reads ? CheckRead(function, register, count)
            : function == WriteOne ? _holding.Write(register, 1, request, at + 4)
            : function != WriteMany ? ModbusRefusal.IllegalFunction
            : count == 0 || request[at + 6] != 2 * count ? ModbusRefusal.IllegalValue
            : _holding.Write(register, count, request, at + 7);
        if (request[at] == 0)
        {
            // A broadcast is never answered.
            return;
        }

        byte[] reply = _reply;
        Array.Copy(request, at, reply, 0, 6);
        if (refusal != ModbusRefusal.None)
        {
            reply[1] |= 0x80;
            reply[2] = (byte)refusal;
            Seal(3, _crc.Extend(ModbusCrc.Initial, reply, 0, 3));
        }
        else if (reads)
        {
            reply[2] = (byte)(2 * count);
            _replyLength = 3 + (2 * count);
            _firstPlace = function == ReadInput ? register : RegisterReader.FirstHolding + register;
            _reader.Begin(_firstPlace, count, _crc.Extend(ModbusCrc.Initial, reply, 0, 3));

            // Behind other traffic, the search may have used the whole tick.
            ReadRegisters(at == 0 ? RegistersAtOnce : 0);
        }
        else
        {
            Seal(6, _crc.Extend(ModbusCrc.Initial, reply, 0, 6));
        }
    }

    private static ModbusRefusal CheckRead(int function, int register, int count) =>
        count == 0 || count > ReadCountMax ? ModbusRefusal.IllegalValue
        : register + count > (function == ReadInput ? InputRegisters.Count : SettingTable.Capacity) ? ModbusRefusal.IllegalAddress
        : ModbusRefusal.None;

    private void ReadRegisters(int budget)
    {
        Replying = !_reader.Continue(budget);
        if (!Replying)
        {
            Array.Copy(_reader.Bytes, 2 * _firstPlace, _reply, 3, _replyLength - 3);
            Seal(_replyLength, _reader.Crc);
        }
    }

    private void Seal(int length, int crc)
    {
        _reply[length] = (byte)(crc >> 8);
        _reply[length + 1] = (byte)crc;
        _replyLength = length + 2;
        _sent = _sendingMs = 0;
        Send(0);
    }

    private void Send(int elapsedMs)
    {
        _sent += Port.Write(_reply, _sent, _replyLength - _sent);
        _sendingMs += elapsedMs;
        if (_sent == _replyLength || _sendingMs > SendMaxMs)
        {
            _replyLength = 0;
        }
    }
}
