namespace BoilerController.Tests.Display;

/// <summary>
/// Numbers the glyphs. What is left of a byte's 256 numbers goes to the commonest runs of letters in small type,
/// which makes the texts shorter and quicker to draw.
/// </summary>
internal sealed class Alphabet
{
    /// <summary>In the order of the firmware's constants.</summary>
    internal const string Numerals = " 0123456789-.,~";

    private readonly Dictionary<string, List<int>> _joined;

    /// <param name="letters">All that any text uses.</param>
    /// <param name="smallLines">Lines that are drawn in no other face.</param>
    internal Alphabet(IEnumerable<char> letters, IEnumerable<string> smallLines)
    {
        Glyphs = [.. Numerals.Union(letters.Order()).Select(char.ToString)];
        Letters = Glyphs.Count;
        _joined = smallLines.Distinct().ToDictionary(line => line, Spell);
        while (Glyphs.Count <= byte.MaxValue && _joined.Values.Any(line => line.Count > 1))
        {
            Join(_joined.Values.SelectMany(line => line.Zip(line.Skip(1))).CountBy(pair => pair).MaxBy(pair => pair.Value).Key);
        }
    }

    /// <summary>The single letters, and then the runs.</summary>
    internal List<string> Glyphs { get; }

    internal int Letters { get; }

    internal List<int> Spell(string line) => [.. line.Select(letter => Glyphs.IndexOf(letter.ToString()))];

    internal List<int> SpellWithRuns(string line) => _joined[line];

    private void Join((int First, int Second) pair)
    {
        foreach (List<int> line in _joined.Values)
        {
            for (int i = 0; i + 1 < line.Count; i++)
            {
                if ((line[i], line[i + 1]) == pair)
                {
                    line[i] = Glyphs.Count;
                    line.RemoveAt(i + 1);
                }
            }
        }

        Glyphs.Add(Glyphs[pair.First] + Glyphs[pair.Second]);
    }
}
