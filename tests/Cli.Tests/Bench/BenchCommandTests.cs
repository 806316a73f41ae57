using System.Text.Json.Nodes;

namespace BoilerController.Cli.Tests;

public class BenchCommandTests
{
    [Fact]
    public void TheReportAndTheJsonTellTheSameFigures()
    {
        string[] args = ["bench", "--burns", "1", "--seed", "4", "--season-days", "1"];

        JsonNode json = Boilerctl.Run([.. args, "--json"]).Json;
        string report = Boilerctl.Run(args).Out;

        double ours = (double)json["controllers"]["ours"]["o2_rms_pct"];
        Assert.InRange(ours, 0.1, (double)json["controllers"]["fixed_curve"]["o2_rms_pct"]);
        Assert.Equal(ours / (double)json["controllers"]["pi"]["o2_rms_pct"], (double)json["o2_ratio"], 0.01);
        Assert.Contains($"{ours:F3}", report, StringComparison.Ordinal);
        Assert.Contains($"l buffer {json["season"]["starts_with_buffer"]}\n", report, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001b', report);
    }

    [Theory]
    [InlineData("--burns", "0")]
    [InlineData("--burns", "1000000")]
    [InlineData("--season-days", "400")]
    [InlineData("--seed", "x")]
    public void ABadNumberIsRefused(string option, string value) => Boilerctl.Run("bench", option, value).AssertRefused(option, value);
}
