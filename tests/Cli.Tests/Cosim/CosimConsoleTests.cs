using System.Text.Json.Nodes;
using static BoilerController.Cli.Tests.CosimRun;

namespace BoilerController.Cli.Tests;

public class CosimConsoleTests
{
    [Theory]
    [InlineData("water.setpoint", "68")]
    [InlineData("fuel.moisture", "12")]
    [InlineData("co.sensor", "on")]
    [InlineData("ui.language", "cs")]
    public void ARigsSettingIsAnsweredWithoutEchoOrPinAndOutlivesTheProcess(string name, string value)
    {
        using TempFolder folder = new();
        string[] options = ["--state", folder.PathOf("flash.bin")];

        Assert.Equal("ok\n", Typed($"set {name} {value}", options));
        Assert.Matches($@"^{value}\b(.*\n)+ok\n$", Typed($"get {name}", options));
    }

    [Theory]
    [InlineData("frobnicate")]
    [InlineData("set water.setpoint 200")]
    [InlineData("set água ☃")]
    public void ARefusalIsOneErrorLine(string line) => Assert.Matches(@"^error: .+\n$", Typed(line));

    [Fact]
    public void ALineIsTypedOnceEvenInAStepOfNoLength()
    {
        JsonNode[] replies = Replies([Cold, """{"dt_ms":0,"console":"status\n"}""", .. Steps(2, 5000)]);

        Assert.Equal("", (string)replies[1]["console"]);
        Assert.EndsWith("\nok\n", (string)replies[2]["console"], StringComparison.Ordinal);
        Assert.Equal("", (string)replies[3]["console"]);
    }

    private static string Typed(string line, params string[] options) =>
        (string)Replies([Cold, new JsonObject { ["dt_ms"] = 5000, ["console"] = line }.ToJsonString()], options)[1]["console"];
}
