namespace BoilerController;

/// <summary>
/// The technician's serial console. A step does one thing of bounded cost: it sends what is waiting, or goes on with a
/// reply, or looks a line up, or takes some typed characters.
/// </summary>
internal sealed class ServiceConsole
{
    internal readonly CommandTable Commands;
    internal readonly ISerialPort Port;

    /// <summary>Something has been typed, or a reply has not ended.</summary>
    internal bool Busy = true;

    /// <summary>It is busy, and waits neither for the store, the clock nor the port.</summary>
    internal bool Wanted;

    private readonly Inbox _inbox = new();
    private readonly ConsoleReply _reply;
    private readonly LineEditor _editor;
    private string? _line;

    /// <param name="controller">What is shown and commanded.</param>
    /// <param name="port">The serial line.</param>
    /// <param name="interactive">A person may be typing: echo, prompt and edit the line.</param>
    internal ServiceConsole(Controller controller, ISerialPort port, bool interactive)
    {
        Port = port;
        _reply = new ConsoleReply(port, interactive);
        Commands = new CommandTable(controller, _reply, _inbox);
        _editor = new LineEditor(_inbox, _reply, Commands.History, new Completion(Commands, _reply));
        if (interactive)
        {
            _reply.Line("");
            _reply.Line("BoilerController service console. Type help.");
            _reply.Prompt();
        }
    }

    /// <summary>Where new bytes go while it is not busy.</summary>
    internal byte[] Inlet => _inbox.Bytes;

    /// <summary>So many bytes have come into the <see cref="Inlet"/>.</summary>
    internal void Wake(int count)
    {
        _inbox.End = count;
        Wanted = Busy = true;
    }

    /// <summary>True if it did real work.</summary>
    internal bool Step(int elapsedMs)
    {
        Listen(elapsedMs);
        return Busy && Work();
    }

    /// <summary>In place of a step, when the tick is another's: the port's own buffer could overflow in the meantime.</summary>
    internal void Listen(int elapsedMs)
    {
        _reply.NowMs += elapsedMs;
        if (Busy)
        {
            _inbox.Fill(Port);
            return;
        }

        int count = Port.Read(_inbox.Bytes, 0, Inbox.Capacity);
        if (count > 0)
        {
            Wake(count);
        }
    }

    private bool Work()
    {
        ConsoleReply reply = _reply;
        bool worked = true;
        if (reply.Unsent != null)
        {
            worked = false;
        }
        else if (reply.Next != null)
        {
            worked = reply.Continue();
        }
        else if (_line != null)
        {
            Commands.Start(_line);
            _line = null;
        }
        else
        {
            _line = _editor.Edit();
        }

        worked |= reply.Send();
        Busy = !_inbox.Rewind() || reply.Unsent != null || reply.Next != null || _line != null;
        Wanted = Busy && worked;
        return worked;
    }
}
