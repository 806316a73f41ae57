using BoilerController.Display;

namespace BoilerController.Tests.Display;

/// <summary>Reads font.txt. A glyph is its columns from the left, with the top pixel in bit 0, and ends with its gap.</summary>
internal sealed class FontSource
{
    // Leaves a dark line above and below.
    private const uint BannerColumn = 0x7FFE;

    private readonly Dictionary<(Face, char), uint[]> _drawn = [];

    internal FontSource(IEnumerable<string> source)
    {
        Queue<string> lines = new(source.Where(line => line.Length > 0 && !line.StartsWith("//", StringComparison.Ordinal)));
        Face face = Face.Small;
        while (lines.TryDequeue(out string? line))
        {
            if (line[0] == '[')
            {
                face = Enum.Parse<Face>(line.Trim('[', ']'));
                continue;
            }

            string[] names = Words(line);
            string[][] rows = [.. Enumerable.Range(0, 8 * RowsOf(face)).Select(_ => Words(lines.Dequeue()))];
            for (int i = 0; i < names.Length; i++)
            {
                if (rows.Any(row => row.Length != names.Length || row[i].Length != rows[0][i].Length))
                {
                    throw new InvalidDataException($"The {face} '{names[i]}' has rows of different widths.");
                }

                IEnumerable<uint> columns = Enumerable.Range(0, rows[0][i].Length).Select(x => (uint)rows.Select((row, y) => row[i][x] == '#' ? 1L << y : 0).Sum());
                _drawn.Add((face, names[i].Single()), [.. columns, .. new uint[face == Face.Large ? 2 : 1]]);
            }
        }
    }

    internal static int RowsOf(Face face) => face switch { Face.Large => 4, Face.Tall or Face.Inverse => 2, _ => 1 };

    /// <summary>Null if the face has no such glyph.</summary>
    internal uint[]? Find(Face face, char letter) => face switch
    {
        Face.Inverse => Find(Face.Tall, letter)?.Select(column => ~column & BannerColumn).ToArray(),
        _ when letter == ' ' => new uint[face == Face.Tall ? 4 : 3],
        _ => _drawn.GetValueOrDefault((face, letter)),
    };

    internal int Width(Face face, string text) =>
        text.Sum(letter => (Find(face, letter) ?? throw new InvalidDataException($"The {face} face has no '{letter}' for \"{text}\".")).Length);

    private static string[] Words(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
