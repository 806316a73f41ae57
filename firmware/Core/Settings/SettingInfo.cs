using System;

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
internal sealed class SettingInfo
{
    internal readonly string Name;
    internal readonly string Help;

    // Every field takes a whole heap block on the device, so a row's numbers share one: 16 bits each for the default,
    // the least and the most, then 8 for the id, 2 for the decimals and 2 for the access.
    private long _numbers;

    // A number's unit, a choice's names, or the unit and the word for 0.
    private object _words;

    internal SettingInfo(int id, string name, Access access, string help, object words, int decimals, int min, int max)
    {
        Name = name;
        Help = help;
        _words = words;
        _numbers = min >= -short.MaxValue && max <= short.MaxValue
            ? ((long)(min & 0xFFFF) << 16) | ((long)(max & 0xFFFF) << 32) | ((long)(id | (decimals << 8) | ((int)access << 10)) << 48)
            : throw new ArgumentException(name + " does not fit a register");
    }

    internal int Default
    {
        get => unchecked((int)_numbers) << 16 >> 16;
        set => _numbers = (_numbers & ~0xFFFFL) | (value & 0xFFFFL);
    }

    internal int Min => unchecked((int)_numbers) >> 16;

    internal int Max => unchecked((int)(_numbers >> 16)) >> 16;

    internal int Id => (int)(_numbers >> 48) & 0xFF;

    internal int Decimals => (int)(_numbers >> 56) & 3;

    internal Access Access => (Access)(int)(_numbers >> 58);

    internal string Unit => _words as string ?? (_words is ZeroWord zero ? zero.Unit : "");

    /// <summary>The names of the values 0, 1, 2...; null for a number.</summary>
    internal string[]? Choices => _words as string[];

    /// <summary>A word such as "auto" that stands for 0, which is then allowed beside the range.</summary>
    internal string? ZeroName
    {
        get => (_words as ZeroWord)?.Name;
        set => _words = new ZeroWord(Unit, value!);
    }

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

    private sealed class ZeroWord(string unit, string name)
    {
        internal readonly string Unit = unit;
        internal readonly string Name = name;
    }
}
