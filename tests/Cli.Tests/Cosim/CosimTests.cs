using System.Text.Json.Nodes;
using BoilerController.Simulation;
using static BoilerController.Cli.Tests.CosimRun;

namespace BoilerController.Cli.Tests;

public class CosimTests
{
    [Fact]
    public void AnEmptyObjectIsASecondWithNoReadingsAndNoDemand()
    {
        JsonNode[] replies = Replies(["{}", """{"dt_ms":60000,"unknown":[1]}"""]);
        JsonNode last = replies[1];

        Assert.Equal((1000, 61_000), ((int)replies[0]["t_ms"], (int)last["t_ms"]));
        Assert.Equal((0, false, ""), ((double)last["auger"], (bool)last["igniter"], (string)last["console"]));
        Assert.All(["o2_target_pct", "o2_dry_pct", "stack_loss_pct", "co_loss_pct", "efficiency_pct"], key => Assert.True(last.AsObject().ContainsKey(key) && last[key] == null));
        Assert.Contains("water-sensor", last.Faults());
        Assert.DoesNotContain(last.Faults(), name => name is "limiter-open" or "door-open" or "settings-lost");
    }

    [Theory]
    [InlineData(30)]
    [InlineData(62.5)]
    [InlineData(250)]
    [InlineData(1000)]
    public void HowTimeIsCutIntoStepsChangesNothing(double stepMs)
    {
        JsonNode whole = Replies([Cold, .. Steps(1, 150_000)])[^1];
        JsonNode[] cut = Replies([Cold, .. Steps((int)(150_000 / stepMs), stepMs)]);

        Assert.InRange((double)whole["auger"], 0.1, 0.9);
        Assert.Equal((double)whole["auger"], cut.Skip(1).Average(reply => (double)reply["auger"]), 1e-9);
        whole["auger"] = cut[^1]["auger"].DeepClone();
        Assert.Equal(whole.ToJsonString(), cut[^1].ToJsonString());
    }

    [Theory]
    [InlineData("4294900000")]
    [InlineData("9000000000000")]
    public void TheClocksStartChangesNothing(string uptimeMs)
    {
        string[] lines = [Cold, .. Steps(200, 1000)];

        Assert.Equal(Replies(lines).Select(reply => reply.ToJsonString()), Replies(lines, "--uptime-ms", uptimeMs).Select(reply => reply.ToJsonString()));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("hello", "not JSON")]
    [InlineData("[1]", "object")]
    [InlineData("""{"limiter_ok":false} {}""", "not JSON")]
    [InlineData("""{"limiter_ok":false,"water_c":NaN}""", "not JSON")]
    [InlineData("""{"limiter_ok":false,"water_c":"hot"}""", "water_c")]
    [InlineData("""{"limiter_ok":false,"water_c":1,"water_c":2}""", "water_c")]
    [InlineData("""{"limiter_ok":false,"demand":1}""", "demand")]
    [InlineData("""{"limiter_ok":false,"door_closed":null}""", "door_closed")]
    [InlineData("""{"limiter_ok":false,"dt_ms":-1}""", "dt_ms")]
    [InlineData("""{"limiter_ok":false,"dt_ms":1e300}""", "604800000")]
    [InlineData("""{"limiter_ok":false,"console":5}""", "console")]
    [InlineData("""{"limiter_ok":false,"console":"\ud800"}""", "not JSON")]
    public void ABadLineGetsAnErrorAndChangesNothing(string line, string named)
    {
        JsonNode[] replies = Replies([Cold, line, .. Steps(1, 5000)]);

        Assert.Contains(named, (string)Assert.Single(replies[1].AsObject(), pair => pair.Key == "error").Value, StringComparison.Ordinal);
        Assert.Equal(Replies([Cold, .. Steps(1, 5000)])[^1].ToJsonString(), replies[^1].ToJsonString());
    }

    [Fact]
    public void AnEndlessLineIsRefused() =>
        Assert.Contains("longer", (string)Replies([$$"""{"console":"{{new string('x', 70_000)}}"}"""])[0]["error"], StringComparison.Ordinal);

    /// <summary>The first would wrap to 20 degC in 32 bits, and the second in 16.</summary>
    [Theory]
    [InlineData("429496749.6")]
    [InlineData("6573.6")]
    [InlineData("-1e999")]
    [InlineData("null")]
    public void ANumberNoSensorCanGiveIsAnInvalidReading(string waterC)
    {
        JsonNode[] replies = Replies([Cold, $$"""{"dt_ms":120000,"water_c":{{waterC}}}"""]);

        Assert.Contains("water-sensor", replies[1].Faults());
        Assert.Equal(0, (double)replies[1]["auger"]);
    }

    [Fact]
    public void AnOutsideModelIsLitAndHeldAtItsTarget()
    {
        using OutsideModel model = new(seconds: 2400);
        Assert.Equal(0, Program.Run(["cosim"], new Terminal(model, model.Replies, TextWriter.Null)));

        JsonNode last = model.LastReply;
        Assert.Equal("run", (string)last["phase"]);
        Assert.Equal((double)last["o2_target_pct"], model.Boiler.O2DryPct, 0.5);
        Assert.Equal(model.Boiler.O2DryPct, (double)last["o2_dry_pct"], 0.3);
        Assert.Equal(["co_loss_pct", "efficiency_pct"], last["estimates"].AsArray().GetValues<string>());
    }

    [Theory]
    [InlineData("--uptime-ms", "-1")]
    [InlineData("--set", "water.setpoint=5")]
    [InlineData("--state", "no-such-folder/flash.bin")]
    [InlineData("--state", ".")]
    public void BadOptionsAreRefused(string option, string value) => Boilerctl.Run("cosim", option, value).AssertRefused(option);

    /// <summary>Gives each line only once it has had the reply to the one before, as a rig does.</summary>
    private sealed class OutsideModel(int seconds) : TextReader
    {
        private int _sent;

        internal Boiler Boiler { get; } = new(new BoilerSpec { NoisePct = 0 });

        internal StringWriter Replies { get; } = new();

        internal JsonNode LastReply { get; private set; }

        public override string ReadLine()
        {
            if (_sent > 0)
            {
                Obey(LastReply = JsonNode.Parse(Replies.ToString()));
                Replies.GetStringBuilder().Clear();
            }

            Signals now = Boiler.Signals;
            return _sent++ == seconds ? null : new JsonObject
            {
                ["flue_c"] = now.FlueC,
                ["water_c"] = now.WaterC,
                ["return_c"] = now.ReturnC,
                ["air_c"] = now.AirC,
                ["feeder_c"] = now.FeederC,
                ["o2_wet_pct"] = now.O2WetPct,
                ["fan_rpm"] = now.FanRpm,
                ["demand"] = true,
            }.ToJsonString();
        }

        private void Obey(JsonNode reply)
        {
            int augerMs = (int)Math.Round(1000 * (double)reply["auger"]);
            Outputs outputs = new() { Auger = true, Igniter = (bool)reply["igniter"], Pump = (bool)reply["pump"], FanPermille = (int)(10 * (double)reply["fan_pct"]) };
            Boiler.Advance(augerMs, outputs);
            outputs.Auger = false;
            Boiler.Advance(1000 - augerMs, outputs);
        }
    }
}
