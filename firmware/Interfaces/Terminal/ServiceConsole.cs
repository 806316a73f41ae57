namespace BoilerController;

/// <summary>
/// The technician's serial console. A step does one thing of bounded cost: it sends what is waiting, or goes on with a
/// reply, or looks a line up, or takes some typed characters.
/// </summary>
internal sealed class ServiceConsole
{
    internal readonly CommandTable Commands;

    private readonly ISerialPort _port;
    private readonly Inbox _inbox = new();
    private readonly ConsoleReply _reply;
    private readonly LineEditor _editor;
    private string? _line;
    private bool _busy = true;

    /// <param name="controller">What is shown and commanded.</param>
    /// <param name="port">The serial line.</param>
    /// <param name="interactive">A person may be typing: echo, prompt and edit the line.</param>
    internal ServiceConsole(Controller controller, ISerialPort port, bool interactive)
    {
        _port = port;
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

    /// <summary>True if it did real work.</summary>
    /// <param name="elapsedMs">The time since the last step.</param>
    internal bool Step(int elapsedMs)
    {
        _reply.NowMs += elapsedMs;
        if (_busy)
        {
            _inbox.Fill(_port);
        }
        else if ((_inbox.End = _port.Read(_inbox.Bytes, 0, Inbox.Capacity)) == 0)
        {
            return false;
        }

        return Work();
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
        _busy = !_inbox.Rewind() || reply.Unsent != null || reply.Next != null || _line != null;
        return worked;
    }
}
