using System.Text.Json.Nodes;

namespace BoilerController.Cli.Tests;

/// <summary>Lines into `boilerctl cosim`, and its replies.</summary>
internal static class CosimRun
{
    /// <summary>A sound, cold boiler whose fan turns and which is asked for heat.</summary>
    internal const string Cold = """{"dt_ms":0,"flue_c":20,"water_c":20,"return_c":20,"air_c":20,"feeder_c":20,"o2_wet_pct":20.7,"fan_rpm":1900,"demand":true}""";

    internal static JsonNode[] Replies(string[] lines, params string[] options)
    {
        Boilerctl run = Boilerctl.RunWithInput(string.Concat(lines.Select(line => line + "\n")), ["cosim", .. options]);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        JsonNode[] replies = [.. run.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];
        Assert.Equal(lines.Length, replies.Length);
        return replies;
    }

    internal static string[] Steps(int count, double stepMs) => [.. Enumerable.Repeat($$"""{"dt_ms":{{stepMs}}}""", count)];

    internal static string[] Faults(this JsonNode reply) => [.. reply["faults"].AsArray().GetValues<string>()];
}
