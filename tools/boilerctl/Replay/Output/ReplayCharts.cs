using ScottPlot;
using SkiaSharp;
using Range = System.Range;

namespace BoilerController.Cli.Replay;

/// <summary>The log's course, as panels over one time axis.</summary>
internal static class ReplayCharts
{
    private const int WidthPx = 1100;
    private const int PanelPx = 230;

    private static readonly Color Blue = Color.FromHex("#1f6fb2");
    private static readonly Color Red = Color.FromHex("#c2452d");
    private static readonly Color Ink = Color.FromHex("#444444");

    // The library's own choice can be a serif face.
    private static readonly string Font = SKFontManager.Default.FontFamilies.FirstOrDefault(name => name is "Segoe UI" or "Helvetica" or "DejaVu Sans" or "Liberation Sans") ?? Fonts.Default;

    internal static byte[] Picture(Findings findings, bool svg)
    {
        Plot[] panels = [.. Panels(findings)];
        int heightPx = (panels.Length * PanelPx) + 40;
        using MemoryStream bytes = new();
        if (svg)
        {
            using SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, WidthPx, heightPx), bytes);
            Draw(panels, canvas, heightPx);
        }
        else
        {
            using SKSurface surface = SKSurface.Create(new SKImageInfo(WidthPx, heightPx));
            Draw(panels, surface.Canvas, heightPx);
            using SKImage image = surface.Snapshot();
            using SKData png = image.Encode();
            png.SaveTo(bytes);
        }

        return bytes.ToArray();
    }

    private static void Draw(Plot[] panels, SKCanvas canvas, int heightPx)
    {
        canvas.Clear(SKColors.White);
        for (int i = 0; i < panels.Length; i++)
        {
            using Plot panel = panels[i];
            bool last = i == panels.Length - 1;
            panel.RenderManager.ClearCanvasBeforeEachRender = false;
            panel.Layout.Fixed(new PixelPadding(75, 25, last ? 65 : 25, 35));
            panel.Render(canvas, new PixelRect(0, WidthPx, last ? heightPx : (i + 1) * PanelPx, i * PanelPx));
        }
    }

    private static List<Plot> Panels(Findings findings)
    {
        Trace trace = findings.Trace;
        (double unitS, string unit) = trace.SpanS switch { < 3 * 3600 => (60.0, "Minutes"), < 4 * Clock.DayS => (3600.0, "Hours"), _ => (Clock.DayS, "Days") };
        List<Plot> panels =
        [
            Panel(trace, unitS, "O2, dry, %", (Channel.O2, "", Blue)),
            Panel(trace, unitS, "Temperature, °C", (Channel.Flue, "flue gas", Red), (Channel.Water, "water", Blue)),
            Panel(trace, unitS, "Stack loss, %", (Channel.StackLoss, "", Ink)),
        ];
        if (findings.Log.Has(Role.Co))
        {
            panels.Add(Panel(trace, unitS, "CO, ppm", (Channel.Co, "", Ink)));
        }

        panels[^1].XLabel(unit + (trace.GapsClosed ? " logged, without the gaps"
            : findings.Log.Timeline.NewestFirst ? " before the newest row"
            : findings.Log.Start is { } start ? $" from {start:yyyy-MM-dd HH:mm}"
            : " from the first row"));
        return panels;
    }

    private static Plot Panel(Trace trace, double unitS, string title, params (Channel Channel, string Name, Color Colour)[] lines)
    {
        Plot plot = new();
        double[] times = [.. trace.TimesS.Select(seconds => seconds / unitS)];
        bool explain = lines[0].Channel == Channel.O2;
        Shade(plot, times, trace.Values(Channel.Fire), explain ? "fire" : "", Color.FromHex("#fdf0d5"));
        Shade(plot, times, trace.Values(Channel.Frozen), explain ? "probe frozen" : "", Color.FromHex("#e4e8ec"));
        double top = 1;
        foreach ((Channel channel, string name, Color colour) in lines)
        {
            double[] values = trace.Values(channel);
            string legend = name;
            foreach (Range run in Runs(values, double.IsFinite))
            {
                ScottPlot.Plottables.Scatter line = plot.Add.Scatter(times[run], values[run], colour);
                (line.LineWidth, line.MarkerSize, line.LegendText) = (1.5f, times[run].Length == 1 ? 3 : 0, legend);
                legend = "";
                top = Math.Max(top, values[run].Max());
            }
        }

        plot.YLabel(title);
        plot.Font.Set(Font);

        // Room above the lines for the legend.
        plot.Axes.SetLimits(0, trace.SpanS / unitS, 0, top * 1.3);
        plot.ShowLegend(Alignment.UpperRight, Orientation.Horizontal);
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Legend.Margin = new PixelPadding(3);
        plot.Legend.Padding = new PixelPadding(6, 2);
        return plot;
    }

    private static void Shade(Plot plot, double[] times, double[] shares, string legend, Color colour)
    {
        foreach (Range run in Runs(shares, share => share >= 0.5))
        {
            // The first time is half a slot.
            ScottPlot.Plottables.HorizontalSpan span = plot.Add.HorizontalSpan(times[run][0] - times[0], times[run][^1] + times[0], colour);
            (span.LineWidth, span.LegendText) = (0, legend);
            legend = "";
        }
    }

    private static IEnumerable<Range> Runs(double[] values, Predicate<double> holds)
    {
        for (int start = Array.FindIndex(values, holds), end; start >= 0; start = Array.FindIndex(values, end, holds))
        {
            end = Array.FindIndex(values, start, value => !holds(value)) is >= 0 and int stop ? stop : values.Length;
            yield return start..end;
        }
    }
}
