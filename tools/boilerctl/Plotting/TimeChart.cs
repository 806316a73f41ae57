using System.Text;
using ScottPlot;
using ScottPlot.Plottables;
using SkiaSharp;

namespace BoilerController.Cli.Plotting;

/// <summary>A line of a panel. One that has no values is left out, legend and all.</summary>
internal sealed record Line(string Label, Trace Trace, string Colour, bool Dashed = false);

/// <summary>Lines that share a unit, with the axis's label.</summary>
internal sealed record ChartPanel(string Label, params Line[] Lines);

/// <summary>Panels above one another on one time axis, as a picture.</summary>
internal sealed class TimeChart(string title, params ChartPanel[] panels)
{
    // The Okabe-Ito colours, which colour-blind readers can tell apart.
    internal const string Blue = "#0072B2";
    internal const string Sky = "#56B4E9";
    internal const string Red = "#D55E00";
    internal const string Orange = "#E69F00";
    internal const string Green = "#009E73";
    internal const string Purple = "#CC79A7";
    internal const string Black = "#222222";

    private const int WidthPx = 1200;
    private const int PanelPx = 185;
    private const int TitlePx = 44;
    private const int TimeAxisPx = 56;
    private const int LeftPx = 72;
    private const int LegendPx = 225;
    private const int MarginPx = 9;

    /// <summary>Moments to mark with a vertical line.</summary>
    internal List<(double TimeS, string Label)> Marks { get; } = [];

    /// <summary>Refuses a name that promises another format. Call it before any long work.</summary>
    internal static void CheckName(string option, string path)
    {
        if (Path.HasExtension(path) && Path.GetExtension(path).ToUpperInvariant() is not (".PNG" or ".SVG"))
        {
            throw new BadInputException($"{option}: '{path}' must end in .png or .svg.");
        }
    }

    /// <summary>Writes SVG if the file's name ends so, and otherwise PNG.</summary>
    internal void Write(Stream stream, string path)
    {
        int heightPx = TitlePx + (panels.Length * PanelPx) + TimeAxisPx;
        if (path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            using MemoryStream svg = new();
            using (SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, WidthPx, heightPx), svg))
            {
                Render(canvas);
            }

            stream.Write(Encoding.UTF8.GetBytes(ChartFont.WithFallbacks(Encoding.UTF8.GetString(svg.ToArray()))));
            return;
        }

        using SKSurface surface = SKSurface.Create(new SKImageInfo(WidthPx, heightPx));
        Render(surface.Canvas);
        using SKImage picture = surface.Snapshot();
        using SKData png = picture.Encode();
        png.SaveTo(stream);
    }

    private static (double Seconds, string Name) UnitFor(double endS) =>
        endS <= 2 * 3600 ? (60, "minutes") : endS <= 72 * 3600 ? (3600, "hours") : (86_400, "days");

    private static void AddLine(Plot plot, Line line, double unitS)
    {
        string label = line.Label;
        foreach (List<(double TimeS, double Value)> stretch in line.Trace.Stretches())
        {
            Scatter drawn = plot.Add.Scatter(stretch.ConvertAll(point => new Coordinates(point.TimeS / unitS, point.Value)), Color.FromHex(line.Colour));
            drawn.MarkerSize = stretch.Count == 1 ? 3 : 0;
            drawn.LineWidth = 1.6f;
            drawn.LinePattern = line.Dashed ? LinePattern.DenselyDashed : LinePattern.Solid;
            drawn.LegendText = label;
            label = "";
        }
    }

    private void Render(SKCanvas canvas)
    {
        canvas.Clear(SKColors.White);
        double endS = Math.Max(1, panels.SelectMany(panel => panel.Lines).Max(line => line.Trace.EndS));
        int topPx = 0;
        foreach ((int index, ChartPanel panel) in panels.Index())
        {
            (bool first, bool last) = (index == 0, index == panels.Length - 1);
            int bottomPx = topPx + PanelPx + (first ? TitlePx : 0) + (last ? TimeAxisPx : 0);
            using Plot plot = Draw(panel, endS, first, last);
            plot.RenderManager.ClearCanvasBeforeEachRender = false;
            canvas.Save();
            canvas.Translate(0, topPx);
            plot.Render(canvas, WidthPx, bottomPx - topPx);
            canvas.RestoreToCount(1);
            topPx = bottomPx;
        }
    }

    private Plot Draw(ChartPanel panel, double endS, bool first, bool last)
    {
        (double unitS, string unitName) = UnitFor(endS);
        Plot plot = new();
        foreach (Line line in panel.Lines)
        {
            AddLine(plot, line, unitS);
        }

        plot.Axes.Margins(0, 0, 0.08, first && Marks.Count > 0 ? 0.3 : 0.08);
        plot.Axes.Bottom.TickGenerator = new ScottPlot.TickGenerators.NumericAutomatic { TargetTickCount = 10 };
        plot.Axes.SetLimitsX(0, endS / unitS);
        foreach ((double timeS, string label) in Marks)
        {
            plot.Add.VerticalLine(timeS / unitS, 1, Colors.Gray, LinePattern.Dotted);
            if (first)
            {
                Text text = plot.Add.Text(" " + label + " ", timeS / unitS, plot.Axes.GetLimits().Top);
                text.LabelAlignment = timeS < 0.7 * endS ? Alignment.UpperLeft : Alignment.UpperRight;
                text.LabelFontName = ChartFont.Name;
                text.LabelFontSize = 12;
                text.OffsetY = 3;
                text.LabelFontColor = Colors.DimGray;
            }
        }

        plot.Title(first ? title : "", 17);
        plot.YLabel(panel.Label, 13);
        plot.XLabel(last ? "Time, " + unitName : "", 13);
        plot.Axes.Bottom.TickLabelStyle.IsVisible = last;
        plot.Legend.FontSize = 13;
        plot.Legend.OutlineWidth = 0;
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.ShowLegend(Edge.Right);
        plot.Layout.Fixed(new PixelPadding(LeftPx, LegendPx, MarginPx + (last ? TimeAxisPx : 0), MarginPx + (first ? TitlePx : 0)));
        plot.Font.Set(ChartFont.Name);
        return plot;
    }
}
