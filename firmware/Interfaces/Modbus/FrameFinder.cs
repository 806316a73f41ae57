using System;

namespace BoilerController;

/// <summary>
/// Finds requests for this unit among all that is said on the bus. Managed code cannot see the gaps between frames, so
/// a frame is known by its address, its expected length and its CRC; silence only ends one whose length is unknown.
/// </summary>
internal sealed class FrameFinder(ISerialPort port, ModbusCrc crc)
{
    internal const int FrameBytesMax = 256;

    private const int BytesPerStep = 80;
    private const int CandidateCostBytes = 8;
    private const int SilenceMs = 100;

    internal readonly byte[] Bytes = new byte[2 * FrameBytesMax];

    /// <summary>Where the frame that was found begins, and its length with the CRC.</summary>
    internal int Start;
    internal int Length;

    private int _end;
    private int _silentMs;
    private int _checked;
    private int _crc = ModbusCrc.Initial;

    /// <summary>Takes in what has arrived. False if there is nothing to look at.</summary>
    internal bool Receive(int elapsedMs)
    {
        if (Start > 0)
        {
            Array.Copy(Bytes, Start, Bytes, 0, _end -= Start);
            Start = 0;
        }

        int count = port.Read(Bytes, _end, Bytes.Length - _end);
        _end += count;
        _silentMs = count > 0 || _end == 0 ? 0 : Fixed.Min(_silentMs + elapsedMs, SilenceMs);
        return _end > 0;
    }

    /// <summary>Does a bounded share of the search. True if a frame is found; <see cref="Consume"/> then drops it.</summary>
    internal bool Find(int address)
    {
        byte[] bytes = Bytes;
        for (int budget = BytesPerStep; budget > 0 && Start < _end; budget--)
        {
            int first = bytes[Start];
            if (first == address || first == 0)
            {
                if (_checked == 0)
                {
                    Length = ExpectedLength();
                }

                if (Length > _end - Start && _silentMs < SilenceMs)
                {
                    return false;
                }

                if (Length > 0 && Length <= _end - Start)
                {
                    int stop = Fixed.Min(Length, _checked + budget);
                    _crc = crc.Extend(_crc, bytes, Start + _checked, Start + stop);
                    budget -= stop - _checked;
                    _checked = stop;
                    if (stop < Length || _crc == 0)
                    {
                        return stop == Length;
                    }
                }

                budget -= CandidateCostBytes;
                _checked = 0;
                _crc = ModbusCrc.Initial;
            }

            Start++;
        }

        return false;
    }

    internal void Consume()
    {
        Start += Length;
        _checked = 0;
        _crc = ModbusCrc.Initial;
    }

    // 0 if no request can begin here. More than has arrived means: wait.
    private int ExpectedLength()
    {
        int arrived = _end - Start;
        int function = arrived > 1 ? Bytes[Start + 1] : ModbusServer.ReadInput;
        if (function >= 1 && function <= ModbusServer.WriteOne)
        {
            return 8;
        }

        if (function == ModbusServer.WriteMany || function == ModbusServer.WriteMany - 1)
        {
            int length = arrived > 6 ? 9 + Bytes[Start + 6] : 9;
            return length <= FrameBytesMax ? length : 0;
        }

        // Another function gets its exception if it is addressed to us and ends where the bus fell silent.
        return function == 0 || function >= 0x80 || Bytes[Start] == 0 || arrived > FrameBytesMax ? 0
            : _silentMs < SilenceMs ? arrived + 1
            : arrived >= 4 ? arrived
            : 0;
    }
}
