using System.CommandLine;
using BoilerController.Cli.Calc;
using BoilerController.Tests;
using CsCheck;
using static BoilerController.Cli.Tests.Calc.CalcRun;

namespace BoilerController.Cli.Tests.Calc;

public class CalcCommandTests
{
    private static readonly Command[] Commands = [.. new CalcCommand().Create(new(TextReader.Null, TextWriter.Null, TextWriter.Null)).Subcommands];

    [Fact]
    public void EveryExampleInTheHelpAndTheManualRunsCleanly()
    {
        string[] manual = [.. File.ReadLines(Repository.PathOf("docs/calc.md")).Where(line => line.StartsWith("boilerctl calc ", StringComparison.Ordinal))];
        Assert.NotEmpty(manual);
        Assert.All(Commands.Select(ExampleOf).Concat(manual.Select(line => line["boilerctl calc ".Length..])), line =>
        {
            Boilerctl run = Text(line);
            Assert.Equal((0, ""), (run.ExitCode, run.Error));
            Assert.Contains(" / ", run.Out, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void AnyNumbersGiveFiniteFiguresOrOneLineOfRefusal()
    {
        Gen<string> number = Gen.OneOfConst("0", "0.01", "0.1", "1", "3", "10", "15", "20.9", "50", "60", "70", "95", "100", "1000", "2000", "100000", "1e7", "-50");
        Gen.Select(Gen.OneOfConst(Commands), Gen.Select(Gen.Int[0, 999], number).Array[1, 4], Gen.OneOfConst("siebert", "en13240", "csn070305")).ForAll(
            input =>
            {
                (Command command, (int Pick, string Value)[] changes, string method) = input;
                Option[] numeric = [.. command.Options.OfType<Option<double?>>()];
                Dictionary<string, string> options = (" " + ExampleOf(command)).Split(" --")[1..].ToDictionary(part => "--" + part.Split(' ')[0], part => part.Split(' ', 2)[1]);
                Array.ForEach(changes, change => options[numeric[change.Pick % numeric.Length].Name] = change.Value);
                string line = string.Join(' ', options.Select(option => $"{option.Key} {option.Value}"));
                Boilerctl run = AsJson($"{command.Name} {line} {(command.Name == "losses" ? "--method " + method : "")}");
                if (run.ExitCode != 0)
                {
                    run.AssertRefused("--");
                }
                else
                {
                    Assert.All(run.Json.AsObject(), figure => Assert.True(figure.Key == "dew_point_c" || figure.Value?.ToString().StartsWith('-') != true, line));
                }
            },
            cases: 400);
    }

    private static string ExampleOf(Command command) => command.Description!.Split("Example: boilerctl calc ")[1];
}
