namespace BoilerController;

/// <summary>Gathers a line of printable ASCII with single spaces. For a person it also echoes, erases, recalls and completes.</summary>
internal sealed class LineEditor(Inbox inbox, ConsoleReply reply, LineHistory history, Completion completion)
{
    /// <summary>With the prompt it fits a row of 80, so a line never wraps and can always be erased.</summary>
    internal const int LengthMax = 76;

    // What a step may take: so many plain characters, or fewer if there are other keys among them.
    private const int EffortPerStep = 24;
    private const int EffortOfKey = 5;
    private const int EffortOfEnding = 12;

    // Noise stays in the line as this, which no command accepts: dropping it could turn 7?5 into 75.
    private const char Noise = '?';

    private const int CtrlC = 3;
    private const int Backspace = 8;
    private const int CtrlU = 21;
    private const int Escape = 27;
    private const int Delete = 127;

    private readonly char[] _chars = new char[LengthMax];
    private int _length;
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
            if (key >= ' ' && key != Delete && _sequence == Sequence.None && _length < LengthMax)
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
        for (int key; at < end && length < LengthMax && (key = bytes[at]) >= ' ' && key != Delete; at++)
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
            _sequence = _sequence == Sequence.Begun || key < '@' ? Sequence.Parameters : Sequence.None;
            return;
        }

        _sequence = key == Escape && reply.Interactive ? Sequence.Begun : Sequence.None;
        if (key == Backspace || key == Delete)
        {
            _length -= _length > 0 ? 1 : 0;
            if (_echoed > _length)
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

    // A control character, or any character once the line is full.
    private void Append(int key)
    {
        bool space = key == ' ' || key == '\t';
        if (space && (_length == 0 || _chars[_length - 1] == ' '))
        {
            return;
        }

        _tooLong |= _length == LengthMax;
        if (!_tooLong)
        {
            _chars[_length++] = space ? ' ' : Noise;
        }
    }

    private void Command(int key)
    {
        if (key == '\t')
        {
            completion.Start(Text(), Replace);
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
        System.Array.Copy(chars, _chars, _length);
        _echoed = 0;
        reply.Text("\r\u001b[K");
        reply.Prompt();
        Echo();
    }

    private void Echo()
    {
        if (!reply.Interactive || _echoed == _length)
        {
            return;
        }

        // A line that begins like unlock or pin, even mistyped, is hidden from its first digit on.
        bool secret = (_chars[0] | 0x20) == 'u' || (_length > 1 && (_chars[0] | 0x20) == 'p' && (_chars[1] | 0x20) == 'i');
        int hiddenFrom = secret ? new string(_chars, 0, _length).IndexOfAny(Cells.Digits) : -1;
        reply.Text(hiddenFrom < 0 ? new string(_chars, _echoed, _length - _echoed)
            : hiddenFrom <= _echoed ? new string('*', _length - _echoed)
            : new string(_chars, _echoed, hiddenFrom - _echoed) + new string('*', _length - hiddenFrom));
        _echoed = _length;
    }

    private string Text() => _length == 0 ? "" : new string(_chars, 0, _length).ToLower();

    private string? EndLine()
    {
        Echo();
        if (reply.Interactive)
        {
            reply.Line("");
        }

        string? line = _length == 0 || _tooLong ? null : Text();
        if (_tooLong)
        {
            reply.Error("the line is longer than 76 characters");
        }
        else if (line == null)
        {
            reply.Prompt();
        }

        _length = _echoed = 0;
        _tooLong = false;
        history.Rewind();
        return line;
    }
}
