using System.CommandLine;

namespace BoilerController.Cli;

internal static class Program
{
    private const int BadInputExitCode = 2;

    internal static RootCommand CreateRoot(Terminal terminal)
    {
        RootCommand root = new("Simulates, replays and talks to BoilerController, the pellet-boiler firmware.\n\nExample: boilerctl sim");
        IEnumerable<Command> commands = typeof(Program).Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(ISubcommand)))
            .Select(type => ((ISubcommand)Activator.CreateInstance(type)!).Create(terminal));
        foreach (Command command in commands.OrderBy(command => command.Name, StringComparer.Ordinal))
        {
            root.Subcommands.Add(command);
        }

        return root;
    }

    internal static int Run(string[] args, Terminal terminal)
    {
        RootCommand root = CreateRoot(terminal);
        try
        {
            // No response files: a log may well be called @boiler.csv.
            ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                throw new BadInputException(parsed.UnmatchedTokens.Count > 0
                    ? $"'{parsed.UnmatchedTokens[0]}' is not a command or option here; see --help."
                    : parsed.Errors[0].Message);
            }

            return parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
        }
        catch (Exception failure) when (failure is BadInputException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine("boilerctl: " + Terminal.Printable(failure.Message));
            return BadInputExitCode;
        }
    }

    private static int Main(string[] args) => Run(args, Terminal.OfProcess());
}
