using System;

namespace BoilerController;

/// <summary>The live values as input registers, frozen for the length of one request.</summary>
internal sealed class InputRegisters(ValueTable table, Status status, ActiveFaults faults)
{
    internal const int Absent = 0x8000;

    /// <summary>From here, a bit for each register before: its value is an estimate.</summary>
    internal const int EstimateBits = ValueTable.Capacity;

    /// <summary>From here, a bit for each fault code: the fault is active.</summary>
    internal const int FaultBits = EstimateBits + (ValueTable.Capacity / 16);
    internal const int Count = FaultBits + 4;

    private readonly int[] _values = new int[ValueTable.Capacity];
    private readonly Quality[] _qualities = new Quality[ValueTable.Capacity];

    // A client that reads a 32-bit value a register at a time gets the low half that went with its high half.
    private int _heldRegister = -1;
    private int _heldWord;

    internal void Freeze(int firstRegister)
    {
        Array.Copy(status.Values, 0, _values, 0, _values.Length);
        Array.Copy(status.Qualities, 0, _qualities, 0, _qualities.Length);
        _heldRegister = firstRegister == _heldRegister ? _heldRegister : -1;
    }

    /// <summary>Registers must be read in rising order. Only the low 16 bits count.</summary>
    internal int Read(int register)
    {
        if (register == _heldRegister)
        {
            _heldRegister = -1;
            return _heldWord;
        }

        if (register >= EstimateBits)
        {
            return Bits(register);
        }

        ValueInfo? row = table.Rows[register];
        if (row == null)
        {
            return register > 0 && table.Rows[register - 1] is { Wide: true } ? (_qualities[register - 1] == Quality.Absent ? 0 : _values[register - 1]) : Absent;
        }

        bool absent = _qualities[register] == Quality.Absent;
        int value = _values[register];
        if (!row.Wide)
        {
            return absent ? Absent : value > short.MaxValue ? short.MaxValue : value < -short.MaxValue ? -short.MaxValue : value;
        }

        _heldRegister = register + 1;
        _heldWord = absent ? 0 : value;
        return absent ? Absent : value >> 16;
    }

    private int Bits(int register)
    {
        bool estimates = register < FaultBits;
        int first = (register - (estimates ? EstimateBits : FaultBits)) * 16;
        int bits = 0;
        for (int i = first + 15; i >= first; i--)
        {
            bits = (bits << 1) | ((estimates ? _qualities[i] == Quality.Estimate : i <= FaultTable.CodeMax && faults.Active[i]) ? 1 : 0);
        }

        return bits;
    }
}
