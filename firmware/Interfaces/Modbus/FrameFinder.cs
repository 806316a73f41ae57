using System;

namespace BoilerController;

/// <summary>
/// Finds requests for this unit among all that is said on the bus. Managed code cannot see the gaps between frames, so
/// a frame is known by its address, its expected length and its CRC; silence only ends one whose length is unknown.
/// </summary>
internal sealed class FrameFinder(ModbusCrc crc)
{
    internal const int FrameBytesMax = 256;
    internal const int Capacity = 2 * FrameBytesMax;

    // A step's work is counted in bytes of CRC.
    private const int BytesPerStep = 32;
    private const int CandidateCostBytes = 8;
    private const int SilenceMs = 100;

    internal readonly byte[] Bytes = new byte[Capacity];

    /// <summary>Where the frame that was found begins, and its length with the CRC.</summary>
    internal int Start;
    internal int Length;

    /// <summary>Where the next bytes go. 0 while nothing waits.</summary>
    internal int End;

    // Boxed once, for the platform's own search.
    private readonly object _writeOne = (byte)ModbusServer.WriteOne;
    private readonly object _writeMany = (byte)ModbusServer.WriteMany;
    private object _address = (byte)1;
    private int _silentMs;
    private int _checked;
    private int _crc;

    /// <summary>Takes in what has arrived since the last bytes.</summary>
    internal void Receive(ISerialPort port, int elapsedMs)
    {
        Array.Copy(Bytes, Start, Bytes, 0, End -= Start);
        Start = 0;
        int count = port.Read(Bytes, End, Capacity - End);
        End += count;
        _silentMs = count > 0 || End == 0 ? 0 : _silentMs + elapsedMs;
    }

    /// <summary>Does a bounded share of the search. True if a frame is found; <see cref="Consume"/> then drops it.</summary>
    internal bool Find(int address)
    {
        for (int budget = BytesPerStep; budget > 0 && End > 0; budget -= CandidateCostBytes)
        {
            if (_checked == 0)
            {
                int first = Bytes[Start];
                Length = first == address || first == 0 ? ExpectedLength() : 0;
                _crc = ModbusCrc.Initial;
            }

            if (Length > End - Start)
            {
                if (_silentMs < SilenceMs)
                {
                    return false;
                }
            }
            else if (Length > 0)
            {
                int stop = _checked + budget < Length ? _checked + budget : Length;
                _crc = crc.Extend(_crc, Bytes, Start + _checked, Start + stop);
                budget -= stop - _checked;
                _checked = stop;
                if (stop < Length || _crc == 0)
                {
                    return stop == Length;
                }
            }

            Length = DistanceToNextCandidate(address);
            Consume();
        }

        return false;
    }

    internal void Consume()
    {
        _checked = 0;
        if ((Start += Length) == End)
        {
            Start = End = _silentMs = 0;
        }
    }

    // A request begins with this unit's address, or is a broadcast write, of which the last byte may be the beginning.
    private int DistanceToNextCandidate(int address)
    {
        if ((byte)_address != address)
        {
            _address = (byte)address;
        }

        int next = Search(_address, Start + 1, End);
        int function = Search(_writeOne, Start + 2, Search(_writeMany, Start + 2, next < End ? next + 1 : End));
        return function > Start + 1 ? function - 1 - Start : 1;
    }

    private int Search(object wanted, int from, int end)
    {
        int index = from < end ? Array.IndexOf((Array)Bytes, wanted, from, end - from) : -1;
        return index < 0 ? end : index;
    }

    // 0 if no request can begin here. More than has arrived means: wait.
    private int ExpectedLength()
    {
        int arrived = End - Start;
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
