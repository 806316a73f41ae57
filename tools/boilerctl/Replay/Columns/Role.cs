namespace BoilerController.Cli.Replay;

/// <summary>What a column can be used for. The quantities come first.</summary>
internal enum Role
{
    O2,
    Flue,
    Air,
    Co,
    Water,
    FuelRate,
    Heat,
    Load,
    Time,
    Date,

    // Only in this firmware's own logs.
    Phase,
    Fan,
}

/// <summary>A quantity's option, the units it may come in, and the range outside which a number is a placeholder.</summary>
internal sealed record Quantity(Role Role, string Key, string Title, string UnitName, double Min, double Max, params Unit[] Accepted)
{
    private static readonly Unit[] Degrees = [Unit.Celsius, Unit.Fahrenheit, Unit.Kelvin];

    /// <summary>In the order of <see cref="Replay.Role"/>.</summary>
    internal static readonly Quantity[] All =
    [
        new(Role.O2, "o2", "O2", "%", 0.01, 25, Unit.Percent),
        new(Role.Flue, "flue", "flue gas temperature", "degC", -40, 600, Degrees),
        new(Role.Air, "air", "combustion air temperature", "degC", -40, 80, Degrees),

        // A cell drifts a little below zero in clean gas.
        new(Role.Co, "co", "CO", "ppm", -20, 50_000, Unit.Ppm, Unit.MgPerM3, Unit.Percent),
        new(Role.Water, "water", "boiler water temperature", "degC", 1, 130, Degrees),
        new(Role.FuelRate, "fuel-rate", "fuel rate", "kg/h", 0, 250, Unit.KgPerHour, Unit.GramPerMinute),
        new(Role.Heat, "heat", "heat output", "kW", 0, 900, Unit.Kilowatt, Unit.Watt),
        new(Role.Load, "load", "load", "%", 0, 150, Unit.Percent),
    ];

    internal string Option => "--" + Key;

    internal bool IsRequired => Role is Role.O2 or Role.Flue;

    internal bool Takes(Unit unit) => unit == Unit.None || Accepted.Contains(unit);

    /// <summary>The value in this quantity's unit, or NaN for a placeholder.</summary>
    internal double Read(double number, Unit unit)
    {
        double value = Units.Convert(number, unit, Role);
        return value >= Min && value <= Max && number is not (9999 or 32_767 or 65_535) ? value : double.NaN;
    }
}
