using System;

namespace BoilerController;

/// <summary>Bytes that wait their turn. The port's own buffer is small, so it is emptied into this one in every step.</summary>
internal sealed class Inbox
{
    internal const int Capacity = 2048;

    // A key and a line ending, or an arrow key. No command and its line ending are that short.
    private const int KeyBytesMax = 3;
    private const int SkipBytesMax = 512;

    internal readonly byte[] Bytes = new byte[Capacity];
    internal int Start;
    internal int End;

    /// <summary>The last line ended in CR, so an LF or NUL that comes next belongs to it.</summary>
    internal bool AfterReturn;

    internal void Fill(ISerialPort port)
    {
        // Only when the two parts cannot overlap, and the copy is worth its cost.
        if (Start >= Capacity / 2)
        {
            Array.Copy(Bytes, Start, Bytes, 0, End - Start);
            End -= Start;
            Start = 0;
        }

        if (End < Capacity)
        {
            End += port.Read(Bytes, End, Capacity - End);
        }
    }

    /// <summary>True if nothing waits; then the next bytes go to the front.</summary>
    internal bool Rewind()
    {
        if (Start == End)
        {
            Start = End = 0;
        }

        return End == 0;
    }

    /// <summary>Whether anything waits, other than the rest of the last line's ending.</summary>
    internal bool HasInput()
    {
        if (AfterReturn && Start < End)
        {
            AfterReturn = false;
            Start += Bytes[Start] == '\n' || Bytes[Start] == 0 ? 1 : 0;
        }

        return Start < End;
    }

    /// <summary>For "any key ends it": a single key is used up, while a script's next command stays to be run.</summary>
    internal bool TakeKey()
    {
        bool pressed = HasInput();
        if (pressed && End - Start <= KeyBytesMax)
        {
            AfterReturn = Bytes[End - 1] == '\r';
            Start = End;
        }

        return pressed;
    }

    /// <summary>Drops bytes up to the next line ending, by the platform's own search. True if it is now next.</summary>
    internal bool SkipToLineEnd()
    {
        int limit = Fixed.Min(End, Start + SkipBytesMax);
        Start = Before((byte)'\r', Before((byte)'\n', limit));
        return Start < limit;
    }

    private int Before(object ending, int limit)
    {
        int index = limit == Start ? -1 : Array.IndexOf((Array)Bytes, ending, Start, limit - Start);
        return index < 0 ? limit : index;
    }
}
