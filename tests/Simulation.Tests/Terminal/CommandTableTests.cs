using System.Text.RegularExpressions;
using BoilerController.Tests;

namespace BoilerController.Simulation.Tests;

public class CommandTableTests
{
    [Fact]
    public void ReleasedCommandsKeepTheirNamesAndArguments() => Assert.Equal(
        [
            "help [COMMAND]", "status", "watch", "values", "csv [SECONDS]", "faults", "log [NUMBER]", "phases", "reset", "pot emptied",
            "get [NAME]", "set NAME VALUE", "default NAME", "export", "import", "end COUNT [CHECKSUM]", "stats [PERIOD]", "season", "advice",
            "hopper filled [KG]", "cleaned", "measure", "measure full", "measure min", "measure stop", "test [OUTPUT] [S] [PCT]", "test stop",
            "calibrate", "calibrate auger [SECONDS]", "weighed GRAMS", "calibrate probe", "unlock PIN", "lock", "pin new PIN PIN", "pin forgot",
        ],
        Laptop.Commands.Select(command => command.Usage));

    [Fact]
    public void HelpListsEveryCommandWithinEightyColumns()
    {
        Laptop laptop = new();
        string[] lines = laptop.Do("help all");

        Assert.Equal(Laptop.Commands.Select(command => command.Usage), lines.Select(line => line[..27].TrimEnd()));
        Assert.All(lines, line => Assert.InRange(line.Length, 1, 79));
        Assert.Equal(2, laptop.Do("help pin").Length);
    }

    [Fact]
    public void PlainHelpNamesEveryCommandOnOneScreen()
    {
        string[] lines = new Laptop().Do("help");

        Assert.InRange(lines.Length, 1, 21);
        Assert.All(lines, line => Assert.InRange(line.Length, 1, 79));
        Assert.All(Laptop.Commands, command => Assert.Matches($"(?m)(^|  ){command.Name}( |$)", string.Join('\n', lines)));
    }

    [Fact]
    public void TheGuideListsEveryCommand()
    {
        const string Page = "docs/technician.md";
        string rows = string.Concat(Laptop.Commands.Select(command => $"| `{command.Usage}` | {command.Help}{(command.NeedsPin ? " (PIN)" : "")} |\n"));

        Repository.AssertCurrent(Page, Regex.Replace(File.ReadAllText(Repository.PathOf(Page)), @"(?<=\| Command \| Does \|\n\|---\|---\|\n)(\|.*\n)*", rows));
    }

    [Theory]
    [InlineData("stauts", "unknown command; did you mean status?")]
    [InlineData("hlep", "unknown command; did you mean help?")]
    [InlineData("fault", "unknown command; did you mean faults?")]
    [InlineData("unlok 4711", "unknown command; did you mean unlock?")]
    [InlineData("xyzzy", "unknown command; type help")]
    [InlineData("pot", "usage: pot emptied")]
    [InlineData("pin old", "pin needs a second word; see help pin")]
    [InlineData("reset all", "usage: reset")]
    [InlineData("measure half", "usage: measure, or see help measure")]
    [InlineData("water.setpoint 70", "no import has begun; use get NAME or set NAME VALUE")]
    public void AMistakeGetsAHint(string line, string hint) => Assert.Equal(hint, new Laptop().Refusal(line));
}
