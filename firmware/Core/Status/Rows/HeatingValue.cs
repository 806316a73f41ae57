namespace BoilerController;

/// <summary>The heating system around the boiler: ids 60 to 79.</summary>
internal static class HeatingValue
{
    internal const int BufferTopDeciC = 60;

    internal static void Describe(ValueTable table)
    {
        table.Number(BufferTopDeciC, "buffer_top_c", "degC", 1, "Top of the buffer tank");
    }
}
