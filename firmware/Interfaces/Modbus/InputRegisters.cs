namespace BoilerController;

/// <summary>The input registers: first the live values, each at its id, then bits.</summary>
internal static class InputRegisters
{
    /// <summary>In place of a value that there is not, or of its high half.</summary>
    internal const int Absent = 0x8000;

    /// <summary>From here, a bit for each register before: its value is an estimate.</summary>
    internal const int EstimateBits = ValueTable.Capacity;

    /// <summary>From here, a bit for each fault code: the fault is active.</summary>
    internal const int FaultBits = EstimateBits + (ValueTable.Capacity / 16);
    internal const int Count = FaultBits + 4;
}
