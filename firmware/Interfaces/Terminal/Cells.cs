using System;

namespace BoilerController;

/// <summary>Text for the columns of a reply.</summary>
internal sealed class Cells
{
    internal static readonly char[] Digits = "0123456789".ToCharArray();

    private const int WidthMax = 28;

    private readonly char[] _blanks = new string(' ', WidthMax).ToCharArray();
    private readonly char[] _chars = new char[WidthMax];

    /// <summary>A whole number of at most 7 characters within limits, as a command's argument.</summary>
    internal static bool TryParse(string word, int min, int max, out int value)
    {
        value = 0;
        return word.Length <= 7 && DecimalText.TryParse(word, 0, out value) && value >= min && value <= max;
    }

    /// <summary>At the right of a column, which it widens if it must. An estimate has "~" before it.</summary>
    internal string Number(long value, int decimals = 0, int width = 0, bool estimate = false)
    {
        char[] chars = _chars;
        if (width > 0)
        {
            Array.Copy(_blanks, 0, chars, 0, WidthMax);
        }

        int at = DecimalText.Spell(chars, WidthMax, value, decimals);
        if (estimate)
        {
            chars[--at] = '~';
        }

        width = width > WidthMax - at ? width : WidthMax - at;
        return new string(chars, WidthMax - width, width);
    }

    internal static string Left(string text, int width) => (width -= text.Length) > 0 ? text + new string(' ', width) : text;

    internal static string Right(string text, int width) => width > 0 && (width -= text.Length) > 0 ? new string(' ', width) + text : text;

    /// <summary>A live value, or dashes where it is absent.</summary>
    internal string Value(ValueInfo row, Status status, int width)
    {
        int id = row.Id;
        Quality quality = status.Qualities[id];
        return quality == Quality.Absent ? Right("--", width)
            : row.Choices is string[] choices ? Right(choices[status.Values[id]], width)
            : Number(status.Values[id], row.Decimals, width, quality == Quality.Estimate);
    }

    /// <summary>A setting's value as it would be typed.</summary>
    internal string Setting(SettingInfo row, int value) =>
        row.Choices != null ? row.Choices[value] : value == 0 && row.ZeroName != null ? row.ZeroName : Number(value, row.Decimals);

    /// <summary>In the one unit that suits it, rounded down.</summary>
    internal string Duration(int seconds, int width = 0) =>
        seconds < 120 ? Number(seconds, 0, width) + " s"
        : seconds < 120 * 60 ? Number(seconds / 60, 0, width - 2) + " min"
        : seconds < 48 * 3600 ? Number(seconds / 3600, 0, width) + " h"
        : Number(seconds / (24 * 3600), 0, width) + " d";
}
