using BoilerController.Cli.Plotting;

namespace BoilerController.Cli.Replay;

/// <summary>The log's course over time, gathered for the charts.</summary>
internal sealed class Course(Log log)
{
    private readonly Line _o2 = new("O2, dry", new Trace(), TimeChart.Blue);
    private readonly Line _frozen = new("Probe frozen", new Trace(), TimeChart.Orange);
    private readonly Line _flue = new("Flue gas", new Trace(), TimeChart.Red);
    private readonly Line _water = new("Water", new Trace(), TimeChart.Sky);
    private readonly Line _stack = new("Stack loss, with a fire", new Trace(), TimeChart.Black);
    private readonly Line _co = new("Measured CO", new Trace(), TimeChart.Purple);

    // A few burns weeks apart would each be a hairline.
    private readonly bool _gapsClosed = log.SpanS > 4 * log.LoggedS;
    private double _endS;

    internal void Add(in Row row, CoreFeed core)
    {
        double atS = _gapsClosed ? _endS : row.AtS;
        if (atS > _endS + 1)
        {
            foreach (Line line in (ReadOnlySpan<Line>)[_o2, _frozen, _flue, _water, _stack, _co])
            {
                line.Trace.Add((_endS + atS) / 2, null);
            }
        }

        _endS = atS + row.Seconds;
        if (row.Verdict is Verdict.Damaged or Verdict.TimeMissing)
        {
            return;
        }

        bool fire = row.Verdict == Verdict.Fire;
        _o2.Trace.Add(atS, core.Read(BoilerValue.O2DryCentiPct, 100));
        _frozen.Trace.Add(atS, row.Verdict == Verdict.ProbeFrozen ? row.O2Pct : null);
        _flue.Trace.Add(atS, row.FlueC);
        _water.Trace.Add(atS, row.WaterC);
        _stack.Trace.Add(atS, fire ? core.Read(CombustionValue.StackLossCentiPct, 100) : null);
        _co.Trace.Add(atS, fire ? core.Read(BoilerValue.CoCellPpm, 1) : null);
    }

    /// <summary>SVG if the file's name ends so, and otherwise PNG.</summary>
    internal byte[] Picture(string fileName)
    {
        string title = Terminal.Printable(log.Name)
            + (log.Start is { } start ? $", from {start:yyyy-MM-dd HH:mm}" : "")
            + (log.Timeline.NewestFirst ? ", newest first" : "")
            + (_gapsClosed ? ", without its gaps" : "");
        ChartPanel[] panels = [new("O2, %", _o2, _frozen), new("Temperature, °C", _flue, _water), new("Loss, %", _stack), new("CO, ppm", _co)];
        using MemoryStream bytes = new();
        new TimeChart(title, [.. panels.Where(panel => panel.Lines.Any(line => line.Trace.HasValues)).DefaultIfEmpty(panels[0])]).Write(bytes, fileName);
        return bytes.ToArray();
    }
}
