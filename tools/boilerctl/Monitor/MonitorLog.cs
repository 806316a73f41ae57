using System.Globalization;
using System.Text;

namespace BoilerController.Cli.Monitoring;

/// <summary>
/// The log: the console's rows, with the computer's clock added. Each stream counts its seconds from 0, so they are
/// shifted to go on from the last row, and the time in between stays a gap.
/// </summary>
internal sealed class MonitorLog(TextWriter writer) : IDisposable
{
    /// <summary>Last, and not named like a time: replay is to go by the controller's seconds, which a simulation speeds up.</summary>
    private const string ClockColumn = ",logged_at";
    private const string ClockFormat = "yyyy-MM-dd'T'HH:mm:sszzz";
    private const int EndBytes = 8192;

    private FileStream? _file;
    private bool _fileIsNew;
    private string? _writtenHeader;
    private string _header = "";
    private string _missingLineEnd = "";
    private long? _shiftS;
    private (long TimeS, DateTimeOffset At)? _last;

    internal long Rows { get; private set; }

    internal static MonitorLog Open(string path, bool append)
    {
        bool exists = Path.Exists(path);
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new BadInputException($"--csv needs a file's name, not '{path}'.");
        }

        if (exists && !append)
        {
            throw new BadInputException($"'{path}' exists and is left as it is; go on with it by --append, or choose another name.");
        }

        FileStream file = new(path, exists ? FileMode.Open : FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read);
        MonitorLog log = new(new StreamWriter(file)) { _file = file, _fileIsNew = !exists };
        if (!file.CanSeek || (file.Length > 0 && !log.TryResume(file)))
        {
            log.Dispose();
            throw new BadInputException($"'{path}' is not a log that monitor wrote, so nothing is added to it.");
        }

        return log;
    }

    internal void BeginStream(string header) => (_header, _shiftS) = (header + ClockColumn, null);

    /// <summary>Writes a row through at once, so that a crash loses none. The cells begin with their comma.</summary>
    internal void Add(long streamS, string cells, DateTimeOffset now)
    {
        _shiftS ??= (_last is { } last ? last.TimeS + Math.Max(1, (long)Math.Round((now - last.At).TotalSeconds)) : 0) - streamS;
        long timeS = streamS + _shiftS.Value;
        string heading = _header == _writtenHeader ? "" : _header + "\n";
        writer.Write($"{_missingLineEnd}{heading}{timeS}{cells},{now.ToString(ClockFormat, CultureInfo.InvariantCulture)}\n");
        writer.Flush();
        (_missingLineEnd, _writtenHeader, _last) = ("", _header, (timeS, now));
        Rows++;
    }

    /// <summary>A new file that got no row is taken away again.</summary>
    public void Dispose()
    {
        _file?.Dispose();
        if (_fileIsNew && Rows == 0)
        {
            File.Delete(_file!.Name);
        }
    }

    private static string ReadText(FileStream file, long position)
    {
        byte[] bytes = new byte[Math.Min(EndBytes, file.Length - position)];
        file.Position = position;
        file.ReadExactly(bytes);
        return Encoding.UTF8.GetString(bytes);
    }

    private bool TryResume(FileStream file)
    {
        string header = ReadText(file, 0).Split('\n')[0].TrimEnd('\r');
        string end = ReadText(file, Math.Max(0, file.Length - EndBytes));
        _missingLineEnd = end.EndsWith('\n') ? "" : "\n";
        foreach (string[] cells in end.Split('\n').Skip(1).Select(line => line.TrimEnd('\r').Split(',')))
        {
            if (long.TryParse(cells[0], CultureInfo.InvariantCulture, out long timeS)
                && DateTimeOffset.TryParseExact(cells[^1], ClockFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTimeOffset at))
            {
                _last = (timeS, at);

                // If the columns have changed further down, the header is written again.
                _writtenHeader = cells.Length == header.Split(',').Length ? header : null;
            }
        }

        return header.StartsWith("time_s,", StringComparison.Ordinal) && header.EndsWith(ClockColumn, StringComparison.Ordinal);
    }
}
