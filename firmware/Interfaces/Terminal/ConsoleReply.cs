namespace BoilerController;

/// <summary>The reply that is going out. A command makes it in slices, so that no tick is held up by a long one.</summary>
internal sealed class ConsoleReply(ISerialPort port, bool interactive)
{
    private const int WriteCharsMax = 256;
    private const int StoreWaitMaxMs = 4000;

    internal readonly bool Interactive = interactive;

    /// <summary>The console's clock, from power-up.</summary>
    internal long NowMs;

    /// <summary>Text that the port has not taken yet. Nothing more is made until it has.</summary>
    internal string? Unsent;

    /// <summary>Null between replies.</summary>
    internal Slice? Next;

    private int _index;
    private int _slicesPerStep;
    private int _slicesLeft;
    private bool _waited;
    private StoredRecord? _record;
    private Slice? _whenStored;
    private long _storeDeadlineMs;

    /// <summary>A piece of a reply. It is called with 0, 1, 2... until it ends the reply or names the next piece.</summary>
    internal delegate void Slice(int index);

    internal void Text(string text) => Unsent += text;

    internal void Line(string text) => Unsent = Unsent + text + "\r\n";

    /// <summary>One join costs less than two.</summary>
    internal void Line(string start, string end) => Unsent = Unsent + start + end + "\r\n";

    internal void Prompt()
    {
        if (Interactive)
        {
            Text("> ");
        }
    }

    /// <summary>Goes on in the next step. A step's slices may cost about 115 units together.</summary>
    internal void Then(Slice next, int slicesPerStep = 1)
    {
        Next = next;
        _index = _slicesLeft = 0;
        _slicesPerStep = slicesPerStep;
    }

    /// <summary>This slice found nothing to do yet. It is called again in the next step, with the same index.</summary>
    internal void Wait()
    {
        _index--;
        _slicesLeft = 0;
        _waited = true;
    }

    /// <summary>Goes on, or else ends with ok, once a power cut can no longer undo the change to a record.</summary>
    internal void WhenStored(StoredRecord record, Slice? next = null)
    {
        _record = record;
        _whenStored = next;
        _storeDeadlineMs = NowMs + StoreWaitMaxMs;
        Then(AwaitStorage);
    }

    internal void Ok() => End("ok");

    internal void Error(string cause) => End("error: " + cause);

    /// <summary>Ends the reply if there is a refusal, and says whether there was.</summary>
    internal bool Refused(string? refusal)
    {
        if (refusal != null)
        {
            Error(refusal);
        }

        return refusal != null;
    }

    /// <summary>Ends without a last line, for what is not a command's reply.</summary>
    internal void Stop()
    {
        Next = null;
        _slicesLeft = 0;
    }

    /// <summary>Runs one step's slices. False if they only waited.</summary>
    internal bool Continue()
    {
        _waited = false;
        _slicesLeft = _slicesPerStep;
        while (_slicesLeft-- > 0)
        {
            Next!(_index++);
        }

        return !_waited;
    }

    /// <summary>True if the port took something.</summary>
    internal bool Send()
    {
        string? text = Unsent;
        if (text == null)
        {
            return false;
        }

        bool whole = text.Length <= WriteCharsMax;
        if (!port.TryWrite(whole ? text : text.Substring(0, WriteCharsMax)))
        {
            return false;
        }

        Unsent = whole ? null : text.Substring(WriteCharsMax);
        return true;
    }

    private void End(string lastLine)
    {
        Unsent = Unsent + lastLine + (Interactive ? "\r\n> " : "\r\n");
        Stop();
    }

    private void AwaitStorage(int index)
    {
        if (_record!.Pending && !_record.Failed && NowMs < _storeDeadlineMs)
        {
            Wait();
        }
        else if (_record.Pending)
        {
            Error("not stored, so it holds only until the power is cut; see faults");
        }
        else if (_whenStored == null)
        {
            Ok();
        }
        else
        {
            Then(_whenStored);
        }
    }
}
