namespace BoilerController;

/// <summary>Who may change a setting.</summary>
internal enum Access : byte
{
    /// <summary>Safety depends on it: the console, after the service PIN.</summary>
    Service = 0,

    /// <summary>The console.</summary>
    Technician = 1,

    /// <summary>The console, the display and Modbus.</summary>
    Owner = 2,
}

/// <summary>A row of the settings table. The id is also its holding register and its place in storage, so it is never reused.</summary>
internal sealed class SettingInfo(int id, string name, Access access, string help)
{
    internal readonly int Id = id;
    internal readonly string Name = name;
    internal readonly Access Access = access;
    internal readonly string Help = help;
    internal string Unit = "";
    internal int Decimals;
    internal int Min;
    internal int Max;
    internal int Default;

    /// <summary>The names of the values 0, 1, 2...; null for a number.</summary>
    internal string[]? Choices;

    /// <summary>A word such as "auto" that stands for 0, which is then allowed beside the range.</summary>
    internal string? ZeroName;

    internal bool Allows(int value) => (value >= Min && value <= Max) || (value == 0 && ZeroName != null);

    internal string Format(int value) =>
        Choices != null ? Choices[value] : value == 0 && ZeroName != null ? ZeroName : DecimalText.Format(value, Decimals);

    /// <summary>What may be entered, such as "50.0 to 85.0 degC" or "off, on".</summary>
    internal string RangeText()
    {
        if (Choices == null)
        {
            string range = DecimalText.Format(Min, Decimals) + " to " + DecimalText.Format(Max, Decimals);
            return (Unit.Length == 0 ? range : range + " " + Unit) + (ZeroName == null ? "" : ", or " + ZeroName);
        }

        string list = Choices[0];
        for (int i = 1; i < Choices.Length; i++)
        {
            list = list + ", " + Choices[i];
        }

        return list;
    }

    /// <summary>Null if the text is an allowed value, or else why it is not.</summary>
    internal string? Parse(string text, out int value)
    {
        string word = text.ToLower();
        if (Choices != null)
        {
            for (value = 0; value < Choices.Length; value++)
            {
                if (Choices[value] == word)
                {
                    return null;
                }
            }

            return Name + " takes one of " + RangeText();
        }

        value = 0;
        if (word == ZeroName || (DecimalText.TryParse(word, Decimals, out value) && Allows(value)))
        {
            return null;
        }

        return Name + " takes " + RangeText() + ", in steps of " + DecimalText.Format(1, Decimals);
    }
}
