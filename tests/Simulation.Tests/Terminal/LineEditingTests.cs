namespace BoilerController.Simulation.Tests;

public class LineEditingTests
{
    private const string Up = "\e[A";
    private const string Down = "\e[B";
    private const string Redraw = "\r\e[K> ";

    [Theory]
    [InlineData("\r")]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r\0")]
    public void AnyLineEndingGivesOneReplyWithOkOnItsOwnLine(string ending) => Assert.Equal(
        "Faults\r\nno faults\r\nok\r\n> lock\r\nok\r\n> ", Laptop.AtRest(true).Type($"Faults{ending}lock{ending}"));

    [Fact]
    public void WithoutAPersonThereIsNoBannerEchoPromptOrEscape()
    {
        Laptop laptop = new();

        Assert.Equal("no faults\r\nok\r\n", laptop.Type("\r\nfaulx\bts\r\n"));
        Assert.DoesNotContain('\e', laptop.Type("watch\n", 6) + laptop.Type("\n") + laptop.Type($"sta\t{Up}\u0003\n"));
    }

    [Theory]
    [InlineData("\b")]
    [InlineData("\u007f")]
    public void BackspaceErasesButNotThePrompt(string key)
    {
        Laptop laptop = Laptop.AtRest(true);
        laptop.Type("x");

        Assert.Equal("\b \b", laptop.Type(key + key + key));
        Assert.Equal("lock\r\nok\r\n> ", laptop.Type("lock\r"));
    }

    [Theory]
    [InlineData("\u0003")]
    [InlineData("\u0015")]
    public void ALineCanBeAbandoned(string key) => Assert.EndsWith(Redraw + "lock\r\nok\r\n> ", Laptop.AtRest(true).Type($"set water.setpoint 60{key}lock\r"));

    [Fact]
    public void OtherKeysLeaveTheLineAlone() => Assert.Equal("lock\r\nok\r\n> ", Laptop.AtRest(true).Type("lo\e[15~\e[1;5C\e[3~\e[2~\eOPck\r"));

    [Theory]
    [InlineData("lck\e[D\e[Do")]
    [InlineData("ock\e[Hl")]
    [InlineData("oc\e[1~l\e[4~k")]
    [InlineData("lxock\eOH\eOC\e[3~")]
    [InlineData("loxck\e[D\e[D\b\t")]
    [InlineData("x lock\e[H\e[D\e[3~")]
    public void ALineIsEditedAtTheCursor(string keys) => Assert.Matches(@"> +lock\r\nok\r\n> $", Laptop.AtRest(true).Type(keys + "\r"));

    [Fact]
    public void AnEditedLineShowsItsCursorAndHidesItsPin()
    {
        Laptop laptop = Laptop.AtRest(true);

        Assert.EndsWith(Redraw + "unlock ****\b\b", laptop.Type("unlock 4711\e[D\e[D"));
        Assert.EndsWith("no PIN yet; choose one with pin new PIN PIN\r\n> ", laptop.Type("\b\b\r"));
        Assert.EndsWith("\r\nok\r\n> ", laptop.Type("get x co\e[D\e[D\e[D\b\r"));
    }

    [Fact]
    public void ArrowsWalkThroughTheHistory()
    {
        Laptop laptop = Laptop.AtRest(true);
        laptop.Type("faults\rlock\rlock\r");

        Assert.Equal($"{Redraw}lock{Redraw}faults{Redraw}faults{Redraw}lock", laptop.Type(Up + "\eOA" + Up + Down));
        Assert.Equal("\r\nok\r\n> ", laptop.Type("\r"));
    }

    [Theory]
    [InlineData("fau", "faults ")]
    [InlineData("ST", "stat")]
    [InlineData("pot", "pot emptied ")]
    [InlineData("measure f", "measure full ")]
    [InlineData("set water.se", "set water.setpoint ")]
    [InlineData("get ig", "get ignition.")]
    [InlineData("help adv", "help advice ")]
    public void TabCompletesAsFarAsIsCertain(string typed, string completed) =>
        Assert.Equal(typed + Redraw + completed, Laptop.AtRest(true).Type(typed + "\t"));

    [Fact]
    public void TabListsWhatCouldFollow() => Assert.Matches(@"^stat\r\nstats +status +\r\n\r\e\[K> stat$", Laptop.AtRest(true).Type("stat\t"));

    [Theory]
    [InlineData(77)]
    [InlineData(10_000)]
    public void AnOverLongLineIsRefusedWholeAndInTime(int length)
    {
        Laptop laptop = new();

        Assert.Equal("the line is longer than 76 characters", laptop.Refusal("set water.setpoint 60.".PadRight(length, '0')));
        Assert.Equal("75.0", laptop.Get("water.setpoint"));
    }

    [Fact]
    public void LinesTypedAheadAreAnsweredInOrder()
    {
        Laptop patient = Laptop.AtRest();
        string[] lines = ["help", "get", "set ui.language de", "get ui.language"];

        Assert.Equal(string.Concat(lines.Select(patient.Ask)), Laptop.AtRest().Type(string.Join('\n', lines) + "\n", 12));
    }

    [Fact]
    public void AFullTransmitBufferLosesNothing()
    {
        Laptop laptop = new(transmitCapacity: 256);
        string text = laptop.Type("help all\n", 60);

        Assert.InRange(text.Length, 1, 256);
        Assert.Equal(new Laptop().Ask("help all"), text + laptop.ReadReply());
    }
}
