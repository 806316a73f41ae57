using System.Numerics;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using BoilerController.Tests;

namespace BoilerController.Drivers.Tests.Hardware;

public class PinMapTests
{
    private static readonly Dictionary<string, int> Pins = Constants("PinMap.cs");
    private static readonly Dictionary<string, int> Selects = Constants("ChipSelect.cs");

    [Fact]
    public void NoPinOrDecoderOutputHasTwoUses()
    {
        Assert.Distinct(Pins.Values);
        Assert.Distinct(Selects.Values);
    }

    [Fact]
    public void NoSignalIsOnAForbiddenPin()
    {
        int[] strapping = [0, 3, 45, 46];
        int[] usbAndDebugger = [19, 20, 43, 44];
        IEnumerable<int> absentOrFlash = Enumerable.Range(22, 13);

        Assert.All(Pins.Values, pin => Assert.InRange(pin, 0, 48));
        Assert.Empty(Pins.Values.Intersect([.. strapping, .. usbAndDebugger, .. absentOrFlash]));
    }

    [Fact]
    public void TheModuleLeavesTheOctalPsramPinsFree() =>
        Assert.Matches(@"\| U1 \|.*ESP32-S3-WROOM-1-N\d+R2 ", Read("hardware/bill-of-materials.md"));

    [Fact]
    public void OneStuckAddressLineCannotArmTheLatch() =>
        Assert.All(
            Selects.Where(select => select.Key != "LatchArm"),
            select => Assert.InRange(BitOperations.PopCount((uint)(select.Value ^ Selects["LatchArm"])), 2, 4));

    [Fact]
    public void ThePageListsTheCodesPinsAndDecoderOutputs()
    {
        string page = Read("hardware/pin-map.md");

        Assert.Equal(Pins, Pairs(page, @"\| (?<number>\d+) \| `(?<name>\w+)`"));
        Assert.Equal(Selects, Pairs(page, @"\| Y(?<number>\d+) \| `(?<name>\w+)`"));
    }

    [Fact]
    public void TheDiagramsShowTheCodesPins()
    {
        const string Label = @"GPIO(?<number>\d+) (?<name>\w+)";
        Dictionary<string, int> chain = Pairs(Read("hardware/safety-chain.svg"), Label);

        Assert.Equal(Pins, Pairs(Read("hardware/wiring.svg"), Label));
        Assert.NotEmpty(chain);
        Assert.Empty(chain.Except(Pins));
    }

    [Theory]
    [InlineData("wiring")]
    [InlineData("safety-chain")]
    public void EachDiagramHasTheLabelsOfItsSource(string name)
    {
        string source = Read($"hardware/{name}.dot");
        IEnumerable<string> labels = Regex.Matches(source, @"label=""([^""]+)""|>([^<>\n]+)<")
            .SelectMany(match => (match.Groups[1].Value + match.Groups[2].Value).Split(@"\n"));
        IEnumerable<string> drawn = XDocument.Parse(Read($"hardware/{name}.svg")).Descendants()
            .Where(element => element.Name.LocalName == "text")
            .Select(element => element.Value);

        Assert.Equal(labels.Select(text => text.Trim()).Order(), drawn.Select(text => text.Trim()).Order());
    }

    [Fact]
    public void TheApplicationOpensEveryPinAndChipOnce()
    {
        string code = string.Concat(Directory.GetFiles(Repository.PathOf("firmware/Esp32"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText));

        Assert.Equal(Pins.Keys.Order(), Regex.Matches(code, @"PinMap\.(\w+)").Select(match => match.Groups[1].Value).Order());
        Assert.Equal(Selects.Keys.Order(), Regex.Matches(code, @"ChipSelect\.(\w+)").Select(match => match.Groups[1].Value).Order());

        // Catches a copied line such as "Water = ... ChipSelect.Flue".
        Assert.All(
            Regex.Matches(code, @"(?m)^ +([A-Z]\w+) = .*(?:PinMap|ChipSelect)\.(\w+)"),
            match => Assert.Equal(match.Groups[1].Value, match.Groups[2].Value));
    }

    private static string Read(string path) => File.ReadAllText(Repository.PathOf(path));

    private static Dictionary<string, int> Constants(string file) => Pairs(Read("firmware/Esp32/" + file), @"const int (?<name>\w+) = (?<number>\d+);");

    private static Dictionary<string, int> Pairs(string text, string pattern) => Regex.Matches(text, pattern)
        .ToDictionary(match => match.Groups["name"].Value, match => int.Parse(match.Groups["number"].Value, provider: null));
}
