using System;

namespace BoilerController;

/// <summary>A row of the table of live values. The id is also its input register, so it is never reused.</summary>
internal sealed class ValueInfo(int id, string name, object words, int decimals, bool wide, string help)
{
    /// <summary>As in JSON and CSV, ending in the unit: "water_c".</summary>
    internal readonly string Name = name;
    internal readonly string Help = help;

    // Every field takes a whole heap block on the device, so the numbers share one, and so do a unit and a choice's names.
    private readonly int _numbers = (id << 3) | (wide ? 4 : 0) | decimals;

    internal int Id => _numbers >> 3;

    internal int Decimals => _numbers & 3;

    /// <summary>Needs 32 bits, and so takes the next register too.</summary>
    internal bool Wide => (_numbers & 4) != 0;

    internal string Unit => words as string ?? "";

    /// <summary>The names of the values 0, 1, 2...; null for a number.</summary>
    internal string[]? Choices => words as string[];

    internal string Format(int value) => Choices != null ? Choices[value] : DecimalText.Format(value, Decimals);
}

/// <summary>Every live value in <see cref="Status"/>.</summary>
internal sealed class ValueTable
{
    internal const int Capacity = 160;

    /// <summary>By id; null where an id is not in use or is the low half of a wide value.</summary>
    internal readonly ValueInfo?[] Rows = new ValueInfo?[Capacity];

    private readonly string[] _offOn = ["off", "on"];

    internal ValueTable()
    {
        BoilerValue.Describe(this);
        CombustionValue.Describe(this);
        HeatingValue.Describe(this);
        AccountValue.Describe(this);
    }

    /// <summary>A value that fits a signed 16-bit register.</summary>
    internal void Number(int id, string name, string unit, int decimals, string help) => Add(new ValueInfo(id, name, unit, decimals, wide: false, help));

    internal void Wide(int id, string name, string unit, int decimals, string help) => Add(new ValueInfo(id, name, unit, decimals, wide: true, help));

    internal void Choice(int id, string name, string[] choices, string help) => Add(new ValueInfo(id, name, choices, 0, wide: false, help));

    internal void Switch(int id, string name, string help) => Choice(id, name, _offOn, help);

    private void Add(ValueInfo row)
    {
        int id = row.Id;
        Rows[id] = Rows[id] == null && (id == 0 || Rows[id - 1] is not { Wide: true }) ? row : throw new ArgumentException(row.Name + " reuses an id");
    }
}
