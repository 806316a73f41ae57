namespace BoilerController;

/// <summary>Turns a setting's name and value, as typed, into its row and a number, or ends the reply with why it cannot.</summary>
internal sealed class SettingReader(SettingTable table, NameIndex names, ConsoleReply reply)
{
    // No number in range is longer, and each character costs time.
    private const int NumberLengthMax = 10;

    internal readonly NameIndex Names = names;

    /// <summary>What was last read.</summary>
    internal SettingInfo Row = table.Rows[names.Ids[0]]!;
    internal int Value;

    private readonly Suggester _suggester = new(names, reply);
    private string _word = "";
    private ConsoleReply.Slice? _next;

    /// <summary>False if there is no such setting.</summary>
    internal bool Find(string name)
    {
        int id = Names.Find(name);
        if (id < 0)
        {
            RefuseName(name, orGroup: false);
            return false;
        }

        Row = table.Rows[id]!;
        return true;
    }

    internal void RefuseName(string name, bool orGroup) => _suggester.Refuse(name, "unknown setting", "get lists them", orGroup);

    /// <summary>Goes on with the next slice if both are good.</summary>
    internal void Read(string name, string value, ConsoleReply.Slice next)
    {
        if (Find(name))
        {
            _word = value;
            _next = next;
            reply.Then(Parse);
        }
    }

    // Not SettingInfo.Parse, which also words its refusal: the two together are too much for one step.
    private void Parse(int index)
    {
        string[]? choices = Row.Choices;
        Value = 0;
        while (choices != null && Value < choices.Length && choices[Value] != _word)
        {
            Value++;
        }

        bool read = choices != null || _word == Row.ZeroName || (_word.Length <= NumberLengthMax && DecimalText.TryParse(_word, Row.Decimals, out Value));
        reply.Then(read && Row.Allows(Value) ? _next! : Refuse);
    }

    private void Refuse(int index)
    {
        if (index == 0)
        {
            _word = Row.RangeText();
            return;
        }

        string step = Row.Decimals == 0 ? "1" : "0." + "001".Substring(3 - Row.Decimals);
        reply.Error(Row.Name + (Row.Choices != null ? " takes one of " + _word : " takes " + _word + ", in steps of " + step));
    }
}
