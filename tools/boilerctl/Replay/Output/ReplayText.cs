using Spectre.Console;

namespace BoilerController.Cli.Replay;

/// <summary>The findings in the terminal. Text from the log goes through <see cref="Text"/>, which knows no markup.</summary>
internal static class ReplayText
{
    internal static void Write(Findings findings, IAnsiConsole console)
    {
        console.Write(new Text(Terminal.Printable($"{findings.Log.Name}: {Wording.Extent(findings)}") + "\n", new Style(decoration: Decoration.Bold)));
        console.Profile.Out.Writer.WriteLine($"Columns: {Wording.ColumnsUsed(findings.Log)}");
        Section(console, "Means over the time with a fire", findings.Figures.Where(figure => figure.Value != null)
            .Select(figure => $"{figure.Title,-24}{Aligned(figure.Text)}{(figure.IsEstimate ? "estimate" : "")}".TrimEnd()));
        Section(console, findings.Books.HasAmounts ? "Accounts, estimated, with the pauses" : "Accounts",
        [
            .. AccountLines.Counts(findings.Books).Select(line => $"{line.Title,-24}{Aligned(line.Text)}".TrimEnd()),
            .. AccountLines.Flow(findings.Books).Select(line => $"{line.Title,-24}{line.Kwh,9:0.0} kWh {line.SharePct,7:0.00} % {line.Cost,9:0.00} {findings.Books.Currency}"),
        ]);
        Section(console, "Advice", AccountLines.Advice(findings));
        Section(console, "Left out", Wording.LeftOut(findings));
        Section(console, "Notes", findings.Log.Notes);
    }

    /// <summary>A number and its unit, with the numbers' ends in line.</summary>
    private static string Aligned(string text) => text.Split(' ', 2) is [var number, var unit] ? $"{number,9} {unit,-7}" : $"{text,9}        ";

    private static void Section(IAnsiConsole console, string title, IEnumerable<string> lines)
    {
        string[] all = [.. lines];
        if (all.Length > 0)
        {
            console.Write(new Text($"\n{title}\n", new Style(decoration: Decoration.Bold)));

            // Past the renderer, which would break a sentence that someone wants to search for.
            Array.ForEach(all, line => console.Profile.Out.Writer.WriteLine("  " + Terminal.Printable(line)));
        }
    }
}
