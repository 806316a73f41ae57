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
    private readonly Usage _usage;
    private int _followedAtMs;
    private string? _line;

    /// <param name="controller">What is shown and commanded.</param>
    /// <param name="port">The serial line.</param>
    /// <param name="interactive">A person may be typing: echo, prompt and edit the line.</param>
    internal ServiceConsole(Controller controller, ISerialPort port, bool interactive)
    {
        Port = port;
        _usage = controller.Usage;
        _followedAtMs = _usage.ElapsedMs;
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

    /// <summary>In every tick while it is busy, whoever works in it: the port's own buffer could overflow in the meantime.</summary>
    internal void Listen()
    {
        FollowClock();
        _inbox.Fill(Port);
    }

    /// <summary>Now and then while it is not, since the controller's clock wraps.</summary>
    internal void FollowClock()
    {
        int nowMs = _usage.ElapsedMs;
        _reply.NowMs += nowMs - _followedAtMs;
        _followedAtMs = nowMs;
    }

    /// <summary>For when it is busy. True if it did real work.</summary>
    internal bool Step()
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
