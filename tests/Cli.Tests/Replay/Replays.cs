using System.Text;
using System.Text.Json.Nodes;

namespace BoilerController.Cli.Tests;

/// <summary>Runs replay on a log given as text.</summary>
internal static class Replays
{
    /// <summary>Siebert's loss at 7 % O2 and 120 K above the air: 120 x (0.7 / 14 + 0.01).</summary>
    internal const double UsualLossPct = 7.2;

    internal static Boilerctl Run(string log, params string[] options) => Run(Encoding.UTF8.GetBytes(log), options);

    internal static Boilerctl Run(byte[] log, params string[] options)
    {
        using TempFolder folder = new();
        File.WriteAllBytes(folder.PathOf("log.csv"), log);
        return Boilerctl.Run(["replay", folder.PathOf("log.csv"), .. options]);
    }

    internal static JsonNode Json(string log, params string[] options) => Run(log, [.. options, "--json"]).Json;

    internal static string Rows(int count, Func<int, string> row) => string.Concat(Enumerable.Range(0, count).Select(i => row(i) + "\n"));

    internal static double Number(this JsonNode json, string key) => (double)json[key]!;

    internal static string Notes(this JsonNode json) => string.Join('\n', json["notes"]!.AsArray().Select(note => (string)note));

    internal static int LeftOut(this JsonNode json, string reason) => (int)json["left_out"]![reason]!;

    internal static bool Estimates(this JsonNode json, string key) => json["estimates"]!.AsArray().Any(name => (string)name == key);

    internal static void AssertUsualFire(this JsonNode json, int rows, double burningS)
    {
        Assert.Equal(rows, json.Number("rows"));
        Assert.Equal(burningS, json.Number("burning_s"), 0.01);
        Assert.Equal(UsualLossPct, json.Number("stack_loss_pct"), 0.005);
    }
}
