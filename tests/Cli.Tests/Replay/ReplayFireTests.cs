using System.Text.Json.Nodes;
using BoilerController.Tests;

namespace BoilerController.Cli.Tests;

public class ReplayFireTests
{
    private const string FieldData = "BOILER_FIELD_DATA";

    [Theory]
    [InlineData(7.0, 140)]
    [InlineData(3.0, 200)]
    [InlineData(9.0, 75)]
    [InlineData(16.0, 110)]
    public void AFireThatNeverWaversIsStillAFire(double o2Pct, int flueC) => Assert.Equal(7200, Replay((7200, _ => (o2Pct, flueC))).Number("burning_s"));

    [Fact]
    public void APlateauBetweenTwoRampsIsAFire() =>
        Assert.Equal(0, Replay((300, i => (20 - (i * 13 / 300.0), 140)), (3600, _ => (7, 140)), (300, i => (7 + (i * 13 / 300.0), 140))).LeftOut("probe_frozen"));

    [Theory]
    [InlineData(1.2, 55, 55)]
    [InlineData(0.5, 140, 140)]
    [InlineData(3.0, 80, 70)]
    [InlineData(8.0, 45, 45)]
    [InlineData(8.0, 140, 70)]
    public void AColdProbeIsNoFire(double o2Pct, int fromC, int toC) =>
        Replay((300, _ => (7, 140)), (900, i => (o2Pct, fromC + ((toC - fromC) * i / 900.0)))).AssertUsualFire(1200, 300);

    [Fact]
    public void ALivelyProbeThatSticksIsNoFire() =>
        Replay((300, i => (i % 2 == 0 ? 6.9 : 7.1, 140)), (900, _ => (12, 140))).AssertUsualFire(1200, 300);

    [Fact]
    public void TheSweepOfAProbeThatCoolsOrWarmsIsNoFire()
    {
        JsonNode json = Replay(
            (300, _ => (7, 140)), (60, _ => (20.9, 90)), (60, i => (20 - (i * 0.3), 80)), (600, i => (1.2 + (i % 2 * 0.1), 70)), (15, i => (2 + i, 60)), (60, _ => (20.9, 60)));
        json.AssertUsualFire(1095, 300);
    }

    [Fact]
    public void AShortFireBesideAColdProbeIsNoSweep()
    {
        Replay((300, _ => (1.2, 50)), (60, _ => (7, 140)), (60, _ => (20.9, 90))).AssertUsualFire(420, 60);
        Replay((60, _ => (20.9, 90)), (60, i => (i % 2 == 0 ? 6.9 : 7.1, 140)), (300, _ => (1.2, 50))).AssertUsualFire(420, 60);
    }

    [Fact]
    public void ALogWithoutAFireHasNoFigures()
    {
        JsonNode json = Replay((60, _ => (20.9, 80)), (60, _ => (8, 22)));
        Assert.Equal((0, 120), (json.Number("burning_s"), json.LeftOut("no_fire")));
        Assert.All(["stack_loss_pct", "co_loss_pct", "efficiency_pct"], key => Assert.Null(json[key]));
    }

    [FactWhenSet(FieldData)]
    public void TheLaboratoryLogNeedsNoOptions()
    {
        JsonNode json = Field("fhnw-rich.txt");
        Assert.Equal((2891, 2891), (json.Number("rows"), json.Number("burning_s")));
        Assert.Equal(3.716, json.Number("stack_loss_pct"));
        Assert.Equal(52, json.Number("co_ppm"), 0.5);
    }

    [FactWhenSet(FieldData)]
    public void TheHargassnersColdProbeIsLeftOut()
    {
        JsonNode json = Field("hargassner-nano2.csv");
        Assert.Equal(25_578, json.Number("rows"));
        Assert.InRange(json.Number("stack_loss_pct"), 5.6, 6.8);
        Assert.InRange(json.LeftOut("probe_frozen"), 15_762, 16_200);
    }

    private static JsonNode Field(string name) => Boilerctl.Run("replay", Path.Combine(Environment.GetEnvironmentVariable(FieldData)!, name), "--json").Json;

    private static JsonNode Replay(params (int Seconds, Func<int, (double O2Pct, double FlueC)> At)[] parts) => Replays.Json("time_s,o2,flue,air\n" + string.Concat(
        parts.SelectMany(part => Enumerable.Range(0, part.Seconds).Select(part.At)).Select((row, second) => $"{second},{row.O2Pct:0.0},{row.FlueC:0.0},20\n")));
}
