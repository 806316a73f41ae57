using System;

namespace BoilerController;

/// <summary>Every command, in the order of help, and the way from a line to its command.</summary>
internal sealed class CommandTable
{
    private const int Capacity = 36;

    // Plain help explains so many commands and only names the others, which fills one screen.
    private const int Explained = 13;
    private const int NamesPerRow = 4;

    internal readonly ConsoleCommand[] Rows = new ConsoleCommand[Capacity];
    internal readonly NameIndex Index = new(Capacity);
    internal readonly NameIndex SettingNames;
    internal readonly LineHistory History = new();

    private readonly char[] _space = [' '];
    private readonly ConsoleReply _reply;
    private readonly ServicePin _pin;
    private readonly TransferCommands _transfer;
    private readonly Suggester _suggester;
    private ConsoleCommand? _command;
    private string _line = "";
    private int _firstWordId;
    private string[] _arguments = new string[0];

    internal CommandTable(Controller controller, ConsoleReply reply, Inbox inbox)
    {
        _reply = reply;
        _pin = new ServicePin(controller.AccessRecord, reply);
        SettingNames = IndexOf(controller.Settings.Table.Rows);
        Cells cells = new();
        SettingReader reader = new(controller.Settings.Table, SettingNames, reply);
        ValueList list = new(controller.ValueTable, reply, cells);
        Add("help", "[COMMAND]", "Explain the commands that begin so, or all", Help);
        new StatusCommands(controller, reply, cells, inbox).Describe(this);
        new CsvCommand(controller, reply, cells, inbox).Describe(this);
        new FaultCommands(controller, reply, cells).Describe(this);
        new SettingCommands(controller.Settings, reply, cells, reader, _pin).Describe(this);
        _transfer = new TransferCommands(controller.Settings, reply, cells, reader, _pin);
        _transfer.Describe(this);
        new StatsCommand(controller.Bookkeeper.Ledger, controller.Settings, reply, cells).Describe(this);
        new UpkeepCommands(controller, reply, list).Describe(this);
        new MeasureCommands(controller.Bookkeeper.Measurement, reply, cells, list).Describe(this);
        new TestCommands(controller.Burner.Test, reply, cells, _pin).Describe(this);
        new CalibrationCommands(controller, reply, cells).Describe(this);
        new PinCommands(controller, reply, cells, inbox, _pin).Describe(this);
        _suggester = new Suggester(Index, reply);
        for (int place = 1; place < Index.Count; place++)
        {
            if (Index.Names[place].StartsWith(Index.Names[place - 1] + " "))
            {
                Rows[Index.Ids[place - 1]].NoteKin();
            }
        }
    }

    internal ConsoleCommand Add(string name, string arguments, string help, ConsoleCommand.Handler run)
    {
        int id = Index.Count;
        Index.Add(name, id);
        return Rows[id] = new ConsoleCommand(name, arguments, help, run);
    }

    /// <summary>Begins the reply to a line.</summary>
    internal void Start(string line)
    {
        _line = line;
        _arguments = line.Trim().Split(_space);
        int id = Index.Find(_arguments[0]);
        if (id >= 0 && !(Rows[id].HasKin && _arguments.Length > 1))
        {
            Take(id, 1);
        }
        else
        {
            _firstWordId = id;
            _reply.Then(LookFurther);
        }
    }

    private static NameIndex IndexOf(SettingInfo?[] rows)
    {
        int count = 0;
        foreach (SettingInfo? row in rows)
        {
            count += row == null ? 0 : 1;
        }

        NameIndex index = new(count);
        foreach (SettingInfo? row in rows)
        {
            if (row != null)
            {
                index.Add(row.Name, row.Id);
            }
        }

        return index;
    }

    private void LookFurther(int index)
    {
        if (_arguments[0].IndexOf('.') > 0)
        {
            _transfer.Take(_arguments);
            return;
        }

        int id = _arguments.Length > 1 ? Index.Find(_arguments[0] + " " + _arguments[1]) : -1;
        if (id >= 0 || _firstWordId >= 0)
        {
            Take(id >= 0 ? id : _firstWordId, id >= 0 ? 2 : 1);
        }
        else
        {
            // The line is neither repeated nor kept: it may be a mistyped unlock.
            _reply.Then(RefuseUnknown);
        }
    }

    private void Take(int id, int nameWords)
    {
        string[] words = _arguments;
        _command = Rows[id];
        _arguments = new string[words.Length - nameWords];
        if (_arguments.Length > 0)
        {
            Array.Copy(words, nameWords, _arguments, 0, _arguments.Length);
        }

        if (!_command.Secret)
        {
            History.Add(_line);
        }

        _reply.Then(Run);
    }

    private void Run(int index)
    {
        ConsoleCommand command = _command!;
        int leftOut = command.ArgumentsMax - _arguments.Length;
        if (leftOut < 0 || leftOut > command.OptionalArguments)
        {
            _reply.Error("usage: " + command.Usage + (command.HasKin ? ", or see help " + command.Name : ""));
        }
        else if (!command.NeedsPin || !_reply.Refused(_pin.Admit()))
        {
            command.Run(_arguments);
        }
    }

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
        if (arguments.Length > 0 && arguments[0] != "all" && Index.First(arguments[0]) == Index.End(arguments[0]))
        {
            _suggester.Refuse(arguments[0], "unknown command", "type help");
            return;
        }

        _reply.Then(HelpLine, 2);
    }

    private void HelpLine(int id)
    {
        if (id == Index.Count)
        {
            _reply.Ok();
        }
        else if (_arguments.Length == 0 && id >= Explained)
        {
            int place = id - Explained;
            bool endsRow = place % NamesPerRow == NamesPerRow - 1 || id == Index.Count - 1;
            _reply.Text((place == 0 ? "And these, which help COMMAND or help all explains:\r\n" : "") + "  " + (endsRow ? Rows[id].Name + "\r\n" : Cells.Left(Rows[id].Name, 17)));
        }
        else if (_arguments.Length == 0 || _arguments[0] == "all" || Rows[id].Name.StartsWith(_arguments[0]))
        {
            _reply.Line(Cells.Left(Rows[id].Usage, 27) + Rows[id].Help + (Rows[id].NeedsPin ? " (PIN)" : ""));
        }
    }
}
