namespace BoilerController;

/// <summary>The Tab key: completes a command or a setting's name as far as it is certain, or else lists what could follow.</summary>
internal sealed class Completion(CommandTable commands, ConsoleReply reply)
{
    private const int NamesPerRow = 4;
    private const int ColumnWidth = 19;

    private NameIndex _names = commands.Index;
    private Taker? _taker;
    private string _head = "";
    private string _prefix = "";
    private int _first;
    private int _end;

    internal delegate void Taker(string line);

    internal void Start(string line, Taker taker)
    {
        int space = line.IndexOf(' ');
        string first = space < 0 ? line : line.Substring(0, space);
        bool setting = space > 0 && (first == "get" || first == "set" || first == "default");
        bool argument = setting || (space > 0 && first == "help");
        _names = setting ? commands.SettingNames : commands.Index;
        _head = argument ? first + " " : "";
        _prefix = !argument ? line : line.Length == space + 1 ? "" : line.Substring(space + 1);
        _taker = taker;
        reply.Then(Search);
    }

    private void Search(int index)
    {
        if (index == 0)
        {
            _first = _names.First(_prefix);
            return;
        }

        _end = _names.End(_prefix);
        if (_first == _end)
        {
            reply.Stop();
        }
        else
        {
            reply.Then(Extend);
        }
    }

    // The names are in order, so what the first and the last share, all share.
    private void Extend(int index)
    {
        string name = _names.Names[_first] + " ";
        char[] first = name.ToCharArray();
        char[] last = (_names.Names[_end - 1] + " ").ToCharArray();
        int typed = _prefix.Length;
        int shared = typed;
        while (shared < first.Length && shared < last.Length && first[shared] == last[shared])
        {
            shared++;
        }

        if (shared > typed)
        {
            _prefix = name.Substring(0, shared);
            reply.Then(Finish);
        }
        else
        {
            reply.Then(List, NamesPerRow);
        }
    }

    private void List(int index)
    {
        if (_first + index == _end)
        {
            reply.Line("");
            reply.Then(Finish);
            return;
        }

        reply.Text((index % NamesPerRow == 0 ? "\r\n" : " ") + Cells.Left(_names.Names[_first + index], ColumnWidth));
    }

    private void Finish(int index)
    {
        reply.Stop();
        _taker!(_head + _prefix);
    }
}
