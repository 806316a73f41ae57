using System;

namespace BoilerController;

/// <summary>Every command, in the order of help, and the way from a line to its command.</summary>
internal sealed class CommandTable
{
    private const int Capacity = 48;

    internal readonly ConsoleCommand[] Rows = new ConsoleCommand[Capacity];
    internal readonly NameIndex Index = new(Capacity);
    internal readonly NameIndex SettingNames = new(SettingTable.Capacity);

    private readonly ConsoleReply _reply;
    private readonly Cells _cells = new();
    private readonly ServicePin _pin;
    private readonly Suggester _suggester;
    private ConsoleCommand? _command;
    private string[] _arguments = new string[0];

    internal CommandTable(Controller controller, ConsoleReply reply, Inbox inbox)
    {
        _reply = reply;
        _pin = new ServicePin(controller.AccessRecord, reply);
        foreach (SettingInfo? row in controller.Settings.Table.Rows)
        {
            if (row != null)
            {
                SettingNames.Add(row.Name, row.Id);
            }
        }

        SettingReader reader = new(controller.Settings.Table, SettingNames, reply);
        Add("help", "[COMMAND]", "List the commands, or those that begin so", Help);
        new StatusCommands(controller, reply, _cells, inbox).Describe(this);
        new FaultCommands(controller, reply, _cells).Describe(this);
        new SettingCommands(controller.Settings, reply, _cells, reader, _pin).Describe(this);
        new PinCommands(controller, reply, _cells, inbox, _pin).Describe(this);
        _suggester = new Suggester(Index, reply);
    }

    internal ConsoleCommand Add(string name, string arguments, string help, ConsoleCommand.Handler run)
    {
        int id = Index.Count;
        Index.Add(name, id);
        return Rows[id] = new ConsoleCommand(name, arguments, help, run);
    }

    /// <summary>Begins the reply to a line. True if the line may be kept in the history.</summary>
    internal bool Start(string line)
    {
        string[] words = line.Trim().Split(' ');
        int id = words.Length > 1 ? Index.Find(words[0] + " " + words[1]) : -1;
        int nameWords = id < 0 ? 1 : 2;
        id = id < 0 ? Index.Find(words[0]) : id;
        if (id < 0)
        {
            // The line is neither repeated nor kept: it may be a mistyped unlock.
            _arguments = words;
            _reply.Then(RefuseUnknown);
            return false;
        }

        _command = Rows[id];
        _arguments = new string[words.Length - nameWords];
        if (_arguments.Length > 0)
        {
            Array.Copy(words, nameWords, _arguments, 0, _arguments.Length);
        }

        _reply.Then(Check);
        return !_command.Secret;
    }

    private void Check(int index)
    {
        ConsoleCommand command = _command!;
        if (!_reply.Refused(!command.Takes(_arguments.Length) ? "usage: " + command.Usage : command.NeedsPin ? _pin.Admit() : null))
        {
            _reply.Then(Run);
        }
    }

    private void Run(int index) => _command!.Run(_arguments);

    private void RefuseUnknown(int index)
    {
        string word = _arguments[0];
        int first = Index.First(word + " ");
        int count = Index.End(word + " ") - first;
        if (count > 1)
        {
            _reply.Error(word + " needs a second word; see help " + word);
        }
        else if (count == 1)
        {
            _reply.Error("usage: " + Rows[Index.Ids[first]].Usage);
        }
        else
        {
            _suggester.Refuse(word, "unknown command", "type help");
        }
    }

    private void Help(string[] arguments)
    {
        if (arguments.Length > 0 && Index.First(arguments[0]) == Index.End(arguments[0]))
        {
            _suggester.Refuse(arguments[0], "unknown command", "type help");
            return;
        }

        _reply.Then(HelpLine, 3);
    }

    private void HelpLine(int id)
    {
        if (id == Index.Count)
        {
            _reply.Ok();
        }
        else if (_arguments.Length == 0 || Rows[id].Name.StartsWith(_arguments[0]))
        {
            _reply.Line(_cells.Left(Rows[id].Usage, 27) + Rows[id].Help + (Rows[id].NeedsPin ? " (PIN)" : ""));
        }
    }
}
