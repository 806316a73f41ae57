using System.Text.Json.Nodes;
using BoilerController.Simulation;

namespace BoilerController.Cli.Tests;

public class ConsoleCsvTests
{
    [Theory]
    [InlineData(false, "csv")]
    [InlineData(true, "csv")]
    [InlineData(true, "csv 10")]
    public void ReplayReadsACapturedStreamWithNoOptions(bool interactive, string command)
    {
        Rig rig = new();
        MemoryPort port = new();
        List<double> shownPct = [];
        rig.Attach(firmware => firmware.AttachConsole(port, interactive));
        rig.Run(TimeSpan.FromMinutes(30));
        rig.SecondPassed += _ => shownPct.Add(rig.Value("stack_loss_pct").Value);

        port.SendLine(command);
        rig.Run(TimeSpan.FromMinutes(20));
        port.Send("q"u8);
        rig.Run(TimeSpan.FromSeconds(2));
        JsonNode json = Replays.Json(port.TakeText());

        Assert.Equal(1200, json.Number("burning_s"), 20.0);
        Assert.Equal(shownPct.Average(), json.Number("stack_loss_pct"), 0.05);
    }
}
