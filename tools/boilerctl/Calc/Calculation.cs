using System.CommandLine;

namespace BoilerController.Cli.Calc;

/// <summary>A subcommand of calc. It prints only once the whole report stands, so a refusal leaves no half of one.</summary>
internal abstract class Calculation(string name, string purpose, string example)
{
    protected abstract IEnumerable<Option> Options { get; }

    internal Command Create(Terminal terminal)
    {
        Option<bool> json = new("--json") { Description = "Print the figures as one JSON object" };
        Command command = new(name, $"{purpose}\n\nExample: boilerctl calc {name} {example}");
        foreach (Option option in Options.Append(json))
        {
            command.Options.Add(option);
        }

        command.SetAction(parsed =>
        {
            Report report = new();
            Work(parsed, report);
            report.Print(terminal, parsed.GetValue(json));
        });
        return command;
    }

    protected abstract void Work(ParseResult given, Report report);
}
