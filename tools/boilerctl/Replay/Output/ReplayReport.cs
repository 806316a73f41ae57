using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;

namespace BoilerController.Cli.Replay;

/// <summary>The findings as one page that needs no other file. Every value passes the HTML encoder, so a log's text stays text.</summary>
internal static class ReplayReport
{
    internal static byte[] Page(Findings findings)
    {
        using StreamReader source = new(typeof(ReplayReport).Assembly.GetManifestResourceStream("replay-report.liquid")!);
        IFluidTemplate template = new FluidParser().Parse(source.ReadToEnd());
        Dictionary<string, object>[] bands = Bands(findings);
        TemplateContext context = new TemplateContext()
            .SetValue("name", findings.Log.Name)
            .SetValue("extent", Wording.Extent(findings))
            .SetValue("columns", Wording.ColumnsUsed(findings.Log))
            .SetValue("figures", findings.Figures.Where(figure => figure.Value != null).Select(figure => Fields(figure.Title, figure.Text, figure.IsEstimate)).ToArray())
            .SetValue("bands", bands)
            .SetValue("sankey_height", Sankey.HeightPx(bands.Length))
            .SetValue("advice", AccountLines.Advice(findings).Select(sentence => sentence.Replace("degC", "°C", StringComparison.Ordinal)).ToArray())
            .SetValue("counts", AccountLines.Counts(findings.Books).Select(line => Fields(line.Title, line.Text)).ToArray())
            .SetValue("flow", AccountLines.Flow(findings.Books)
                .Select(line => new[] { line.Title, $"{line.Kwh:0.0} kWh", $"{line.SharePct:0.00} %", $"{line.Cost:0.00} {findings.Books.Currency}" }).ToArray())
            .SetValue("chart", Convert.ToBase64String(findings.Course.Picture("course.svg")))
            .SetValue("left_out", Wording.LeftOut(findings).ToArray())
            .SetValue("notes", findings.Log.Notes);
        return Encoding.UTF8.GetBytes(template.Render(context, HtmlEncoder.Create(UnicodeRanges.All)));
    }

    private static Dictionary<string, object> Fields(string title, string text, bool estimate = false) => new()
    {
        ["title"] = title,
        ["text"] = text.Replace("degC", "°C", StringComparison.Ordinal),
        ["estimate"] = estimate,
    };

    /// <summary>From the accounts where there are amounts, and otherwise from the means over the time with a fire.</summary>
    private static Dictionary<string, object>[] Bands(Findings findings)
    {
        (string Title, double SharePct, bool Estimate)[] shares = findings.Books.HasAmounts
            ? [.. AccountLines.Flow(findings.Books).Skip(1).Where(line => line.SharePct > 0).Select(line => (line.Title, line.SharePct, false))]
            : [.. from place in AccountLines.Places
                  where place.LiveId != null && findings.BurningS > 0
                  let figure = findings.FigureOf(place.LiveId!.Value)
                  select (place.Title, figure.Value ?? 0, figure.IsEstimate)];
        return [.. Sankey.Bands(shares.Select(share => share.SharePct)).Zip(shares, (band, share) =>
            new Dictionary<string, object>(Fields(share.Title, $"{share.SharePct:0.00} %", share.Estimate))
            {
                ["outline"] = band.Outline,
                ["y"] = band.LabelPx,
                ["useful"] = share.Title == AccountLines.Places[0].Title,
            })];
    }
}
