using System.Globalization;
using System.Text.RegularExpressions;

namespace BoilerController.Cli.Replay;

/// <summary>A column of a log, and what its name and the rows of units below the name say about it.</summary>
internal sealed partial class Column
{
    private const int NameCharsMax = 200;
    private const string Accented = "áäàâčçďéěèêíňóöřšťúůüýž₂²₃³";
    private const string Plain = "aaaaccdeeeeinoorstuuuyz2233";

    private int _breaks;
    private bool _wasFilled;

    internal Column(int index, string name, IEnumerable<string> below)
    {
        Index = index;
        Name = name.Length > NameCharsMax ? name[..NameCharsMax] : name;
        string[] labels = [Name, .. below.Where(label => label.Length is > 0 and <= NameCharsMax)];
        Label = Fold(string.Join(' ', labels));

        // In "CO [mg/m3 at 10 % O2]", neither the per cent nor the O2 is what the column holds.
        Match reference = Reference().Match(Label);
        ReferenceO2Pct = reference.Success ? int.Parse(reference.Groups["pct"].Value, CultureInfo.InvariantCulture) : null;
        Words = WordsOf(Reference().Replace(Fold(WordStart().Replace(Name, " ")), " "));
        Unit = labels.Select((label, row) => UnitIn(Reference().Replace(Fold(label), " "), isName: row == 0)).FirstOrDefault(unit => unit != Unit.None);
    }

    internal int Index { get; }

    internal string Name { get; }

    /// <summary>The name and all that stands below it, in lower case without accents.</summary>
    internal string Label { get; }

    /// <summary>The name's words in lower case without accents, with single spaces between.</summary>
    internal string Words { get; }

    /// <summary>The O2 content that an emission is referred to.</summary>
    internal int? ReferenceO2Pct { get; }

    internal Unit Unit { get; set; }

    /// <summary>The first cells that hold a number or a time.</summary>
    internal List<string> Samples { get; } = [];

    /// <summary>Written less often than the rows are, as by a logger that gives each channel its own pace.</summary>
    internal bool IsSparse => _breaks >= 5 && _breaks * 2 >= Samples.Count;

    /// <summary>Is shown each of the first cells, for <see cref="IsSparse"/>.</summary>
    internal void See(bool empty)
    {
        _breaks += empty && _wasFilled ? 1 : 0;
        _wasFilled = !empty;
    }

    internal static string Fold(string text) =>
        string.Concat(text.ToLowerInvariant().Select(c => Accented.IndexOf(c) is >= 0 and int at ? Plain[at] : c))

            // A subscript that a code page could not hold.
            .Replace("o?", "o2", StringComparison.Ordinal);

    /// <summary>Whether a user means this column, leaving aside case, accents, punctuation and a unit in brackets.</summary>
    internal bool IsCalled(string name)
    {
        string wanted = WordsOf(Fold(name));
        return wanted.Length > 0 && (wanted == WordsOf(Fold(Name)) || wanted == WordsOf(Fold(Brackets().Replace(Name, ""))));
    }

    private static string WordsOf(string folded) => Punctuation().Replace(folded, " ").Trim();

    private static Unit UnitIn(string label, bool isName)
    {
        label = SpelledRatio().Replace(label, "$1/$2");
        string[] parts = [.. UnitPart().Matches(label).Select(match => match.Value)];
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            Unit unit = Units.Of(parts[i]);

            // A bare K or W in a name is as likely to stand for Kessel or Wasser, and "min" for a minimum.
            bool bare = isName && parts[i].Length == 1 && unit is Unit.Kelvin or Unit.Watt or Unit.Foreign or Unit.Day && !Brackets().Match(label).Value.Contains(parts[i], StringComparison.Ordinal);
            if (unit != Unit.None && !bare && (!isName || i > 0 || parts[i].Length > 1))
            {
                return unit;
            }
        }

        return Unit.None;
    }

    [GeneratedRegex(@"(?<=co.*)(?:(?:@|(?<![a-z])(?:at|bei|pri|ref))[ _.]*(?<pct>[0-9]{1,2})[ _]*%?[ _]*(?:o2)?|(?<![a-z0-9])(?<pct>[0-9]{1,2})[ _]*(?:%[ _]*(?:o2)?|o2))")]
    private static partial Regex Reference();

    [GeneratedRegex(@"(?<=\p{Ll}{2})(?=\p{Lu})")]
    private static partial Regex WordStart();

    [GeneratedRegex(@"[^\p{L}0-9]+")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"[\[(].*[\])]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"(?<![a-z])(kg|mg|g)[ _/]+(?:per[ _])?(h|min|n?m3|kwh|mj)")]
    private static partial Regex SpelledRatio();

    [GeneratedRegex(@"%|℃|℉|\b(?:[mk]?g|m3?|l)/[a-z0-9]+|(?<=_)[mk]?g/[a-z0-9]+|[a-z0-9]+")]
    private static partial Regex UnitPart();
}
