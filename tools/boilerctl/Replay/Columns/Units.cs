namespace BoilerController.Cli.Replay;

internal enum Unit
{
    None,

    /// <summary>A unit that nothing here can be converted from, such as mV or mg/kWh.</summary>
    Foreign,
    Percent,
    Ppm,
    MgPerM3,
    Celsius,
    Fahrenheit,
    Kelvin,
    Kilowatt,
    Watt,
    KgPerHour,
    GramPerMinute,
    Millisecond,
    Second,
    Minute,
    Hour,
    Day,
}

/// <summary>The spellings of units, and their conversion to the one unit used for each quantity.</summary>
internal static class Units
{
    private const double CoMgPerPpm = 1.25;

    private static readonly Dictionary<string, Unit>.AlternateLookup<ReadOnlySpan<char>> Spellings = new (Unit Unit, string Names)[]
    {
        (Unit.Percent, "% vol% %vol %obj obj% %v/v pct percent prozent proc"),
        (Unit.Ppm, "ppm ppmv vppm"),
        (Unit.MgPerM3, "mg mg/m mg/m3 mg/nm mg/nm3 mg/m3n mg/mn3 mgm3 mgnm3"),
        (Unit.Celsius, "c degc gradc celsius oc stc"),
        (Unit.Fahrenheit, "f degf fahrenheit"),
        (Unit.Kelvin, "k kelvin"),
        (Unit.Kilowatt, "kw"),
        (Unit.Watt, "w"),
        (Unit.KgPerHour, "kg/h kgh kg/hod"),
        (Unit.GramPerMinute, "g/min"),
        (Unit.Millisecond, "ms msec millis milliseconds"),
        (Unit.Second, "s sec secs sek seconds sekunden sekundy"),
        (Unit.Minute, "min mins minute minutes minuten minuty"),
        (Unit.Hour, "h hr hrs hour hours std stunden hod hodiny"),
        (Unit.Day, "d day days tage dny"),
        (Unit.Foreign, "mv v ma pa hpa mbar bar rpm m/s m3/h l/h l/min kg g/h kg/min kwh mg/kwh mg/mj g/gj g/m3 ppb"),
    }
        .SelectMany(row => row.Names.Split(' ').Select(name => KeyValuePair.Create(name, row.Unit)))
        .ToDictionary(StringComparer.Ordinal)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The unit that the whole text spells, whatever its brackets, dots and degree sign have become.</summary>
    internal static Unit Of(ReadOnlySpan<char> text)
    {
        Span<char> key = stackalloc char[16];
        int length = 0;
        foreach (char c in text)
        {
            if (length == key.Length)
            {
                return Unit.None;
            }

            if (char.IsAsciiLetterOrDigit(c) || c is '%' or '/' or '℃' or '℉')
            {
                key[length++] = c switch { '℃' => 'c', '℉' => 'f', _ => char.ToLowerInvariant(c) };
            }
        }

        return Spellings.TryGetValue(key[..length], out Unit unit) ? unit : Unit.None;
    }

    /// <summary>To degC, per cent of O2 or load, ppm of CO, kW, kg/h or seconds.</summary>
    internal static double Convert(double value, Unit unit, Role role) => unit switch
    {
        Unit.Fahrenheit => (value - 32) / 1.8,
        Unit.Kelvin => value - 273.15,
        Unit.Percent when role == Role.Co => value * 10_000,
        Unit.MgPerM3 => value / CoMgPerPpm,
        Unit.Watt or Unit.Millisecond => value / 1000,
        Unit.GramPerMinute => value * 0.06,
        Unit.Minute => value * 60,
        Unit.Hour => value * 3600,
        Unit.Day => value * 86_400,
        _ => value,
    };
}
