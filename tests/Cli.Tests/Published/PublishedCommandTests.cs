using System.CommandLine;
using System.Text.Json.Nodes;
using BoilerController.Cli.Cosim;
using BoilerController.Simulation;

namespace BoilerController.Cli.Tests;

public class PublishedCommandTests
{
    private static readonly RootCommand Root = Program.CreateRoot(new Terminal(TextReader.Null, TextWriter.Null, TextWriter.Null));

    // Together they reach every key that depends on an option.
    private static readonly string[] Calculations =
    [
        "losses --flue 145 --air 15 --o2 4.8 --co-ppm 100 --unburnt 0.2 --radiation 1 --fuel-rate 5",
        "losses --method en13240 --flue 210 --air 22 --o2 9.5 --co-mg 130 --ash-carbon 22",
        "losses --method csn070305 --flue 160 --air 20 --o2 9 --residue 15:80:500 40:20",
        "direct --output 26 --fuel-rate 5.4 --condensate 1.8",
        "fuel --o2 8",
        "emissions --o2 8.7 --co-ppm 67 --nox-ppm 90 --ogc-mg 5 --dust-mg 35",
        "ecodesign --output 25 7.5 --fuel-rate 5.7 1.72 --electric 0.09 0.04 --standby 0.004 --co 40 210",
        "utilisation --part-load 84 88 89 90 91",
        "utilisation --efficiency 90 --hours 5000 --full-load-hours 1500 --standby-loss 1",
        "annual --heat-gj 80 --efficiency 82 --price 330",
    ];

    [Fact]
    public void CommandsAndFlagsKeepTheirNames() => PublishedList.AssertKept(
        "boilerctl",
        [
            .. Commands(Root).SelectMany(each => each.Command.Options.SelectMany(Spellings).Select(flag => $"{each.Path} {flag}").Prepend(each.Path)),
            .. ScenarioCatalogue.All.Select(scenario => $"sim --scenario {scenario.Name}"),
        ]);

    [Fact]
    public void JsonKeepsItsKeys()
    {
        using TempFolder folder = new();
        string log = folder.PathOf("log.csv");
        List<(string Command, JsonNode Json)> results =
        [
            ("sim", Boilerctl.Run("sim", "--direct", "--hours", "1", "--csv", log, "--csv-every", "10", "--json").Json),
            ("sim", Boilerctl.Run("sim", "--list", "--json").Json),
            ("bench", Boilerctl.Run("bench", "--burns", "1", "--season-days", "1", "--json").Json),
            ("replay", Boilerctl.Run("replay", log, "--json").Json),
            ("replay", Replays.Json(WastefulLog(), "--interval", "60")),
            .. Calculations.Select(line => line.Split(' ')).Select(words => ($"calc {words[0]}", Boilerctl.Run(["calc", .. words, "--json"]).Json)),
        ];

        Assert.Equal(
            Commands(Root).Where(each => each.Command.Options.Any(option => option.Name == "--json")).Select(each => each.Path).Order(),
            results.Select(result => result.Command).Distinct().Order());
        PublishedList.AssertKept("json-keys", results.SelectMany(result => Keys(result.Json, result.Command + " ")));
    }

    [Fact]
    public void CosimKeepsItsKeys()
    {
        // Unknown keys are ignored, so a key that refuses a wrong type is one that is read.
        JsonNode[] refusals = CosimRun.Replies([.. StepRequest.Keys.Select(key => $$"""{"{{key}}":[]}""")]);
        Assert.All(refusals, reply => Assert.NotNull(reply["error"]));

        PublishedList.AssertKept(
            "cosim-keys",
            [.. StepRequest.Keys.Select(key => "in ." + key), .. CosimRun.Replies([CosimRun.Cold, "?"]).SelectMany(reply => Keys(reply, "out "))]);
    }

    /// <summary>Has every column, and so much air that there is advice.</summary>
    private static string WastefulLog() =>
        "o2_dry_pct,flue_c,air_c,co_ppm,water_c,fuel kg/h,heat kW,load %\n" + Replays.Rows(1440, _ => "13,140,20,100,70,5,20,80");

    private static IEnumerable<(string Path, Command Command)> Commands(Command parent, string prefix = "") =>
        parent.Subcommands.SelectMany(command => Commands(command, $"{prefix}{command.Name} ").Prepend((prefix + command.Name, command)));

    private static IEnumerable<string> Spellings(Option option) =>
    [
        option.Name, .. option.Aliases,

        // In the help, words to choose from are in lower case, and placeholders in capitals.
        .. (option.HelpName ?? "").Split('|').Where(word => word.Any(char.IsLower)).Select(word => $"{option.Name} {word}"),
    ];

    private static IEnumerable<string> Keys(JsonNode? node, string path) => node switch
    {
        JsonObject members => members.SelectMany(member => Keys(member.Value, $"{path}.{member.Key}").Prepend($"{path}.{member.Key}")),
        JsonArray items => items.SelectMany(item => Keys(item, path + "[]")),
        _ => [],
    };
}
