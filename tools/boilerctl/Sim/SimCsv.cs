using BoilerController.Simulation;

namespace BoilerController.Cli.Sim;

/// <summary>Writes a run as CSV while it goes on. No field can hold a comma or a quote, so none is quoted.</summary>
internal sealed class SimCsv : IDisposable
{
    private static readonly ValueInfo[] Shown = [.. ControllerAccess.Values.Rows[..AccountValue.FuelTotalDeciKg].OfType<ValueInfo>()];

    private static readonly (string Name, Func<Boiler, double> Value)[] Truth =
    [
        ("true_o2_dry_pct", boiler => boiler.O2DryPct),
        ("true_co_mg", boiler => boiler.CoMg),
        ("true_water_c", boiler => boiler.WaterC),
        ("true_flue_c", boiler => boiler.FlueC),
        ("true_bed_g", boiler => boiler.BedG),
        ("true_unlit_g", boiler => boiler.UnlitG),
        ("true_fuel_kg", boiler => boiler.FuelKg),
        ("true_burnt_kw", boiler => boiler.LastSecond.BurntKj),
        ("true_delivered_kw", boiler => boiler.LastSecond.DeliveredKj),
        ("true_stack_kw", boiler => boiler.LastSecond.StackKj),
    ];

    private readonly StreamWriter _writer;
    private readonly long _everyMs;

    internal SimCsv(Rig rig, Stream stream, long everyS)
    {
        _writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        _everyMs = everyS * 1000;
        _writer.WriteLine(string.Join(',', ["time_s", .. Shown.Select(row => row.Name), "faults", "estimates", .. Truth.Select(column => column.Name)]));
        rig.SecondPassed += WriteRow;
    }

    public void Dispose() => _writer.Dispose();

    private void WriteRow(Rig rig)
    {
        if (rig.ElapsedMs % _everyMs != 0)
        {
            return;
        }

        Status status = rig.Powered ? rig.Controller.Status : new Status();
        _writer.Write(rig.ElapsedMs / 1000);
        foreach (ValueInfo row in Shown)
        {
            Field(status.Has(row.Id) ? row.Format(status.Values[row.Id]) : "");
        }

        Field(rig.Powered ? string.Join(' ', rig.FaultNames) : "");
        Field(string.Join(' ', Shown.Where(row => status.Qualities[row.Id] == Quality.Estimate).Select(row => row.Name)));
        foreach ((_, Func<Boiler, double> value) in Truth)
        {
            Field($"{value(rig.Boiler):F3}");
        }

        _writer.WriteLine();
    }

    private void Field(string text)
    {
        _writer.Write(',');
        _writer.Write(text);
    }
}
