namespace BoilerController;

/// <summary>How far a live value can be trusted.</summary>
internal enum Quality : byte
{
    /// <summary>There is no value: show dashes, null or the Modbus marker.</summary>
    Absent = 0,
    Measured = 1,

    /// <summary>Rests on an assumption, and is marked wherever it is shown.</summary>
    Estimate = 2,
}

/// <summary>The snapshot of live values that the console, the display, Modbus and the accounts read. Indexed by the ids of <see cref="ValueTable"/>.</summary>
internal sealed class Status
{
    /// <summary>Meaningless where the quality is absent.</summary>
    internal readonly int[] Values = new int[ValueTable.Capacity];
    internal readonly Quality[] Qualities = new Quality[ValueTable.Capacity];

    internal bool Has(int id) => Qualities[id] != Quality.Absent;

    internal void Set(int id, int value, Quality quality = Quality.Measured)
    {
        Values[id] = value;
        Qualities[id] = quality;
    }

    internal void Clear(int id) => Qualities[id] = Quality.Absent;
}
