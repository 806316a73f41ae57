using System.Globalization;
using System.Text.RegularExpressions;

namespace BoilerController.Cli.Replay;

/// <summary>A date, a time of day or both, as written in one cell.</summary>
/// <param name="Day">Days since 1 January of year 1, or null.</param>
/// <param name="Seconds">Since midnight or the start, or null.</param>
/// <param name="OffsetS">The zone's lead over UTC, where one is written.</param>
internal readonly record struct Stamp(int? Day, double? Seconds, int OffsetS);

/// <summary>Reads dates and times in their usual spellings. It remembers the last date, which most rows repeat.</summary>
internal sealed partial class StampText(bool monthFirst = false)
{
    private const int CharsMax = 60;

    // English, German and Czech, by how they start. July comes before June in the search because "cervenec" starts with "cerven".
    private static readonly string[] Months =
        ["jan|led", "feb|uno", "mar|mae|mrz|bre", "apr|dub", "ma[iy]|kve", "jun|cvn|cerv", "jul|cvc|cervenc|cervenec", "aug|srp", "sep|zar", "o[ck]t|rij", "nov|lis", "de[cz]|pro"];

    private string _before = "";
    private string _after = "";
    private Surroundings? _surroundings = new(null, 0, null);

    internal bool TryParse(ReadOnlySpan<char> cell, out Stamp stamp)
    {
        stamp = default;
        if (cell.Length is < 4 or > CharsMax)
        {
            return false;
        }

        int colon = cell.IndexOf(':');
        int start = colon < 0 ? cell.Length : cell[..colon].LastIndexOfAnyExceptInRange('0', '9') + 1;
        ReadOnlySpan<char> after = cell[start..];
        double? seconds = colon < 0 ? null : ReadClock(ref after);
        if (!cell[..start].SequenceEqual(_before) || !after.SequenceEqual(_after))
        {
            (_before, _after) = (cell[..start].ToString(), after.ToString());
            _surroundings = ReadSurroundings(_before, _after);
        }

        if (_surroundings is not { } around || seconds is double.NaN || (seconds == null && around.Day == null))
        {
            return false;
        }

        stamp = new Stamp(around.Day, around.Afternoon is { } afternoon ? (seconds % 43_200) + (afternoon ? 43_200 : 0) : seconds, around.OffsetS);
        return true;
    }

    /// <summary>Takes h:mm, h:mm:ss or h:mm:ss.fff off the front of the text. Hours may pass 24, as elapsed time does.</summary>
    private static double ReadClock(ref ReadOnlySpan<char> text)
    {
        double seconds = TakeDigits(ref text, out _) * 3600;
        for (int scale = 60; scale > 0 && text is [':', ..]; scale /= 60)
        {
            text = text[1..];
            double part = TakeDigits(ref text, out _);
            seconds += part <= 60 ? part * scale : double.NaN;
            if (text is ['.' or ',', >= '0' and <= '9', ..] || (scale == 1 && text is [':', ..]))
            {
                text = text[1..];
                seconds += TakeDigits(ref text, out int digits) / Math.Pow(10, digits) * scale;
            }
        }

        return seconds;
    }

    private static double TakeDigits(ref ReadOnlySpan<char> text, out int digits)
    {
        double value = 0;
        for (digits = 0; digits < text.Length && char.IsAsciiDigit(text[digits]); digits++)
        {
            value = (value * 10) + (text[digits] - '0');
        }

        text = text[digits..];
        return digits > 0 ? value : double.NaN;
    }

    private Surroundings? ReadSurroundings(string before, string after)
    {
        Match suffix = Suffix().Match(Column.Fold(after));
        int offsetS = (3600 * Number(suffix.Groups["h"].Value)) + (60 * Number(suffix.Groups["m"].Value));
        string date = (Column.Fold(before) + " " + suffix.Groups["rest"].Value).Trim(' ', '[', ']');
        int? day = date.Length == 0 ? null : ReadDate(date);
        return date.Length > 0 && day == null
            ? null
            : new Surroundings(day, suffix.Groups["sign"].Value == "-" ? -offsetS : offsetS, suffix.Groups["half"].Success ? suffix.Groups["half"].Value is "p" or "odp" : null);
    }

    private int? ReadDate(string text)
    {
        string[] numbers = [.. Digits().Matches(text).Select(match => match.Value)];
        int month = Letters().Matches(text).Select(word => Array.FindLastIndex(Months, names => Regex.IsMatch(word.Value, $"^({names})")) + 1).LastOrDefault(found => found > 0);
        if (numbers.Any(number => number.Length > 4) || (month == 0 && !NumericDate().IsMatch(text)))
        {
            return null;
        }

        (int Year, int Month, int Day) date = numbers.Select(Number).ToArray() switch
        {
            [var y, var d] when month > 0 && y > 31 => (y, month, d),
            [var d, var y] when month > 0 => (y, month, d),
            [var y, var m, var d] when y > 31 => (y, m, d),
            [var m, var d, var y] when monthFirst => (y, m, d),
            [var d, var m, var y] => (y, m, d),
            _ => default,
        };

        // 1/31/2024 is a date whichever order was expected.
        date = date.Month > 12 ? (date.Year, date.Day, date.Month) : date;
        int year = date.Year < 100 ? 2000 + date.Year : date.Year;
        return year is >= 1899 and < 2200 && date.Month is >= 1 and <= 12 && date.Day >= 1 && date.Day <= DateTime.DaysInMonth(year, date.Month)
            ? new DateOnly(year, date.Month, date.Day).DayNumber
            : null;
    }

    private static int Number(string digits) => digits.Length == 0 ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\s*(?:(?<half>[ap])\.?m\b\.?|(?<half>dop|odp)\.?)?\s*(?:z|utc|gmt|[a-z]{1,3}[tz]\b|uhr)?\s*(?:(?<sign>[+-])(?<h>[0-9]{1,2}):?(?<m>[0-9]{2})?(?![0-9]))?(?<rest>.*)$", RegexOptions.Singleline)]
    private static partial Regex Suffix();

    [GeneratedRegex(@"^(?:[a-z]{2,10}[., ]+)?[0-9]{1,4}([-/.]) ?[0-9]{1,2}\1 ?[0-9]{1,4}[-t_,. ]*$")]
    private static partial Regex NumericDate();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex("[a-z]{3,}")]
    private static partial Regex Letters();

    /// <summary>What stands around the time of day.</summary>
    private readonly record struct Surroundings(int? Day, int OffsetS, bool? Afternoon);
}
