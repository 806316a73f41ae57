using System.Text;
using System.Text.Unicode;
using UtfUnknown;

namespace BoilerController.Cli.Replay;

/// <summary>A log's bytes and their encoding. It can be read any number of times, and always ends where it ended when opened.</summary>
internal sealed class LogFile : IDisposable
{
    internal const long BytesMax = 4L << 30;

    private const int HeadBytes = 1 << 16;

    private readonly FileStream _stream;

    internal LogFile(string path, string? encodingName, IReadOnlyList<string> expectedNames)
    {
        Name = path == "-" ? "standard input" : Path.GetFileName(path);
        _stream = Open(path);
        try
        {
            Length = _stream.Length;
            byte[] head = new byte[Math.Min(Length, HeadBytes)];
            _stream.ReadExactly(head);
            Encoding = encodingName == null ? Detect(head, expectedNames) : Named(encodingName);
            RefuseUnlessText(head);
        }
        catch
        {
            _stream.Dispose();
            throw;
        }
    }

    internal string Name { get; }

    internal Encoding Encoding { get; }

    internal long Length { get; }

    /// <summary>How far the current reading has come, 0 to 1.</summary>
    internal double ShareRead => (double)_stream.Position / Length;

    public void Dispose() => _stream.Dispose();

    /// <summary>Starts again at the top. An earlier reader must not be used afterwards.</summary>
    internal TextReader Rewind(bool collapseSpaces)
    {
        _stream.Position = 0;
        return new TidyReader(_stream, Length, Encoding, collapseSpaces);
    }

    private static FileStream Open(string path)
    {
        if (path != "-" && !File.Exists(path))
        {
            throw new BadInputException(Directory.Exists(path) ? $"'{path}' is a folder, not a log." : $"there is no file '{path}'.");
        }

        // A logger may still be writing to it.
        Stream source = path == "-" ? Console.OpenStandardInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (source is FileStream { CanSeek: true } file)
        {
            return file;
        }

        // A pipe can be read only once.
        using (source)
        {
            FileStream copy = new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, HeadBytes, FileOptions.DeleteOnClose);
            byte[] block = new byte[HeadBytes];
            for (int count; copy.Length <= BytesMax && (count = source.Read(block)) > 0;)
            {
                copy.Write(block, 0, count);
            }

            copy.Position = 0;
            return copy;
        }
    }

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new BadInputException($"--encoding '{name}' is not known; try utf-8, utf-16, windows-1250 or windows-1252.");
        }
    }

    private static Encoding Detect(byte[] head, IReadOnlyList<string> expectedNames)
    {
        Encoding? unicode = head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ when EveryOtherByteIsZero(head, 1) => Encoding.Unicode,
            _ when EveryOtherByteIsZero(head, 0) => Encoding.BigEndianUnicode,

            // The head may end inside a character.
            _ => Utf8.IsValid(head.AsSpan(0, head.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1)) ? Encoding.UTF8 : null,
        };
        if (unicode != null)
        {
            return unicode;
        }

        // A few accents in a header are thin evidence for statistics, so names that the user typed, and Czech letters, count first.
        Encoding western = Named("windows-1252");
        Encoding central = Named("windows-1250");
        DetectionDetail? detected = CharsetDetector.DetectFromBytes(head).Detected;
        Encoding[] candidates = detected?.Encoding == null ? [western, central] : [western, central, detected.Encoding];
        string[] accented = [.. expectedNames.Where(name => !Ascii.IsValid(name))];
        return candidates.FirstOrDefault(candidate => accented.Length > 0 && accented.All(name => candidate.GetString(head).Contains(name, StringComparison.OrdinalIgnoreCase)))
            ?? (detected is { Confidence: > 0.9f, Encoding: { } sure } && head.Count(b => b > 127) > 20 ? sure
            : central.GetString(head).Any("ČčŘřěŠšŽžůť".Contains) ? central
            : western);
    }

    /// <summary>Mostly, as in UTF-16 of digits and Latin letters.</summary>
    private static bool EveryOtherByteIsZero(byte[] head, int first) =>
        head.Chunk(2).Count(pair => pair.Length == 2 && pair[first] == 0 && pair[1 - first] != 0) * 3 > head.Length;

    private void RefuseUnlessText(byte[] head)
    {
        string text = Encoding.GetString(head);
        string? cause = head switch
        {
            _ when Length > BytesMax => $"is larger than the limit of {BytesMax >> 30} GB; split it",
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => "is a spreadsheet workbook or an archive, not text; save the sheet as CSV",
            [0x1F, 0x8B, ..] => "is compressed; unpack it first",
            _ when text.Count(c => c is > '\0' and < '\t' or > '\r' and < '\x1A') > 2 + (text.Length / 100) => "is binary, not text; export the log as CSV",
            _ when text.All(c => char.IsWhiteSpace(c) || c is '\uFEFF' or '\0') => text.Contains('\0') ? "is binary, with nothing but zero bytes at its start" : "is empty",
            _ => null,
        };
        if (cause != null)
        {
            throw new BadInputException($"{Name} {cause}.");
        }
    }
}
