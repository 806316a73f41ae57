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
    private const int BitRegisterCost = 4;

    // By then the client has given up.
    private const int SendMaxMs = 1000;

    private readonly ISerialPort _port;
    private readonly int[] _settings;
    private readonly ModbusCrc _crc = new();
    private readonly FrameFinder _finder;
    private readonly InputRegisters _inputs;
    private readonly HoldingRegisters _holding;
    private readonly byte[] _reply = new byte[FrameFinder.FrameBytesMax];
    private int _replyLength;
    private int _replyCrc;
    private int _sealed;
    private int _sent;
    private int _sendingMs;
    private int _register;
    private int _registersLeft;

    internal ModbusServer(Controller controller, ISerialPort port)
    {
        _port = port;
        _settings = controller.Settings.Values;
        _finder = new FrameFinder(port, _crc);
        _inputs = new InputRegisters(controller.ValueTable, controller.Status, controller.Faults);
        _holding = new HoldingRegisters(controller.Settings);
    }

    /// <summary>True if it did real work.</summary>
    internal bool Step(int elapsedMs)
    {
        _holding.SaveWhenDue(elapsedMs);
        if (_registersLeft > 0)
        {
            AddRegisters(RegistersPerStep);
        }
        else if (_replyLength > 0)
        {
            Send(elapsedMs);
        }
        else if (!_finder.Receive(elapsedMs))
        {
            return false;
        }
        else if (_finder.Find(_settings[InterfaceSetting.ModbusAddress]))
        {
            Answer(_finder.Bytes, _finder.Start);
            _finder.Consume();
        }

        return true;
    }

    private void Answer(byte[] request, int at)
    {
        int function = request[at + 1];
        int register = (request[at + 2] << 8) | request[at + 3];
        int count = (request[at + 4] << 8) | request[at + 5];
        bool reads = function == ReadHolding || function == ReadInput;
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

        Array.Copy(request, at, _reply, 0, 6);
        _replyLength = refusal == ModbusRefusal.None && !reads ? 6 : 3;
        _replyCrc = ModbusCrc.Initial;
        _sealed = _sent = _sendingMs = 0;
        if (refusal != ModbusRefusal.None)
        {
            _reply[1] |= 0x80;
            _reply[2] = (byte)refusal;
        }
        else if (reads)
        {
            _reply[2] = (byte)(2 * count);
            _register = register;
            _registersLeft = count;
            if (function == ReadInput)
            {
                _inputs.Freeze(register);
            }
        }

        // Finding the frame has used part of this tick.
        AddRegisters(RegistersPerStep / 5);
    }

    private static ModbusRefusal CheckRead(int function, int register, int count) =>
        count == 0 || count > ReadCountMax ? ModbusRefusal.IllegalValue
        : register + count > (function == ReadInput ? InputRegisters.Count : SettingTable.Capacity) ? ModbusRefusal.IllegalAddress
        : ModbusRefusal.None;

    private void AddRegisters(int budget)
    {
        byte[] reply = _reply;
        bool inputs = reply[1] == ReadInput;
        int length = _replyLength;
        int register = _register;
        int end = register + _registersLeft;
        for (; register < end && budget > 0; register++)
        {
            int word = inputs ? _inputs.Read(register) : _holding.Read(register);
            reply[length++] = (byte)(word >> 8);
            reply[length++] = (byte)word;
            budget -= register >= InputRegisters.EstimateBits ? BitRegisterCost : 1;
        }

        _register = register;
        _registersLeft = end - register;
        _replyCrc = _crc.Extend(_replyCrc, reply, _sealed, length);
        _replyLength = _sealed = length;
        if (_registersLeft == 0)
        {
            reply[_replyLength++] = (byte)_replyCrc;
            reply[_replyLength++] = (byte)(_replyCrc >> 8);
            Send(0);
        }
    }

    private void Send(int elapsedMs)
    {
        _sent += _port.Write(_reply, _sent, _replyLength - _sent);
        _sendingMs += elapsedMs;
        if (_sent == _replyLength || _sendingMs > SendMaxMs)
        {
            _replyLength = 0;
        }
    }
}
