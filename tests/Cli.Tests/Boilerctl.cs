using System.Text.Json.Nodes;

namespace BoilerController.Cli.Tests;

/// <summary>One run of the program, inside the test's process.</summary>
internal sealed record Boilerctl(int ExitCode, string Out, string Error)
{
    internal JsonNode Json
    {
        get
        {
            Assert.True(ExitCode == 0, Error);
            return JsonNode.Parse(Out)!;
        }
    }

    internal static Boilerctl Run(params string[] args) => RunWithInput("", args);

    internal static Boilerctl RunWithInput(string input, params string[] args)
    {
        using StringReader reader = new(input);
        using StringWriter output = new() { NewLine = "\n" };
        using StringWriter error = new() { NewLine = "\n" };
        int exitCode = Program.Run(args, new Terminal(reader, output, error));
        return new(exitCode, output.ToString(), error.ToString());
    }

    internal void AssertRefused(params string[] named)
    {
        Assert.Equal(2, ExitCode);
        Assert.Equal("", Out);
        Assert.Single(Error.TrimEnd('\n').Split('\n'));
        Assert.All(named, part => Assert.Contains(part, Error, StringComparison.Ordinal));
    }
}
