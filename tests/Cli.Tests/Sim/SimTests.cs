using System.Text.Json.Nodes;
using BoilerController.Cli.Plotting;
using BoilerController.Simulation;
using SkiaSharp;

namespace BoilerController.Cli.Tests;

public sealed class SimTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void WithNoArgumentsItLightsTheBoilerAndTellsWhereTheHeatWentInPlainText()
    {
        Boilerctl run = Boilerctl.Run("sim");

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("run (flame-stable)", run.Out, StringComparison.Ordinal);
        Assert.Matches(@"Stack loss +\d\.\d\d +\d\.\d\d", run.Out);
        Assert.Matches(@"Efficiency +~9\d\.\d\d +9\d\.\d\d", run.Out);
        Assert.Matches(@"^[\n -~]+$", run.Out);
    }

    [Fact]
    public void JsonHoldsWhatWasShownBesideTheTruth()
    {
        JsonNode result = Boilerctl.Run("sim", "--json", "--hours", "1", "--direct", "--set", "co.sensor=on").Json;

        Assert.Equal("run", (string)result["phase"]);
        Assert.Equal((double)result["truth"]["stack_loss_pct"], (double)result["stack_loss_pct"], 0.45);
        Assert.Contains("unburnt_loss_pct", result["estimates"].AsArray().GetValues<string>());
        Assert.DoesNotContain("co_loss_pct", result["estimates"].AsArray().GetValues<string>());
    }

    [Fact]
    public void TheSeedDecidesTheRun()
    {
        static string Truth(string seed) => Boilerctl.Run("sim", "--json", "--hours", "0.3", "--seed", seed).Json["truth"].ToJsonString();

        Assert.Equal(Truth("4"), Truth("4"));
        Assert.NotEqual(Truth("4"), Truth("5"));
    }

    [Fact]
    public void ARunWithNoFireHasNoFigures()
    {
        Assert.Null(Boilerctl.Run("sim", "--json", "--hours", "0.001").Json["stack_loss_pct"]);
        Assert.Contains("No fuel was burnt", Boilerctl.Run("sim", "--hours", "0.001", "--plot", _folder.PathOf("a.svg")).Out, StringComparison.Ordinal);
        Assert.EndsWith("</svg>", File.ReadAllText(_folder.PathOf("a.svg")).TrimEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void AScenariosEventsAndFaultsAreTold()
    {
        string account = Boilerctl.Run("sim", "--scenario", "door-open", "--direct", "--hours", "1.7").Out;

        Assert.Matches(@"(?s)1:30:00  \* the door is open.*fault door-open: Close.*fault door-open cleared", account);
    }

    [Fact]
    public void TheListNamesEveryScenario()
    {
        string list = Boilerctl.Run("sim", "--list").Out;

        Assert.All(ScenarioCatalogue.All, scenario => Assert.Contains($"  {scenario.Name} ", list, StringComparison.Ordinal));
    }

    [Fact]
    public void TheCsvHasARowASecondAndThePictureHasItsLines()
    {
        (string csv, string png) = (_folder.PathOf("run.csv"), _folder.PathOf("run.png"));
        Assert.Equal(0, Boilerctl.Run("sim", "--hours", "0,5", "--csv", csv, "--plot", png).ExitCode);

        string[][] rows = [.. File.ReadLines(csv).Select(line => line.Split(','))];
        int loss = Array.IndexOf(rows[0], "stack_loss_pct");
        Assert.Equal(1801, rows.Length);
        Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length));
        Assert.Equal("", rows[1][loss]);
        Assert.Matches(@"^\d\.\d\d$", rows[^1][loss]);
        using SKBitmap picture = SKBitmap.Decode(png);
        Assert.InRange(picture.Pixels.Count(pixel => pixel == SKColor.Parse(TimeChart.Red)), 300, 20_000);
        Assert.Equal(2, Directory.GetFiles(_folder.PathOf("")).Length);
    }

    [Fact]
    public void ReplayReadsTheCsvBack()
    {
        string csv = _folder.PathOf("run.csv");
        JsonNode simulated = Boilerctl.Run("sim", "--hours", "2", "--direct", "--json", "--csv", csv, "--csv-every", "5").Json;
        JsonNode replayed = Boilerctl.Run("replay", csv, "--json").Json;

        Assert.Equal((double)simulated["stack_loss_pct"], (double)replayed["stack_loss_pct"], 0.2);
    }

    [Theory]
    [InlineData("--scenario", "volcano", "cold-start")]
    [InlineData("--hours", "0", "--hours")]
    [InlineData("--hours", "1e9", "8784")]
    [InlineData("--hours", "NaN", "NaN")]
    [InlineData("--seed", "1.5", "--seed")]
    [InlineData("--set", "water.setpoint=200", "85.0")]
    [InlineData("--set", "nonsense", "NAME=VALUE")]
    [InlineData("--csv", "no-such-folder/run.csv", "folder does not exist")]
    [InlineData("--csv", "", "--csv")]
    [InlineData("--plot", "run.pdf", ".png")]
    public void BadInputIsRefusedInOneLine(string option, string value, string named) => Boilerctl.Run("sim", option, value).AssertRefused(named);

    [Fact]
    public void ARefusedRunLeavesAnOlderFileAlone()
    {
        string csv = _folder.PathOf("run.csv");
        File.WriteAllText(csv, "older");
        Boilerctl.Run("sim", "--csv", csv, "--plot", _folder.PathOf("missing/run.png")).AssertRefused("--plot");

        Assert.Equal("older", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.PathOf("")))));
    }

    [Fact]
    public void ALongTraceKeepsItsMeansAndItsGaps()
    {
        Plotting.Trace trace = new();
        for (int second = 0; second < 100_000; second++)
        {
            trace.Add(second, second < 40_000 ? 1 : second < 60_000 ? null : 3);
        }

        Assert.Equal([[1], [3]], trace.Stretches().Select(stretch => stretch.Select(point => point.Value).Distinct().ToArray()));
        Assert.InRange(trace.Stretches().Sum(stretch => stretch.Count), 800, 2048);
    }
}
