using System.Globalization;

namespace BoilerController.Cli.Replay;

/// <summary>Which column serves for what: as the user said, or else by name, unit and content.</summary>
internal sealed class ColumnChoice
{
    private const int SamplesMax = 500;
    private const int ListedMax = 120;

    private readonly LogTable _table;
    private readonly ReplayRequest _request;
    private readonly List<string> _notes;

    internal ColumnChoice(LogTable table, ReplayRequest request, List<string> notes)
    {
        (_table, _request, _notes) = (table, request, notes);
        Dictionary<Role, Column[]> candidates = Enum.GetValues<Role>().ToDictionary(role => role, Candidates);
        TakeSamples([.. candidates.Where(pair => pair.Key < Role.Phase).SelectMany(pair => pair.Value).Distinct()]);
        foreach (Quantity quantity in Quantity.All)
        {
            if (Choose(quantity, candidates[quantity.Role]) is { } column)
            {
                Chosen[quantity.Role] = column;
            }
        }

        if (Chosen.GroupBy(pair => pair.Value).FirstOrDefault(uses => uses.Count() > 1) is { } twice)
        {
            throw new BadInputException($"column '{twice.Key.Name}' cannot be both {string.Join(" and ", twice.Select(use => Quantity.All[(int)use.Key].Option))}.");
        }

        IsOwn = Exists("time_s") && Exists("phase") && Chosen[Role.O2].Name is "o2_dry_pct" or "o2_wet_pct";
        foreach (Role role in new[] { Role.Phase, Role.Fan }.Where(role => IsOwn && candidates[role].Length > 0))
        {
            Chosen[role] = candidates[role][0];
        }

        TimeCandidates = [.. candidates[Role.Time].Except(Chosen.Values)];
        DateCandidates = [.. candidates[Role.Date].Except(Chosen.Values)];
        O2IsWet = request.O2IsWet ?? UsualNames.SaysWet(Chosen[Role.O2]);
        GroupMark = FindGroupMark();
    }

    internal Dictionary<Role, Column> Chosen { get; } = [];

    /// <summary>The likeliest first; which of them hold times is for <see cref="Clock"/> to say.</summary>
    internal Column[] TimeCandidates { get; }

    internal Column[] DateCandidates { get; }

    /// <summary>Written by this firmware or its simulator, so that the settings describe the boiler.</summary>
    internal bool IsOwn { get; }

    internal bool O2IsWet { get; }

    /// <summary>The mark that is not the file's decimal mark, or zero where the file does not tell.</summary>
    internal char GroupMark { get; }

    private Column[] Candidates(Role role)
    {
        if (_request.Columns.TryGetValue(role, out string? given))
        {
            return given == "none" && role is not (Role.O2 or Role.Flue) ? [] : [Find(role, given)];
        }

        if ((role == Role.Air && _request.AirC != null) || (role == Role.Time && _request.IntervalS != null))
        {
            return [];
        }

        IEnumerable<Column> named = _table.Columns.Where(column => UsualNames.Rank(role, column) != null && !IsOwnEstimate(role, column)).OrderBy(column => Rank(role, column));

        // Time stamps are known by their looks too, and usually come first.
        return [.. role is Role.Time or Role.Date ? named.Union(_table.Columns.Take(3)) : named];
    }

    /// <summary>In the firmware's own logs only the cell's CO is a measurement; co_ppm may come from its curve.</summary>
    private bool IsOwnEstimate(Role role, Column column) =>
        role == Role.Co && column.Name != "co_cell_ppm" && (Exists("co_cell_ppm") || (Exists("o2_dry_pct") && Exists("co_loss_pct")));

    private bool Exists(string name) => _table.Columns.Any(column => column.Name == name);

    private int Rank(Role role, Column column)
    {
        int preference = role switch
        {
            Role.O2 when UsualNames.SaysWet(column) => _request.O2IsWet == true ? -10 : 10,
            Role.O2 when UsualNames.SaysDry(column) => _request.O2IsWet == true ? 10 : -1,
            Role.Co when column.Unit == Unit.Ppm => -1,
            _ => 0,
        };
        return (2 * UsualNames.Rank(role, column)!.Value) + preference;
    }

    private Column Find(Role role, string name)
    {
        string option = "--" + (role < Role.Time ? Quantity.All[(int)role].Key : role.ToString().ToLowerInvariant());
        Column[] found = [.. _table.Columns.Where(column => column.Name == name.Trim())];
        found = found.Length > 0 ? found : [.. _table.Columns.Where(column => column.IsCalled(name))];
        if (found.Length == 0 && int.TryParse(name.TrimStart('#'), NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            found = [.. _table.Columns.Where(column => column.Index == number - 1)];
        }

        return found switch
        {
            [var column] => column,
            [] => throw new BadInputException($"{option}: {_table.Name} has no column '{name}'. {Listing()}"),
            _ => throw new BadInputException($"{option}: '{name}' fits {Numbered(found)}; give the number."),
        };
    }

    /// <summary>Reads on until every column has shown enough, as a probe may be silent for the first hours.</summary>
    private void TakeSamples(List<Column> columns)
    {
        List<Column> wanting = [.. columns];
        StampText stamps = new();
        using CsvCursor cursor = _table.Open();
        for (long row = 0; wanting.Count > 0 && cursor.Next(); row++)
        {
            foreach (Column column in wanting)
            {
                ReadOnlySpan<char> cell = cursor[column.Index];
                column.See(cell.IsEmpty);
                double number = NumberText.Parse(cell);
                if (number is > -100 and not (0 or 9999) || (row < SamplesMax && (!double.IsNaN(number) || stamps.TryParse(cell, out _))))
                {
                    column.Samples.Add(cell.ToString());
                }
            }

            if (row >= SamplesMax)
            {
                wanting.RemoveAll(static column => column.Samples.Count >= SamplesMax / 2 && (column.Samples.Count >= 2 * SamplesMax || !NumberText.IsNumber(column.Samples[^1]) || NumberText.Parse(column.Samples[^1]) > 0));
            }
        }

        foreach (Column column in columns.Where(column => column.Unit == Unit.None))
        {
            column.Unit = column.Samples.Select(cell => NumberText.UnitOf(cell)).FirstOrDefault(unit => unit != Unit.None);
        }
    }

    private Column? Choose(Quantity quantity, Column[] candidates)
    {
        if (_request.Columns.ContainsKey(quantity.Role))
        {
            return candidates is not [var given] ? null
                : Flaw(quantity, given) is { } flaw ? throw new BadInputException($"{quantity.Option}: column '{given.Name}' {flaw}.")
                : given;
        }

        // "Power" may be in kW or in per cent, and "fuel" a rate or a total.
        candidates = [.. candidates.Where(column => quantity.Role < Role.FuelRate || quantity.Accepted.Contains(column.Unit))];
        Column[] usable = [.. candidates.Where(column => Flaw(quantity, column) == null && (!IsVague(quantity, column) || LooksLikeARoom(column)))];
        if (usable.Length == 0)
        {
            string? why = candidates.Select(column => Flaw(quantity, column) is { } flaw ? $"Column '{column.Name}' {flaw}." : null).FirstOrDefault();
            if (quantity.IsRequired)
            {
                throw new BadInputException($"{_table.Name} has no column for {quantity.Title}; name it with {quantity.Option}. {why} {Listing()}".Replace("  ", " ", StringComparison.Ordinal));
            }

            _notes.AddRange(why == null ? [] : [why + " It is not used."]);
            return null;
        }

        Column[] tied = [.. usable.Where(column => Rank(quantity.Role, column) == Rank(quantity.Role, usable[0]))];
        if (tied.Any(column => !column.Samples.SequenceEqual(tied[0].Samples)))
        {
            string doubt = $"{Numbered(tied)} could each be the {quantity.Title}; choose one with {quantity.Option}.";
            _notes.Add(quantity.Role <= Role.Co ? throw new BadInputException(doubt) : $"Not used: {doubt}");
            return null;
        }

        if (IsVague(quantity, usable[0]))
        {
            _notes.Add($"Column '{usable[0].Name}' reads like a room and is taken for the combustion air. If it is not, give --air.");
        }

        return usable[0];
    }

    private static bool IsVague(Quantity quantity, Column column) => UsualNames.Rank(quantity.Role, column) >= UsualNames.VagueRank;

    private static bool LooksLikeARoom(Column column) =>
        !column.Samples.Exists(cell => Quantity.All[(int)Role.Air].Read(NumberText.Parse(cell), column.Unit) is < 5 or > 40);

    private static string? Flaw(Quantity quantity, Column column) =>
        !quantity.Takes(column.Unit) ? $"is in a unit that cannot be converted to {quantity.UnitName}"
        : column.Samples.Exists(cell => !double.IsNaN(quantity.Read(NumberText.Parse(cell), column.Unit))) ? null
        : column.Samples.Count == 0 ? "holds no numbers"
        : $"holds values such as '{column.Samples[0]}', but none from {Math.Max(quantity.Min, quantity.Role == Role.Co ? 0 : -40)} to {quantity.Max} {quantity.UnitName}";

    /// <summary>O2 and temperatures never reach a thousand, so any mark in them is the decimal mark.</summary>
    private char FindGroupMark()
    {
        char[] marks = _request.DecimalMark is { } given ? [given] : [.. Chosen
            .SelectMany(pair => pair.Value.Samples.Where(cell => pair.Key <= Role.Air || !NumberText.IsAmbiguous(cell)))
            .Select(MarkOf)
            .Where(mark => mark != 0)
            .Distinct()];
        char group = marks switch { ['.'] => ',', [','] => '.', [] when _table.Separator == ',' => ',', _ => '\0' };

        // A CO of 50, 60, 1,200 is grouped, whatever the other columns say.
        List<string> co = Chosen.GetValueOrDefault(Role.Co) is { Unit: not Unit.Percent } column ? column.Samples : [];
        bool contradicted = co.Exists(cell => MarkOf(cell) == 0 && cell != "0")
            && co.Where(cell => MarkOf(cell) != 0).All(cell => NumberText.IsAmbiguous(cell))
            && co.Exists(cell => MarkOf(cell) != 0 && MarkOf(cell) != group);
        return contradicted && _request.DecimalMark == null ? '\0' : group;
    }

    private static char MarkOf(string cell) => cell.LastOrDefault(c => c is '.' or ',');

    private static string Numbered(Column[] columns) => "columns " + string.Join(" and ", columns.Take(5).Select(column => $"{column.Index + 1} '{column.Name}'"));

    private string Listing() =>
        $"Its columns are: {string.Join(", ", _table.Columns.Take(ListedMax).Select(column => column.Name))}{(_table.Columns.Count > ListedMax ? $" and {_table.Columns.Count - ListedMax} more" : "")}.";
}
