using System;

namespace BoilerController;

/// <summary>
/// Reads a run of registers as they were at one instant, a slice at a time, into bytes and their CRC. A register's
/// place is its number for an input register, and follows those for a holding register.
/// </summary>
internal sealed class RegisterReader
{
    internal const int FirstHolding = InputRegisters.Count;

    private const int Places = FirstHolding + SettingTable.Capacity;
    private const int BitsCostRegisters = 6;

    /// <summary>Two for each place, the high one first.</summary>
    internal readonly byte[] Bytes = new byte[2 * Places];
    internal int Crc;

    private readonly Controller _controller;
    private readonly ModbusCrc _crc;
    private readonly Kind[] _kinds = new Kind[Places];
    private readonly int[] _values = new int[Places];
    private readonly Quality[] _qualities = new Quality[ValueTable.Capacity];

    // What Bytes holds. Most registers have not changed since the last poll, and comparing is cheaper than storing.
    private readonly ushort[] _words = new ushort[Places];

    // Settings seldom change, so each read of them is remembered by its first register until one does.
    private readonly byte[] _knownCounts = new byte[SettingTable.Capacity];
    private readonly ushort[] _knownCrcs = new ushort[SettingTable.Capacity];
    private int _knownRevision;
    private int _first;
    private int _place;
    private int _end;

    // Where the last read of input registers ended.
    private int _inputsEnd;

    internal RegisterReader(Controller controller, ModbusCrc crc)
    {
        _controller = controller;
        _crc = crc;
        for (int place = 0; place < Places; place++)
        {
            _kinds[place] = place >= FirstHolding ? (controller.Settings.Table.Rows[place - FirstHolding] == null ? Kind.Unused : Kind.Setting)
                : place >= InputRegisters.EstimateBits ? Kind.Bits
                : controller.ValueTable.Rows[place] is ValueInfo row ? (row.Wide ? Kind.HighHalf : Kind.Narrow)
                : place > 0 && _kinds[place - 1] == Kind.HighHalf ? Kind.LowHalf
                : Kind.Unused;
        }

        // So that the first client's registers are not all changed ones.
        Begin(0, InputRegisters.EstimateBits, 0);
        Continue(Places);
    }

    private enum Kind : byte
    {
        Narrow,
        HighHalf,
        LowHalf,
        Setting,
        Bits,
        Unused,
    }

    internal void Begin(int place, int count, int crc)
    {
        _first = _place = place;
        _end = place + count;
        Crc = crc;
        if (place >= FirstHolding)
        {
            BeginHolding(place - FirstHolding, count);
            return;
        }

        // A client that reads a 32-bit value a register at a time gets the low half that went with its high half.
        int from = place == _inputsEnd && _kinds[place] == Kind.LowHalf ? place : 0;
        Array.Copy(_controller.Status.Values, from, _values, from, ValueTable.Capacity - from);
        Array.Copy(_controller.Status.Qualities, from, _qualities, from, ValueTable.Capacity - from);
        _inputsEnd = _end;
    }

    /// <summary>Goes on for the cost of so many unchanged registers. True when all are read.</summary>
    internal bool Continue(int budget)
    {
        // One loop on locals, since a call for each register would double the interpreter's work.
        Kind[] kinds = _kinds;
        int[] values = _values;
        Quality[] qualities = _qualities;
        ushort[] words = _words;
        ushort[] high = _crc.High;
        ushort[] low = _crc.Low;
        int crc = Crc;
        int place = _place;
        int limit = place + budget;
        for (int end = limit < _end ? limit : _end; place < end; place++)
        {
            int word;
            switch (kinds[place])
            {
                case Kind.Narrow:
                    if (qualities[place] == Quality.Absent)
                    {
                        word = InputRegisters.Absent;
                    }
                    else if ((word = values[place]) >> 15 != 0)
                    {
                        word = word > 0 ? short.MaxValue : (word < -short.MaxValue ? -short.MaxValue : word) & 0xFFFF;
                    }

                    break;
                case Kind.HighHalf:
                    word = qualities[place] == Quality.Absent ? InputRegisters.Absent : (values[place] >> 16) & 0xFFFF;
                    break;
                case Kind.LowHalf:
                    word = qualities[place - 1] == Quality.Absent ? 0 : values[place - 1] & 0xFFFF;
                    break;
                case Kind.Setting:
                    word = values[place] & 0xFFFF;
                    break;
                case Kind.Bits:
                    word = place < InputRegisters.FaultBits ? EstimateBits(place) : FaultBits(place);
                    end = (limit -= BitsCostRegisters) < end ? limit : end;
                    break;
                default:
                    word = InputRegisters.Absent;
                    break;
            }

            if (word != words[place])
            {
                words[place] = (ushort)word;
                Bytes[place + place] = (byte)(word >> 8);
                Bytes[place + place + 1] = (byte)word;

                // That is half a register's cost again.
                end = (limit -= place & 1) < end ? limit : end;
            }

            crc = high[(word ^= crc) >> 8] ^ low[(byte)word];
        }

        Crc = crc;
        _place = place;
        if (place < _end)
        {
            return false;
        }

        if (_first >= FirstHolding)
        {
            _knownCounts[_first - FirstHolding] = (byte)(place - _first);
            _knownCrcs[_first - FirstHolding] = (ushort)crc;
        }

        return true;
    }

    // The CRC that it starts from needs no check: the unit's address is a setting too.
    private void BeginHolding(int register, int count)
    {
        Settings settings = _controller.Settings;
        if (_knownRevision != settings.Revision)
        {
            _knownRevision = settings.Revision;
            Array.Copy(settings.Values, 0, _values, FirstHolding, SettingTable.Capacity);
            Array.Clear(_knownCounts, 0, SettingTable.Capacity);
        }
        else if (_knownCounts[register] == count)
        {
            Crc = _knownCrcs[register];
            _place = _end;
        }
    }

    private int EstimateBits(int register)
    {
        Quality[] qualities = _qualities;
        int first = (register - InputRegisters.EstimateBits) * 16;
        int bits = 0;
        for (int id = first + 16; id > first;)
        {
            bits += bits + (qualities[--id] == Quality.Estimate ? 1 : 0);
        }

        return bits;
    }

    private int FaultBits(int register)
    {
        bool[] active = _controller.Faults.Active;
        int first = (register - InputRegisters.FaultBits) * 16;
        int bits = 0;
        for (int code = Fixed.Min(first + 16, active.Length); code > first;)
        {
            bits += bits + (active[--code] ? 1 : 0);
        }

        return bits;
    }
}
