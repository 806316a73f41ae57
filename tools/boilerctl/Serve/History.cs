using BoilerController.Simulation;

namespace BoilerController.Cli.Serve;

/// <summary>The last simulated day of the charted values, so that a page opened late has its charts too.</summary>
internal sealed class History
{
    private const int EveryS = 5;
    private const int SpanS = 24 * 3600;

    private static readonly int[] Ids =
    [
        BoilerValue.WaterDeciC, BoilerValue.SetpointDeciC, BoilerValue.ReturnDeciC, BoilerValue.FlueDeciC,
        BoilerValue.O2DryCentiPct, BoilerValue.O2TargetCentiPct, BoilerValue.OutputDeciPct, BoilerValue.FanDeciPct,
    ];

    internal static string[] Columns { get; } = ["time_s", .. Ids.Select(id => ControllerAccess.Values.Rows[id]!.Name), "load_pct"];

    internal Backlog<double?[]> Rows { get; } = new(SpanS / EveryS);

    internal void Sample(Rig rig)
    {
        if (rig.ElapsedMs % (EveryS * 1000) == 0)
        {
            double?[] row = [rig.ElapsedMs / 1000, .. Ids.Select(id => rig.Powered ? rig.Controller.Status.Real(id) : null), Math.Round(Knob.Load.Read(rig.Boiler))];
            Rows.Add(row);
        }
    }
}
