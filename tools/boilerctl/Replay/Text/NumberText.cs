using System.Globalization;

namespace BoilerController.Cli.Replay;

/// <summary>Numbers as loggers and spreadsheets write them: either decimal mark, grouped digits, a sign set apart, a unit behind.</summary>
internal static class NumberText
{
    private const int CharsMax = 40;

    /// <summary>NaN unless the cell is a number, with at most a known unit behind it.</summary>
    /// <param name="cell">The trimmed text.</param>
    /// <param name="groupMark">The mark that groups thousands in a number such as 1,234 that could be read either way.</param>
    internal static double Parse(ReadOnlySpan<char> cell, char groupMark = '\0')
    {
        if (TryParsePlain(cell, groupMark, out double plain))
        {
            return plain;
        }

        double value = Parse(cell, groupMark, out ReadOnlySpan<char> unit);
        return unit.IsEmpty || Units.Of(unit) != Unit.None ? value : double.NaN;
    }

    internal static bool IsNumber(ReadOnlySpan<char> cell) => !double.IsNaN(Parse(cell));

    internal static Unit UnitOf(ReadOnlySpan<char> cell) => double.IsNaN(Parse(cell, '\0', out ReadOnlySpan<char> unit)) ? Unit.None : Units.Of(unit);

    /// <summary>True for 1,234 and 1.234, whose value depends on the file's decimal mark.</summary>
    internal static bool IsAmbiguous(ReadOnlySpan<char> cell) => cell.Length > 4 && IsNumber(cell) && Parse(cell, ',') != Parse(cell, '.');

    /// <summary>Nearly every cell is a few digits with at most a decimal mark, and this is most of a replay's time.</summary>
    private static bool TryParsePlain(ReadOnlySpan<char> cell, char groupMark, out double value)
    {
        long digits = 0;
        long divisor = 0;
        value = 0;
        foreach (char c in cell)
        {
            if (char.IsAsciiDigit(c))
            {
                (digits, divisor) = ((digits * 10) + (c - '0'), divisor * 10);
            }
            else if (c is '.' or ',' && c != groupMark && divisor == 0)
            {
                divisor = 1;
            }
            else
            {
                return false;
            }
        }

        // Up to 15 digits both are exact doubles, so the quotient is correctly rounded.
        value = (double)digits / Math.Max(divisor, 1);
        return cell.Length is > 0 and <= 15 && divisor != 1;
    }

    private static double Parse(ReadOnlySpan<char> cell, char groupMark, out ReadOnlySpan<char> unit)
    {
        unit = default;
        if (cell.IsEmpty || cell.Length > CharsMax)
        {
            return double.NaN;
        }

        Span<char> plain = stackalloc char[CharsMax];
        int length = 0;
        int read = 0;
        for (; read < cell.Length; read++)
        {
            char c = cell[read] switch { '−' => '-', >= '！' and <= '～' and var wide => (char)(wide - '！' + '!'), var other => other };
            ReadOnlySpan<char> rest = cell[(read + 1)..];
            if (char.IsAsciiDigit(c) || c is '.' or ',' or '-' or '+' || (c is 'e' or 'E' && length > 0 && rest is [(>= '0' and <= '9') or '-' or '+', ..]))
            {
                plain[length++] = c;
            }
            else if (!(c == ' ' && plain[..length] is ['+' or '-']) && !((char.IsWhiteSpace(c) || c is '\'' or '’') && length > 0 && StartsWithGroup(rest)))
            {
                break;
            }
        }

        unit = cell[read..].Trim();
        return double.TryParse(WithPoint(plain[..length], groupMark), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : double.NaN;
    }

    /// <summary>Rewrites in place, without grouping marks and with a decimal point. Empty if the marks make no number.</summary>
    private static Span<char> WithPoint(Span<char> text, char groupMark)
    {
        int first = text.IndexOfAny('.', ',');
        if (first < 0)
        {
            return text;
        }

        int last = text.LastIndexOfAny('.', ',');
        bool lastGroups = first == last
            ? text[last] == groupMark && last is >= 1 and <= 3 && text[0] != '0' && text.Length == last + 4
            : text[first] == text[last];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is not ('.' or ','))
            {
                text[length++] = text[i];
            }
            else if (i == last && !lastGroups)
            {
                text[length++] = '.';
            }
            else if (!StartsWithGroup(text[(i + 1)..]))
            {
                return default;
            }
        }

        return text[..length];
    }

    private static bool StartsWithGroup(ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAnyExceptInRange('0', '9');
        return (end < 0 ? text.Length : end) == 3;
    }
}
