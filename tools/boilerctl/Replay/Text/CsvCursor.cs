using Sylvan.Data.Csv;

namespace BoilerController.Cli.Replay;

/// <summary>One reading of a log from its top, a record at a time, without allocating.</summary>
internal sealed class CsvCursor : IDisposable
{
    internal const int RecordCharsMax = 1 << 20;

    /// <summary>A remark may hold line breaks. More than this is a quote left open, which would swallow rows unseen.</summary>
    private const int RecordLinesMax = 8;

    private readonly string _name;
    private readonly CsvDataReader _csv;
    private long _nextLine;

    /// <summary>Starts below the given number of lines, whose quotes need not match.</summary>
    internal CsvCursor(TextReader text, string name, char separator, int skipLines = 0)
    {
        _name = name;
        _nextLine = skipLines + 1;
        for (int c = 0; skipLines > 0 && c >= 0; skipLines -= c == '\n' ? 1 : 0)
        {
            c = text.Read();
        }

        try
        {
            _csv = CsvDataReader.Create(text, new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = separator,
                CsvStyle = CsvStyle.Lax,
                MaxBufferSize = RecordCharsMax,

                // No character starts a comment here: '#' may also start the header, or "#N/A".
                Comment = '\uFFFF',
            });
        }
        catch (CsvRecordTooLargeException)
        {
            throw TooLong();
        }
    }

    /// <summary>Where the current record starts, from 1.</summary>
    internal long Line { get; private set; }

    internal int Width => _csv.RowFieldCount;

    /// <summary>Trimmed; empty where the record has no such cell.</summary>
    internal ReadOnlySpan<char> this[int column] => (uint)column < (uint)Width ? Trim(_csv.GetFieldSpan(column)) : default;

    public void Dispose() => _csv.Dispose();

    internal bool Next()
    {
        try
        {
            if (!_csv.Read())
            {
                return false;
            }
        }
        catch (Exception failure) when (failure is CsvRecordTooLargeException or CsvFormatException)
        {
            throw TooLong();
        }

        Line = _nextLine;
        int lines = _csv.GetRawRecordSpan().Count('\n');
        _nextLine += Math.Max(lines, 1);
        return lines <= RecordLinesMax ? true : throw new BadInputException($"{_name}, line {Line}: a quote is opened and not closed; remove it.");
    }

    internal string[] Cells()
    {
        string[] cells = new string[Width];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = this[i].ToString();
        }

        return cells;
    }

    // Quotes survive the parser when a space stands before them.
    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();
        return cell is ['"', .., '"'] or ['\'', .., '\''] ? cell[1..^1].Trim() : cell;
    }

    private BadInputException TooLong() =>
        new($"{_name}, line {_nextLine}: the row is longer than the limit of {RecordCharsMax} characters, or a quote is not closed.");
}
