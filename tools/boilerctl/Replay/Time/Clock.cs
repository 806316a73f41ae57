using System.Globalization;
using System.Text.RegularExpressions;

namespace BoilerController.Cli.Replay;

/// <summary>Finds a log's time stamps and turns each row's into seconds.</summary>
internal sealed class Clock
{
    internal const double DayS = 86_400;

    private static readonly double UnixEpochS = new DateOnly(1970, 1, 1).DayNumber * DayS;
    private static readonly double SpreadsheetEpochS = new DateOnly(1899, 12, 30).DayNumber * DayS;

    private readonly List<string> _notes;
    private readonly char _groupMark;
    private readonly StampText _times = new();
    private readonly StampText _dates = new();
    private readonly bool _isNumber;
    private double _scale = 1;
    private double _epochS;
    private bool _compact;

    internal Clock(LogTable table, ColumnChoice columns, ReplayRequest request, List<string> notes)
    {
        _notes = notes;
        _groupMark = columns.GroupMark;
        bool given = request.Columns.ContainsKey(Role.Time);
        Column[] named = [.. columns.TimeCandidates.Where(column => given || UsualNames.Rank(Role.Time, column) != null)];
        Column[] stamped = [.. columns.TimeCandidates.Where(column => Mostly(column, stamp => stamp.Seconds != null))];
        Time = stamped.FirstOrDefault(column => Mostly(column, stamp => stamp.Day != null)) ?? stamped.FirstOrDefault() ?? named.FirstOrDefault(MostlyNumbers);
        if (Time == null && given && named is [var day] && Mostly(day, stamp => stamp.Day != null))
        {
            // "--time Date", with the time of day in the next column.
            Time = columns.DateCandidates.FirstOrDefault(column => column.Index == day.Index + 1 && Mostly(column, stamp => stamp.Seconds != null));
        }

        if (Time == null)
        {
            if (named.Length > 0 && (given || !named.All(column => Mostly(column, stamp => stamp.Day != null))))
            {
                throw new BadInputException(
                    $"column '{named[0].Name}' holds no times that can be read{FirstCell(table, named[0])}; name another with --time, or give the rows' spacing with --interval.");
            }

            return;
        }

        _isNumber = !stamped.Contains(Time) && MostlyNumbers(Time);
        if (_isNumber)
        {
            FindUnit(Time, request.TimeUnit ?? Time.Unit);
            return;
        }

        bool dated = Mostly(Time, stamp => stamp.Day != null);
        Date = dated ? null : columns.DateCandidates.FirstOrDefault(column => Mostly(column, stamp => stamp is { Day: not null, Seconds: null or 0 }));
        HasDates = dated || Date != null;
        WrapsAtMidnight = !HasDates;
        if (HasDates)
        {
            bool monthFirst = IsMonthFirst(table, Date ?? Time);
            (_times, _dates) = (new StampText(monthFirst), new StampText(monthFirst));
        }
        else if (Time.Samples.TrueForAll(cell => cell.Count(c => c == ':') == 1))
        {
            bool minutes = request.TimeUnit is { } unit ? unit == Unit.Minute : Regex.IsMatch(Time.Label, "(?<!:m?)m(m|in)?:s");
            _scale = minutes ? 1 / 60.0 : 1;
            _notes.AddRange(minutes || request.TimeUnit != null ? [] : [$"Times such as {Time.Samples[0]} are read as hours and minutes. For minutes and seconds give --time-unit min."]);
        }
    }

    /// <summary>Null if the log has no times.</summary>
    internal Column? Time { get; }

    /// <summary>Null unless the date has a column of its own.</summary>
    internal Column? Date { get; }

    /// <summary>Seconds count from 1 January of year 1, not from some start.</summary>
    internal bool HasDates { get; private set; }

    internal bool WrapsAtMidnight { get; private set; }

    /// <summary>The zone of the last stamp read, which <see cref="Read"/> has taken off.</summary>
    internal int OffsetS { get; private set; }

    /// <summary>NaN if the cells hold no time.</summary>
    internal double Read(ReadOnlySpan<char> time, ReadOnlySpan<char> date)
    {
        if (_compact)
        {
            return DateTime.TryParseExact(time, "yyyyMMddHHmmss", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime at) ? at.Ticks / 1e7 : double.NaN;
        }

        if (_isNumber)
        {
            // Fractions of a day are seldom written with digits enough for less than a second.
            double seconds = Math.Round(NumberText.Parse(time, _groupMark) * _scale, _scale == DayS ? 0 : 3);
            return Math.Abs(seconds) < 1e10 ? _epochS + seconds : double.NaN;
        }

        if (!_times.TryParse(time, out Stamp stamp))
        {
            return double.NaN;
        }

        // A spreadsheet writes midnight as the bare date.
        OffsetS = stamp.OffsetS;
        int? day = !HasDates ? 0 : Date == null ? stamp.Day : _dates.TryParse(date, out Stamp dateStamp) ? dateStamp.Day : null;
        double total = (day * DayS) + ((stamp.Seconds ?? 0) * _scale) - OffsetS ?? double.NaN;
        return total < 1e11 ? total : double.NaN;
    }

    private static bool Mostly(Column column, Func<Stamp, bool> test)
    {
        StampText text = new();
        return column.Samples.Count(cell => text.TryParse(cell, out Stamp stamp) && test(stamp)) * 2 > column.Samples.Count;
    }

    private static bool MostlyNumbers(Column column) => column.Samples.Count(cell => NumberText.IsNumber(cell)) * 2 > column.Samples.Count;

    private static string FirstCell(LogTable table, Column column)
    {
        using CsvCursor cursor = table.Open();
        while (cursor.Next() && cursor.Line < 2 * LogTable.HeadLines)
        {
            if (cursor[column.Index] is { Length: < 60 } cell && cell.ContainsAnyInRange('0', '9'))
            {
                return $" (line {cursor.Line} has '{cell}')";
            }
        }

        return "";
    }

    private void FindUnit(Column column, Unit unit)
    {
        double[] values = [.. column.Samples.Select(cell => NumberText.Parse(cell, _groupMark)).Where(double.IsFinite)];
        double size = Timeline.Median(values);
        double step = Timeline.Median(values.Zip(values.Skip(1), (a, b) => Math.Abs(b - a)).Where(difference => difference > 0));
        bool stated = unit >= Unit.Millisecond;
        _compact = !stated && size is > 1.99e13 and < 2.1e13;
        _scale = stated ? Units.Convert(1, unit, Role.Time)
            : size > 1e17 ? 1e-9
            : size > 1e14 ? 1e-6
            : size > 1e11 ? 1e-3
            : (size is > 30_000 and < 70_000 && step < 0.05) || (size < 2 && step < 0.008) ? DayS
            : 1;
        _epochS = _scale == DayS && size > 30_000 ? SpreadsheetEpochS : size * _scale is > 9e8 and < 2.6e9 ? UnixEpochS : 0;
        HasDates = _epochS > 0 || _compact;
        WrapsAtMidnight = _scale == DayS && !HasDates && !stated;
        if (!stated && !HasDates)
        {
            _notes.Add($"Column '{column.Name}' has no unit and is read as {(_scale == DayS ? "fractions of a day" : "seconds")}. If it is not, give --time-unit.");
        }
    }

    /// <summary>01/02/2024 is settled by the first change of date that is one day in one order only, or by a day past the 12th.</summary>
    private bool IsMonthFirst(LogTable table, Column column)
    {
        StampText dayFirst = new();
        StampText monthFirst = new(monthFirst: true);
        (int DayFirst, int MonthFirst)? previous = null;
        string first = "";
        using CsvCursor cursor = table.Open();
        while (cursor.Next())
        {
            ReadOnlySpan<char> cell = cursor[column.Index];
            if (!dayFirst.TryParse(cell, out Stamp one) || !monthFirst.TryParse(cell, out Stamp other) || (one.Day, other.Day) is not (int a, int b) || previous == (a, b))
            {
                continue;
            }

            Match parts = Regex.Match(cell.ToString(), "(?<![0-9:/-])([0-9]{1,2})[/-]([0-9]{1,2})[/-][0-9]+");
            if (!parts.Success || (a == b && parts.Groups[1].Value.TrimStart('0') != parts.Groups[2].Value.TrimStart('0')))
            {
                // Dotted dates start with the day everywhere.
                return parts.Success && int.Parse(parts.Groups[2].Value, CultureInfo.InvariantCulture) > 12;
            }

            if (previous is { } before && (Math.Abs(a - before.DayFirst) == 1) != (Math.Abs(b - before.MonthFirst) == 1))
            {
                return Math.Abs(b - before.MonthFirst) == 1;
            }

            previous = (a, b);
            first = first.Length == 0 && a != b ? parts.Value : first;
        }

        bool american = Time!.Samples[0] is [.., 'M' or 'm'];
        _notes.AddRange(first.Length == 0 ? [] : [$"The date {first} is read with the {(american ? "month" : "day")} first. The other order would change the dates shown, not the losses."]);
        return american;
    }
}
