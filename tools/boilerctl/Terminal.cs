using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace BoilerController.Cli;

/// <summary>The standard streams, which tests replace.</summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error, bool OutIsScreen = false, bool ErrorIsScreen = false)
{
    private const int PipedColumns = 120;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    internal static Terminal OfProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        return new(Console.In, Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected);
    }

    /// <summary>Users' text without line breaks or escape sequences.</summary>
    internal static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Tables and colour on a screen, plain text in a pipe.</summary>
    internal IAnsiConsole Rich()
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Out),
            Ansi = OutIsScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = OutIsScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!OutIsScreen)
        {
            console.Profile.Width = PipedColumns;
            console.Profile.Capabilities.Unicode = false;
        }

        return console;
    }

    internal void WriteJson(JsonObject result) => Out.WriteLine(result.ToJsonString(Indented));
}
