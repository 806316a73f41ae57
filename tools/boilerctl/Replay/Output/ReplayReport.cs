using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;

namespace BoilerController.Cli.Replay;

/// <summary>The findings as one page that needs no other file. Every value passes the HTML encoder, so a log's text stays text.</summary>
internal static class ReplayReport
{
    private static readonly (int Id, string Place)[] Places =
    [
        (CombustionValue.EfficiencyCentiPct, "Into the water"),
        (CombustionValue.StackLossCentiPct, "Up the chimney"),
        (CombustionValue.SurfaceLossCentiPct, "Through the casing"),
        (CombustionValue.UnburntLossCentiPct, "Unburnt in the ash"),
        (CombustionValue.CoLossCentiPct, "Unburnt as CO"),
    ];

    internal static byte[] Page(Findings findings)
    {
        using StreamReader source = new(typeof(ReplayReport).Assembly.GetManifestResourceStream("replay-report.liquid")!);
        IFluidTemplate template = new FluidParser().Parse(source.ReadToEnd());
        TemplateContext context = new TemplateContext()
            .SetValue("name", findings.Log.Name)
            .SetValue("extent", Wording.Extent(findings))
            .SetValue("columns", Wording.ColumnsUsed(findings.Log))
            .SetValue("figures", findings.Figures.Where(figure => figure.Value != null).Select(figure => Fields(figure.Title, figure)).ToArray())
            .SetValue("bands", Bands(findings))
            .SetValue("sankey_height", Sankey.HeightPx)
            .SetValue("chart", Convert.ToBase64String(ReplayCharts.Picture(findings, svg: true)))
            .SetValue("left_out", Wording.LeftOut(findings).ToArray())
            .SetValue("notes", findings.Log.Notes);
        return Encoding.UTF8.GetBytes(template.Render(context, HtmlEncoder.Create(UnicodeRanges.All)));
    }

    private static Dictionary<string, object> Fields(string title, Figure figure) => new()
    {
        ["title"] = title,
        ["text"] = figure.Text.Replace("degC", "°C", StringComparison.Ordinal),
        ["estimate"] = figure.IsEstimate,
    };

    private static Dictionary<string, object>[] Bands(Findings findings) => findings.BurningS == 0 ? [] :
    [
        .. Sankey.Bands(Places.Select(place => findings.FigureOf(place.Id).Value ?? 0)).Zip(Places, (band, place) =>
            new Dictionary<string, object>(Fields(place.Place, findings.FigureOf(place.Id))) { ["outline"] = band.Outline, ["y"] = band.LabelPx }),
    ];
}
