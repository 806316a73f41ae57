namespace BoilerController.Simulation;

/// <summary>A controller's settings and live values in the terms of the host: names and real numbers.</summary>
internal static class ControllerAccess
{
    internal static readonly ValueTable Values = new();

    private static readonly string[] PhaseNames = Names.Phases();

    internal static Phase CurrentPhase(this Controller controller) => (Phase)controller.Status.Values[BoilerValue.Phase];

    internal static string Name(this Phase phase) => PhaseNames[(int)phase];

    /// <summary>A live value in its unit, or null where it is absent.</summary>
    internal static double? Real(this Status status, int id) =>
        status.Has(id) ? status.Values[id] / (double)DecimalText.ScaleOf(Values.Rows[id]!.Decimals) : null;

    internal static IEnumerable<FaultInfo> Standing(this ActiveFaults faults) => faults.Table.Rows.Where(row => faults.Active[(int)row.Code]);

    /// <summary>Changes a setting with no PIN asked. Returns null, or why it was refused.</summary>
    internal static string? TrySet(this Settings settings, string name, string value)
    {
        SettingInfo? row = settings.Table.Find(name);
        if (row == null)
        {
            return $"there is no setting '{name}'";
        }

        string? refusal = row.Parse(value, out int parsed);
        if (refusal == null)
        {
            settings.Set(row.Id, parsed);
        }

        return refusal;
    }
}
