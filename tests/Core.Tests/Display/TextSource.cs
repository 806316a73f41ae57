using System.Globalization;
using BoilerController.Display;

namespace BoilerController.Tests.Display;

/// <summary>A text or a part of one, wrapped in each language. Those that the code reaches by counting on have no name.</summary>
internal sealed record Wording(string? Name, Face Face, int Width, string[][] LinesByLanguage);

/// <summary>Reads texts.txt, wraps it, and refuses what is missing or does not fit.</summary>
internal sealed class TextSource
{
    internal const int Languages = 3;

    private static readonly Type[] Enums = [typeof(Phase), typeof(Fault), typeof(FaultClass), typeof(AdviceKind)];

    private readonly FontSource _font;
    private readonly List<string> _complaints = [];

    internal TextSource(IEnumerable<string> source, FontSource font)
    {
        _font = font;
        string text = "\n" + string.Join('\n', source.Where(line => !line.StartsWith("//", StringComparison.Ordinal))).Replace("\n  |", " |");
        foreach (string section in text.Split("\n[").Skip(1))
        {
            ReadSection(section.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        }

        if (_complaints.Count > 0)
        {
            throw new InvalidDataException(string.Join('\n', _complaints));
        }
    }

    /// <summary>In the order of their numbers, from the empty text.</summary>
    internal List<Wording> Wordings { get; } = [new("None", Face.Small, 0, [.. Enumerable.Repeat<string[]>([""], Languages)])];

    private void ReadSection(string[] lines)
    {
        string[] header = lines[0].TrimEnd(']').Split(": ");
        Room[] rooms = [.. header[1].Split(", ").Select(Room.Parse)];
        OrderedDictionary<string, string[]> entries = new(lines.Skip(1).Select(line => line.Split(" | ")).Select(cells => KeyValuePair.Create(cells[0], cells[1..])));
        Type? family = Array.Find(Enums, type => type.Name == header[0]);
        string[] keys = family == null ? [.. entries.Keys] : Enum.GetNames(family);
        foreach (string key in keys)
        {
            string[][] parts = [.. entries.GetValueOrDefault(key, []).Select(wording => wording.Split(" / "))];
            if (parts.Length is not (1 or Languages) || parts.Any(language => language.Length != rooms.Length))
            {
                _complaints.Add($"{key} needs {rooms.Length} part(s) in each of {Languages} languages.");
                continue;
            }

            string? name = family == null ? key : key == keys[0] ? family.Name : null;
            Wordings.AddRange(rooms.Select((room, part) => new Wording(
                part == 0 ? name : null, room.Face, room.Width, [.. Enumerable.Range(0, Languages).Select(language => Fit(parts[language % parts.Length][part], room))])));
        }
    }

    private string[] Fit(string text, Room room)
    {
        string[] lines = [.. text.Split('¶').SelectMany(paragraph => Wrap(paragraph, room))];
        if (lines.Length > room.Lines || lines.Any(line => _font.Width(room.Face, line) > room.Width))
        {
            _complaints.Add($"\"{string.Join('¶', lines)}\" does not fit {room.Width}x{room.Lines}.");
        }

        return lines;
    }

    private List<string> Wrap(string text, Room room)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ').Select(word => word.Replace('_', ' ')))
        {
            if (lines.Count > 0 && _font.Width(room.Face, $"{lines[^1]} {word}") <= room.Width)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    private sealed record Room(Face Face, int Width, int Lines)
    {
        internal static Room Parse(string text)
        {
            string[] cells = text.Split(' ', 'x');
            return new Room(Enum.Parse<Face>(cells[0]), int.Parse(cells[1], CultureInfo.InvariantCulture), int.Parse(cells[2], CultureInfo.InvariantCulture));
        }
    }
}
