using System.Text.RegularExpressions;

namespace BoilerController.Cli.Tests;

public sealed class ReplayOutputTests : IDisposable
{
    private const string Log = "time_s,o2,flue,air\n0,7,140,20\n1,7,140,20\n2,,140,20\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TheTerminalShowsFiguresEstimatesAndWhatWasLeftOut()
    {
        string text = Replays.Run(Log).Out;
        Assert.Matches(@"Stack loss +7\.20 %\n", text);
        Assert.Matches("Efficiency .* estimate\n", text);
        Assert.Contains("1 row, the first in line 4: O2 missing", text, StringComparison.Ordinal);
    }

    [Fact]
    public void SettingsReachTheFormulas() => Assert.Equal(
        5.75,
        Replays.Json(Log).Number("efficiency_pct") - Replays.Json(Log, "--set", "fuel.ash=black").Number("efficiency_pct"),
        0.001);

    [Theory]
    [InlineData("--set", "fuel.moisture=90", "fuel.moisture")]
    [InlineData("--set", "moisture=9", "fuel.moisture")]
    [InlineData("--set", "fuel.moisture", "NAME=VALUE")]
    [InlineData("--air", "500", "'500'")]
    [InlineData("--flue", "o2", "both")]
    [InlineData("--o2-basis", "damp", "dry, wet")]
    [InlineData("--interval", "0", "--interval")]
    [InlineData("--encoding", "runes", "runes")]
    [InlineData("--plot", "chart.doc", ".png")]
    [InlineData("--report", "no/such/folder.html", "folder")]
    public void ABadOptionIsRefusedByName(string option, string value, string named) => Replays.Run(Log, option, value).AssertRefused(named);

    [Fact]
    public void AMissingFileOrAFolderIsRefused()
    {
        Boilerctl.Run("replay", _folder.PathOf("absent.csv")).AssertRefused("absent.csv");
        Boilerctl.Run("replay", _folder.PathOf("")).AssertRefused("folder");
    }

    [Fact]
    public void TheLogIsNeverOverwritten()
    {
        string path = _folder.PathOf("log.html");
        File.WriteAllText(path, Log);
        Boilerctl.Run("replay", path, "--report", path).AssertRefused("the log itself");
        Assert.Equal(Log, File.ReadAllText(path));
    }

    [Fact]
    public void ThePlotIsAPngEvenOfOneRowWithoutAFire()
    {
        Assert.Equal(0, Replays.Run("o2,flue\n20.9,30\n", "--plot", _folder.PathOf("chart.png")).ExitCode);
        Assert.Equal("PNG"u8, File.ReadAllBytes(_folder.PathOf("chart.png")).AsSpan(1, 3));
    }

    [Fact]
    public void TheReportStandsAloneAndALogsTextStaysText()
    {
        const string Name = "<b>[red]{{ 1 }}&";
        Boilerctl run = Replays.Run($"time_s,{Name},flue\n0,7,140\n1,7,140\n", "--o2", Name, "--report", _folder.PathOf("page.html"));
        string page = File.ReadAllText(_folder.PathOf("page.html"));
        Assert.Contains(Name, run.Out, StringComparison.Ordinal);
        Assert.Contains("&lt;b&gt;[red]{{ 1 }}&amp;", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>", page, StringComparison.Ordinal);
        Assert.Matches("Up the chimney <[^>]*>7.20 %", page);
        Assert.Equal(5, Regex.Count(page, "<path "));
        Assert.DoesNotMatch("(src|href)=\"(?!data:)", page);
    }
}
