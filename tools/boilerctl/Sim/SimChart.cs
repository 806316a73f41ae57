using BoilerController.Cli.Plotting;
using BoilerController.Simulation;

namespace BoilerController.Cli.Sim;

/// <summary>Gathers the traces of a run, and lays out its picture.</summary>
internal sealed class SimChart
{
    private const int MarksMax = 12;

    private readonly SimRecord _record;
    private readonly List<(Trace Trace, Func<Rig, double?> Value)> _sources = [];
    private readonly ChartPanel[] _panels;

    internal SimChart(SimRecord record)
    {
        _record = record;
        _panels =
        [
            new(
                "Temperature, °C",
                new("Flue gas", Follow(rig => rig.Boiler.FlueC), TimeChart.Red),
                new("Water", Follow(rig => rig.Boiler.WaterC), TimeChart.Blue),
                new("Setpoint", Shown(BoilerValue.SetpointDeciC), TimeChart.Black, Dashed: true)),
            new(
                "O2 in dry gas, %",
                new("O2, true", Follow(rig => rig.Boiler.O2DryPct), TimeChart.Sky),
                new("Target", Shown(BoilerValue.O2TargetCentiPct), TimeChart.Black, Dashed: true)),
            new(
                "Burner, %",
                new("Fan", Follow(rig => rig.Driven.FanPermille / 10.0), TimeChart.Green),
                new("Auger", Shown(BoilerValue.AugerDeciPct), TimeChart.Orange),
                new("Heat taken, of rated", Follow(rig => 100 * rig.Boiler.LastSecond.DeliveredKj / rig.Boiler.Spec.RatedKw), TimeChart.Purple)),
            new(
                "Losses in run, %",
                new("All losses, estimate", InRun(status => 100 - status.Real(CombustionValue.EfficiencyCentiPct)), TimeChart.Orange),
                new("Stack loss", InRun(status => status.Real(CombustionValue.StackLossCentiPct)), TimeChart.Red),
                new("CO loss", InRun(status => CoLoss(status, Quality.Measured)), TimeChart.Blue),
                new("CO loss, estimate", InRun(status => CoLoss(status, Quality.Estimate)), TimeChart.Sky)),
        ];
        record.Rig.SecondPassed += Sample;
    }

    internal TimeChart Build()
    {
        TimeChart chart = new($"Simulation: {_record.Scenario.Description}", _panels);
        chart.Marks.AddRange(_record.Timeline.Entries.Where(entry => entry.Kind == EntryKind.Event).Take(MarksMax).Select(entry => (entry.Time.TotalSeconds, entry.Name)));
        return chart;
    }

    private static double? CoLoss(Status status, Quality quality) =>
        status.Qualities[CombustionValue.CoLossCentiPct] == quality ? status.Real(CombustionValue.CoLossCentiPct) : null;

    private Trace Shown(int id) => Follow(rig => rig.Powered ? rig.Controller.Status.Real(id) : null);

    /// <summary>A fire that is starting or dying has losses so large that they would flatten the rest.</summary>
    private Trace InRun(Func<Status, double?> value) => Follow(rig => rig.Powered && rig.Phase == Phase.Run ? value(rig.Controller.Status) : null);

    private Trace Follow(Func<Rig, double?> value)
    {
        _sources.Add((new Trace(), value));
        return _sources[^1].Trace;
    }

    private void Sample(Rig rig)
    {
        foreach ((Trace trace, Func<Rig, double?> value) in _sources)
        {
            trace.Add(rig.ElapsedMs / 1000.0, value(rig));
        }
    }
}
