using System;

namespace BoilerController;

/// <summary>A row of the table of live values. The id is also its input register, so it is never reused.</summary>
internal sealed class ValueInfo(int id, string name, string unit, int decimals, string help)
{
    internal readonly int Id = id;

    /// <summary>As in JSON and CSV, ending in the unit: "water_c".</summary>
    internal readonly string Name = name;
    internal readonly string Unit = unit;
    internal readonly int Decimals = decimals;
    internal readonly string Help = help;

    /// <summary>Needs 32 bits, and so takes the next register too.</summary>
    internal bool Wide;

    /// <summary>The names of the values 0, 1, 2...; null for a number.</summary>
    internal string[]? Choices;

    internal string Format(int value) => Choices != null ? Choices[value] : DecimalText.Format(value, Decimals);
}

/// <summary>Every live value in <see cref="Status"/>.</summary>
internal sealed class ValueTable
{
    internal const int Capacity = 160;

    /// <summary>By id; null where an id is not in use or is the low half of a wide value.</summary>
    internal readonly ValueInfo?[] Rows = new ValueInfo?[Capacity];

    internal ValueTable()
    {
        BoilerValue.Describe(this);
        CombustionValue.Describe(this);
        HeatingValue.Describe(this);
        AccountValue.Describe(this);
    }

    /// <summary>A value that fits a signed 16-bit register.</summary>
    internal ValueInfo Number(int id, string name, string unit, int decimals, string help)
    {
        if (Rows[id] != null || (id > 0 && Rows[id - 1] is { Wide: true }))
        {
            throw new ArgumentException(name + " reuses an id");
        }

        return Rows[id] = new ValueInfo(id, name, unit, decimals, help);
    }

    internal void Wide(int id, string name, string unit, int decimals, string help) => Number(id, name, unit, decimals, help).Wide = true;

    internal void Choice(int id, string name, string[] choices, string help) => Number(id, name, "", 0, help).Choices = choices;

    internal void Switch(int id, string name, string help) => Choice(id, name, ["off", "on"], help);
}
