using System;

namespace BoilerController;

/// <summary>Gathers a line of printable ASCII with single spaces. For a person it also echoes, edits, recalls and completes.</summary>
internal sealed class LineEditor(Inbox inbox, ConsoleReply reply, LineHistory history, Completion completion)
{
    /// <summary>With the prompt it fits a row of 80, so a line never wraps and can always be erased.</summary>
    internal const int LengthMax = 76;

    // What a step may take: so many plain characters, or fewer if there are other keys among them.
    private const int EffortPerStep = 20;
    private const int EffortOfKey = 5;
    private const int EffortOfEnding = 10;

    // Noise stays in the line as this, which no command accepts: dropping it could turn 7?5 into 75.
    private const char Noise = '?';

    private const int CtrlC = 3;
    private const int Backspace = 8;
    private const int CtrlU = 21;
    private const int Escape = 27;
    private const int Delete = 127;

    // What is left of the cursor stands at the front, up to _length; what is right of it at the back, from _tail.
    private readonly char[] _chars = new char[LengthMax];
    private int _length;
    private int _tail = LengthMax;

    // The cursor has left the end of this line, which is then redrawn whole.
    private bool _moved;
    private int _parameter;
    private int _echoed;
    private bool _tooLong;
    private Sequence _sequence;

    private enum Sequence : byte
    {
        None,
        Begun,
        Parameters,
    }

    /// <summary>Takes a step's share of what has arrived. Returns the line, in lower case, once it is complete.</summary>
    internal string? Edit()
    {
        if (!inbox.HasInput() || (_tooLong && !inbox.SkipToLineEnd()))
        {
            return null;
        }

        for (int effort = EffortPerStep; effort >= EffortOfKey && inbox.Start < inbox.End; effort -= EffortOfKey)
        {
            int key = inbox.Bytes[inbox.Start];
            if (key >= ' ' && key != Delete && _sequence == Sequence.None && _length < _tail)
            {
                effort -= TakePlain(effort - EffortOfKey + 1);
                continue;
            }

            bool ending = key == '\r' || key == '\n';
            if (!ending && !IsDear(key))
            {
                inbox.Start++;
                Take(key);
                continue;
            }

            // A dear key has a step to itself, and so has the end of any but a short line.
            if (effort < (ending ? EffortOfEnding : EffortPerStep))
            {
                break;
            }

            inbox.Start++;
            inbox.AfterReturn = key == '\r';
            _sequence = Sequence.None;
            if (ending)
            {
                return EndLine();
            }

            Command(key);
            return null;
        }

        Echo();
        return null;
    }

    private int TakePlain(int countMax)
    {
        byte[] bytes = inbox.Bytes;
        char[] chars = _chars;
        int start = inbox.Start;
        int length = _length;
        int end = start + countMax < inbox.End ? start + countMax : inbox.End;
        int at = start;
        int tail = _tail;
        for (int key; at < end && length < tail && (key = bytes[at]) >= ' ' && key != Delete; at++)
        {
            if (key != ' ' || (length > 0 && chars[length - 1] != ' '))
            {
                chars[length++] = key < Delete ? (char)key : Noise;
            }
        }

        inbox.Start = at;
        _length = length;
        return at - start;
    }

    private bool IsDear(int key) => reply.Interactive && (_sequence == Sequence.Parameters
        ? key == 'A' || key == 'B'
        : key == '\t' || key == CtrlC || key == CtrlU);

    private void Take(int key)
    {
        if (_sequence == Sequence.Parameters || (_sequence == Sequence.Begun && (key == '[' || key == 'O')))
        {
            _parameter = _sequence == Sequence.Begun ? 0 : key < '@' ? ((_parameter << 8) | key) & 0xFFFF : _parameter;
            _sequence = _sequence == Sequence.Begun || key < '@' ? Sequence.Parameters : Sequence.None;
            if (_sequence == Sequence.None)
            {
                Move(key == '~' ? _parameter : key);
            }

            return;
        }

        _sequence = key == Escape && reply.Interactive ? Sequence.Begun : Sequence.None;
        if (key == Backspace || key == Delete)
        {
            _length -= _length > 0 ? 1 : 0;
            if (_echoed > _length && !_moved)
            {
                _echoed = _length;
                reply.Text("\b \b");
            }
        }
        else if (_sequence == Sequence.None)
        {
            Append(key);
        }
    }

    // By the last letter of a key's sequence, or by its digit. Terminals differ in what they send for Home and End.
    private void Move(int key)
    {
        int after = LengthMax - _tail;
        int left = key == 'D' ? Fixed.Min(_length, 1) : key is 'H' or '1' or '7' ? _length : 0;
        int right = key == 'C' ? Fixed.Min(after, 1) : key is 'F' or '4' or '8' ? after : 0;
        if (left > 0)
        {
            Array.Copy(_chars, _length -= left, _chars, _tail -= left, left);
            _moved = true;
        }
        else if (right > 0)
        {
            MoveRight(right);
        }
        else if (key == '3' && after > 0)
        {
            _tail++;
        }
    }

    private void MoveRight(int count)
    {
        Array.Copy(_chars, _tail, _chars, _length, count);
        _tail += count;
        _length += count;
    }

    // A control character, or any character once the line is full.
    private void Append(int key)
    {
        bool space = key == ' ' || key == '\t';
        if (space && (_length == 0 || _chars[_length - 1] == ' '))
        {
            return;
        }

        _tooLong |= _length == _tail;
        if (!_tooLong)
        {
            _chars[_length++] = space ? ' ' : Noise;
        }
    }

    private void Command(int key)
    {
        if (key == '\t')
        {
            // Only the end of a line is completed.
            if (_tail == LengthMax)
            {
                completion.Start(Text(), Replace);
            }

            return;
        }

        if (key == CtrlC)
        {
            reply.Line("^C");
            history.Rewind();
        }

        Replace(key == 'A' ? history.Older() : key == 'B' ? history.Newer() : "");
    }

    private void Replace(string line)
    {
        char[] chars = line.ToCharArray();
        _length = Fixed.Min(chars.Length, LengthMax);
        Array.Copy(chars, _chars, _length);
        _tail = LengthMax;
        _moved = false;
        Redraw();
    }

    private void Redraw()
    {
        int after = LengthMax - _tail;
        string line = new string(_chars, 0, _length) + (after == 0 ? "" : new string(_chars, _tail, after));
        reply.Text("\r\u001b[K> " + Masked(line) + new string('\b', after));
        _echoed = _length;
    }

    private void Echo()
    {
        if (_moved)
        {
            Redraw();
        }
        else if (reply.Interactive && _echoed < _length)
        {
            reply.Text(Masked(new string(_chars, 0, _length)).Substring(_echoed));
            _echoed = _length;
        }
    }

    // A line that begins like unlock or pin, even mistyped, is hidden from its first digit on.
    private static string Masked(string line)
    {
        bool secret = line.Length > 1 && ((line[0] | 0x20) == 'u' || ((line[0] | 0x20) == 'p' && (line[1] | 0x20) == 'i'));
        int hiddenFrom = secret ? line.IndexOfAny(Cells.Digits) : -1;
        return hiddenFrom < 0 ? line : line.Substring(0, hiddenFrom) + new string('*', line.Length - hiddenFrom);
    }

    private string Text()
    {
        string text = _length == 0 ? "" : new string(_chars, 0, _length).ToLower();

        // Editing inside a line can bring spaces together.
        for (int at; _moved && (at = text.IndexOf("  ")) >= 0;)
        {
            text = text.Substring(0, at) + text.Substring(at + 1);
        }

        return _moved ? text.TrimStart() : text;
    }

    private string? EndLine()
    {
        if (_tail < LengthMax)
        {
            MoveRight(LengthMax - _tail);
        }

        Echo();
        if (reply.Interactive)
        {
            reply.Line("");
        }

        string line = _tooLong ? "" : Text();
        if (_tooLong)
        {
            reply.Error("the line is longer than 76 characters");
        }
        else if (line.Length == 0)
        {
            reply.Prompt();
        }

        _length = _echoed = 0;
        _tooLong = _moved = false;
        history.Rewind();
        return line.Length == 0 ? null : line;
    }
}
