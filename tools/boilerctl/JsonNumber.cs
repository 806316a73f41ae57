namespace BoilerController.Cli;

internal static class JsonNumber
{
    /// <summary>To three decimals, or null: JSON has no NaN for a mean over nothing.</summary>
    internal static double? Of(double value) => double.IsFinite(value) ? Math.Round(value, 3) : null;
}
