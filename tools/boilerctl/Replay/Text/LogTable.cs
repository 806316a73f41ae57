namespace BoilerController.Cli.Replay;

/// <summary>The table inside a log: its separator, its column names and units, and where its rows begin.</summary>
internal sealed class LogTable
{
    /// <summary>The header and the first row must lie within this many lines of the top.</summary>
    internal const int HeadLines = 1000;

    internal const int ColumnsMax = 5000;

    private const int HeadChars = 1 << 20;
    private const int RowsSeen = 100;
    private const int HeaderRecordsMax = 12;

    private readonly LogFile _file;

    internal LogTable(LogFile file, IReadOnlyList<string> expectedNames)
    {
        _file = file;
        (Separator, List<Record> head) = Split(file);
        if (head.Exists(record => record.Cells.Length > ColumnsMax))
        {
            throw new BadInputException($"{file.Name} has more than the limit of {ColumnsMax} columns.");
        }

        int header = FindHeader(head, expectedNames);
        int first = head.FindIndex(header + 1, record => record.IsData && (header < 0 || record.Cells.Length * 2 > head[header].Width));
        if (first < 0)
        {
            throw new BadInputException(header >= 0
                ? $"{file.Name} has column names in line {head[header].Line} but no data rows below them."
                : $"{file.Name} has no data rows in its first {HeadLines} lines: a log is a table of numbers, separated by commas, semicolons or tabs.");
        }

        Width = UsualWidth(head[first..]);
        FirstLine = (int)(header < 0 ? head[first].Line : head[header + 1].Line);
        string[] names = header < 0 ? [] : head[header].Cells;
        if (header >= 0 && Separator is ',' or ' ' && head[first..].Count(record => record.HasValueFrom(names.Length)) * 2 > head.Count - first)
        {
            throw new BadInputException(
                $"{file.Name}: line {head[header].Line} names {names.Length} columns but the rows have {Width} cells. " +
                "If decimal commas or spaces split the values, save the log with semicolons or tabs.");
        }

        List<Record> below = head[(header + 1)..first];
        Columns = [.. Enumerable.Range(0, Math.Max(Width, names.Length)).Select(index => new Column(
            index,
            NameIn(names, index),
            header < 0 ? [] : below.Select(record => record.Cells.ElementAtOrDefault(index) ?? "")))];
    }

    internal string Name => _file.Name;

    internal char Separator { get; }

    /// <summary>Cells in a usual row.</summary>
    internal int Width { get; }

    internal int FirstLine { get; }

    internal IReadOnlyList<Column> Columns { get; }

    /// <summary>A header's cell without the mark of a comment, or the column's number where it has no name.</summary>
    internal static string NameIn(string[] header, int index) =>
        Terminal.Printable(header.ElementAtOrDefault(index) ?? "").TrimStart('#', ' ') is { Length: > 0 } name ? name : $"#{index + 1}";

    internal CsvCursor Open() => new(_file.Rewind(Separator == ' '), Name, Separator, FirstLine - 1);

    /// <summary>The separator is the one that leaves most of the text in cells that are numbers or times.</summary>
    private static (char Separator, List<Record> Head) Split(LogFile file)
    {
        string text = ReadHead(file, collapseSpaces: false);
        (char Separator, List<Record> Head)[] splits = [.. "\t;,| "
            .Select(separator => (Separator: separator, Head: Records(separator == ' ' ? ReadHead(file, collapseSpaces: true) : text, file.Name, separator)))];
        long lastLine = splits.Min(split => split.Head.Count > RowsSeen ? split.Head[^1].Line : HeadLines);
        return splits.MaxBy(split => (
            split.Head.Where(record => record.IsData && record.Line <= lastLine).Sum(record => record.ValueChars) / (split.Separator == ' ' ? 2.0 : 1),
            split.Separator == ' ' ? 0 : split.Head.Sum(record => record.Width)));
    }

    private static string ReadHead(LogFile file, bool collapseSpaces)
    {
        using TextReader reader = file.Rewind(collapseSpaces);
        char[] head = new char[Math.Min(HeadChars, file.Length + 1)];
        return new string(head, 0, reader.Read(head, 0, head.Length));
    }

    private static List<Record> Records(string text, string name, char separator, int skipLines = 0)
    {
        List<Record> records = [];
        using CsvCursor cursor = new(new StringReader(text), name, separator, skipLines);
        try
        {
            for (int rows = 0; rows <= RowsSeen && cursor.Next() && cursor.Line <= HeadLines; rows += records[^1].IsData && records[^1].Width > 2 ? 1 : 0)
            {
                records.Add(new Record(cursor.Line, cursor.Cells()));
            }

            if (records is not [.., { IsData: false, Cells: [.., var last] }] || !last.Contains('\n'))
            {
                return records;
            }

            records.RemoveAt(records.Count - 1);
        }
        catch (BadInputException) when (cursor.Line > skipLines)
        {
            // An open quote among the rows is reported when they are read.
        }

        // In a title it does no harm, so go on below it.
        return cursor.Line >= HeadLines ? records : [.. records, .. Records(text, name, separator, (int)cursor.Line)];
    }

    /// <summary>The line that names most of what is needed; failing that, the last line of names above the numbers; or -1.</summary>
    private static int FindHeader(List<Record> head, IReadOnlyList<string> expectedNames)
    {
        int width = UsualWidth(head);
        int best = -1;
        (int Known, int Named) bestScore = (0, 0);
        bool rowsBegan = false;
        for (int i = 0; i < head.Count; i++)
        {
            Record record = head[i];
            rowsBegan |= record.IsData && record.Cells.Length == width && bestScore.Known > 0;
            if (record.IsData || record.Width < 2 || (width > 0 && !head.Skip(i + 1).Take(HeaderRecordsMax).Any(next => next.IsData)))
            {
                continue;
            }

            Column[] columns = [.. record.Cells.Select((_, index) => new Column(index, NameIn(record.Cells, index), []))];
            int known = expectedNames.Count(name => columns.Any(column => column.IsCalled(name)))
                + new[] { Role.O2, Role.Flue, Role.Time }.Count(role => columns.Any(column => UsualNames.Rank(role, column) != null));
            int named = record.Cells.Count(cell => cell.Length > 0 && Units.Of(cell) == Unit.None);
            if (rowsBegan && bestScore.Known >= 2)
            {
                break;
            }

            if (named >= 2 && (known > 0 || !head.Take(i).Any(above => above.IsData && above.Cells.Length == width)) && (known, named).CompareTo(bestScore) >= 0)
            {
                (best, bestScore) = (i, (known, named));
            }
        }

        return best;
    }

    private static int UsualWidth(List<Record> records) =>
        records.Where(record => record.IsData).CountBy(record => record.Cells.Length).DefaultIfEmpty().MaxBy(width => (width.Value * width.Key, width.Key)).Key;

    private sealed class Record
    {
        internal Record(long line, string[] cells)
        {
            (Line, Cells) = (line, cells);
            Width = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
            string[] values = [.. cells.Take(ColumnsMax).Where(IsValue)];
            ValueChars = values.Sum(value => value.Length);
            IsData = cells.Length >= 2 && !cells[0].StartsWith('#')
                && (values.Length >= 2 || (values.Length == 1 && IsValue(cells[0])));
        }

        internal long Line { get; }

        internal string[] Cells { get; }

        /// <summary>Without empty cells at the end.</summary>
        internal int Width { get; }

        internal int ValueChars { get; }

        internal bool IsData { get; }

        internal bool HasValueFrom(int column) => Cells.Skip(column).Any(IsValue);

        private static bool IsValue(string cell) => NumberText.IsNumber(cell) || new StampText().TryParse(cell, out _);
    }
}
