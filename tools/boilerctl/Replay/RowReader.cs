using System.Text.RegularExpressions;

namespace BoilerController.Cli.Replay;

/// <summary>One reading of a log's rows: tells data from other lines, converts the cells, and gives a first verdict.</summary>
internal sealed partial class RowReader(LogTable table, ColumnChoice columns, Clock clock, ReplayRequest request)
{
    /// <summary>Above this the fire is too far gone, or not yet there, for the loss formulas to mean anything.</summary>
    internal const double FireO2PctMax = 17;
    internal const double FireRiseKMin = 10;

    /// <summary>How long a sparse column's value stands in for its empty cells.</summary>
    internal const double HoldSMax = 300;

    private static readonly string[] Phases = Names.Phases();

    private readonly Column?[] _columns = [.. Enum.GetValues<Role>().Select(role => role switch
    {
        Role.Time => clock.Time,
        Role.Date => clock.Date,
        _ => columns.Chosen.GetValueOrDefault(role),
    })];

    private int[] _places = [];
    private readonly (double Value, double StampS)[] _last = [.. Quantity.All.Select(_ => (double.NaN, double.NaN))];
    private int _width = table.Width;
    private int _namedWidth = table.Columns.Count;
    private readonly int[] _lastLengths = new int[Quantity.All.Length];
    private double _airC;

    /// <summary>Lines with text that are not rows: comments, totals, repeated headers.</summary>
    internal long OtherLines { get; private set; }

    /// <summary>Rows with a fire whose air temperature is an earlier row's.</summary>
    internal long AirHeldRows { get; private set; }

    internal IEnumerable<Row> Read()
    {
        _places = [.. _columns.Select(column => column?.Index ?? -1)];
        _airC = _columns[(int)Role.Air] is { } air
            ? air.Samples.Select(cell => Quantity.All[(int)Role.Air].Read(NumberText.Parse(cell), air.Unit)).First(double.IsFinite)
            : request.AirC ?? ReplayRequest.AssumedAirC;
        using CsvCursor cursor = table.Open();
        long count = 0;
        while (cursor.Next())
        {
            double stampS = clock.Time == null ? count * (request.IntervalS ?? 1) : clock.Read(Cell(cursor, Role.Time), Cell(cursor, Role.Date));
            if (!IsRemark(cursor[0]) && ((clock.Time != null && !double.IsNaN(stampS)) || HasReadings(cursor)))
            {
                count++;
                yield return Convert(cursor, stampS);
            }
            else
            {
                NoteOtherLine(cursor.Cells(), belowHeader: count == 0);
            }
        }
    }

    private static bool IsRemark(ReadOnlySpan<char> first) =>
        !first.IsEmpty && !char.IsAsciiDigit(first[0]) && Remark().IsMatch(first);

    [GeneratedRegex(@"^(#(?![A-Z/0]+[!?]|N/?[AV]$)|//|(totals?|sum(me)?|gesamt|mean|average|avg|mittel(wert)?|durchschnitt|celkem|sou[cč]et|pr[uů]m[eě]r|m(in|ax)(imum)?)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    private ReadOnlySpan<char> Cell(CsvCursor cursor, Role role) => cursor[_places[(int)role]];

    private bool HasReadings(CsvCursor cursor)
    {
        ReadOnlySpan<char> o2 = Cell(cursor, Role.O2);
        return cursor.Width * 2 > _width && (NumberText.IsNumber(o2) || NumberText.IsNumber(Cell(cursor, Role.Flue)) || o2 is "NaN");
    }

    /// <summary>A logger that starts again writes its header again, not always with the same columns.</summary>
    private void NoteOtherLine(string[] cells, bool belowHeader)
    {
        if (Array.TrueForAll(cells, cell => cell.Length == 0))
        {
            return;
        }

        OtherLines += belowHeader ? 0 : 1;
        string[] names = [.. cells.Select((_, index) => LogTable.NameIn(cells, index))];
        int[] places = [.. _columns.Select(column => column == null ? -1
            : names.ElementAtOrDefault(column.Index) == column.Name ? column.Index
            : Array.FindIndex(names, name => name.Equals(column.Name, StringComparison.OrdinalIgnoreCase)))];
        if (places[(int)Role.O2] >= 0 && places[(int)Role.Flue] >= 0 && cells[places[(int)Role.O2]].Length > 0 && !places.SequenceEqual(_places))
        {
            _places = places;
            _width = _namedWidth = cells.Length;
        }
        else if (places[(int)Role.O2] >= 0 && places[(int)Role.Flue] >= 0)
        {
            _namedWidth = Math.Max(_namedWidth, cells.Length);
        }
    }

    private Row Convert(CsvCursor cursor, double stampS)
    {
        Row row = new()
        {
            Line = cursor.Line,
            StampS = stampS,
            O2Pct = Held(cursor, stampS, Role.O2),
            FlueC = Held(cursor, stampS, Role.Flue),
            AirC = Held(cursor, stampS, Role.Air),
            CoPpm = Math.Max(Held(cursor, stampS, Role.Co), 0),
            WaterC = Held(cursor, stampS, Role.Water),
            FuelKgPerH = Held(cursor, stampS, Role.FuelRate),
            HeatKw = Held(cursor, stampS, Role.Heat),
            LoadPct = Held(cursor, stampS, Role.Load),
            Phase = PhaseNamed(Cell(cursor, Role.Phase)),
            FanPct = NumberText.Parse(Cell(cursor, Role.Fan)) is >= 0 and <= 100 and double fanPct ? fanPct : double.NaN,
        };
        bool airHeld = double.IsNaN(row.AirC);
        row.AirC = _airC = airHeld ? _airC : row.AirC;

        // Two rows run together, or a decimal comma split a value: either way the cells have shifted.
        // The firmware gives no O2 between burns, which is no flaw of its log.
        row.Verdict = cursor.Width > _namedWidth && NumberText.IsNumber(cursor[cursor.Width - 1]) ? Verdict.Damaged
            : double.IsNaN(stampS) ? Verdict.TimeMissing
            : row.O2Pct >= FireO2PctMax ? Verdict.NoFire
            : double.IsNaN(row.O2Pct) ? (row.Phase is not (null or Phase.Run) ? Verdict.NoFire : Verdict.O2Missing)
            : double.IsNaN(row.FlueC) ? Verdict.FlueMissing
            : row.FlueC - row.AirC < FireRiseKMin ? Verdict.NoFire
            : Verdict.Fire;
        AirHeldRows += airHeld && row.Verdict == Verdict.Fire && _columns[(int)Role.Air] != null ? 1 : 0;
        return row;
    }

    private static Phase? PhaseNamed(ReadOnlySpan<char> cell)
    {
        for (int phase = 0; !cell.IsEmpty && phase < Phases.Length; phase++)
        {
            if (cell.SequenceEqual(Phases[phase]))
            {
                return (Phase)phase;
            }
        }

        return null;
    }

    private double Held(CsvCursor cursor, double stampS, Role role)
    {
        if (_columns[(int)role] is not { } column)
        {
            return double.NaN;
        }

        ref (double Value, double StampS) last = ref _last[(int)role];
        if (column.IsSparse && Cell(cursor, role).IsEmpty)
        {
            return Math.Abs(stampS - last.StampS) <= HoldSMax ? last.Value : double.NaN;
        }

        last = (Value(cursor, role, column), stampS);
        return last.Value;
    }

    private double Value(CsvCursor cursor, Role role, Column column)
    {
        // A row that breaks off may do so inside a number, leaving 14 of 140.5.
        ReadOnlySpan<char> cell = Cell(cursor, role);
        if (cursor.Width < _width && _places[(int)role] == cursor.Width - 1 && cell.Length < _lastLengths[(int)role])
        {
            return double.NaN;
        }

        _lastLengths[(int)role] = cell.Length;
        bool mayReachThousands = column.Unit == Unit.Watt || (role == Role.Co && column.Unit != Unit.Percent);
        if (mayReachThousands && columns.GroupMark == 0 && NumberText.IsAmbiguous(cell))
        {
            throw new BadInputException($"line {cursor.Line}: '{cell}' in column '{column.Name}' may be a fraction or thousands; give --decimal point or --decimal comma.");
        }

        return Quantity.All[(int)role].Read(NumberText.Parse(cell, mayReachThousands ? columns.GroupMark : '\0'), column.Unit);
    }
}
