using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BoilerController.Cli.Plotting;
using BoilerController.Tests;
using SkiaSharp;

namespace BoilerController.Cli.Tests;

/// <summary>Other people's files that the tool carries.</summary>
public sealed class BundleTests
{
    [Fact]
    public void TheNoticesNameEveryPackageInItsVersion()
    {
        JsonNode restored = JsonNode.Parse(File.ReadAllText(Repository.PathOf("tools/boilerctl/obj/project.assets.json")));
        IEnumerable<string> libraries = restored["targets"]["net10.0"].AsObject()
            .Where(library => (string)library.Value["type"] == "package" && (library.Value["runtime"] ?? library.Value["runtimeTargets"]) != null)
            .Select(library => library.Key);
        IEnumerable<string> downloads = restored["project"]["frameworks"]["net10.0"]["downloadDependencies"].AsArray()
            .Where(package => !((string)package["name"]).StartsWith("Microsoft.", StringComparison.Ordinal))
            .Select(package => $"{package["name"]}/{((string)package["version"]).Split('[', ',')[1]}");

        // A library's native parts for each system share its row.
        string[][] packages = [.. libraries.Concat(downloads).Select(package => Regex.Replace(package, @"^runtime\..*native\.|\.NativeAssets[^/]*", "").Split('/'))];
        string notices = File.ReadAllText(Repository.PathOf("THIRD-PARTY-NOTICES.md"));
        Assert.Contains(packages, package => package[0] == "SkiaSharp");
        Assert.Contains(packages, package => package[0] == "XtermBlazor");
        Assert.All(packages, package => Assert.Matches($@"`{Regex.Escape(package[0])}`[^|]*\| {Regex.Escape(package[1])} \|", notices));
        Assert.All(Regex.Matches(notices, "`(notices/[^`]+)`"), file => Assert.True(File.Exists(Path.Combine(AppContext.BaseDirectory, file.Groups[1].Value)), file.Value));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheChartsFontComesFromTheToolAndHasOurLetters(bool bold)
    {
        string name = ChartFont.Name;
        using SKTypeface face = Assert.IsType<ChartFont>(ScottPlot.Fonts.FontResolvers[0]).CreateTypeface(name, bold, italic: false);
        Assert.Equal(bold, face.IsBold);
        Assert.DoesNotContain((ushort)0, face.GetGlyphs("O₂ °C m³ λ % žluťoučký Größe"));
    }

    [Fact]
    public void EveryTextOfAChartIsInThatFont()
    {
        Trace trace = new();
        trace.Add(60, 1);
        using MemoryStream file = new();
        new TimeChart("Title", new ChartPanel("Axis", new Line("Legend", trace, TimeChart.Red))) { Marks = { (30, "Mark") } }.Write(file, "a.svg");

        MatchCollection texts = Regex.Matches(Encoding.UTF8.GetString(file.ToArray()), "<text ([^>]*)>([^<]*)");
        Assert.Superset(new HashSet<string> { "Title", "Axis", "Legend", "Mark" }, texts.Select(text => text.Groups[2].Value.Trim()).ToHashSet());
        Assert.All(texts, text => Assert.Matches("font-family=\"Inter,[^\"]*sans-serif\"", text.Groups[1].Value));
    }
}
