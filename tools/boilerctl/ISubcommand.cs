using System.CommandLine;

namespace BoilerController.Cli;

/// <summary>A top-level command. <see cref="Program"/> offers every class that implements this.</summary>
internal interface ISubcommand
{
    Command Create(Terminal terminal);
}
