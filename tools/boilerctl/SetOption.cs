using System.CommandLine;

namespace BoilerController.Cli;

/// <summary>--set NAME=VALUE: the controller's settings, as they would be typed on its console.</summary>
internal static class SetOption
{
    internal static Option<string[]> Create() =>
        new("--set") { Description = "Change a setting of the controller, such as fuel.moisture=10; may be repeated", HelpName = "NAME=VALUE" };

    internal static IEnumerable<(SettingInfo Row, int Value)> Parse(SettingTable table, IEnumerable<string>? assignments)
    {
        foreach (string assignment in assignments ?? [])
        {
            if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var text])
            {
                throw new BadInputException($"--set takes NAME=VALUE, not '{assignment}'.");
            }

            SettingInfo row = table.Find(name) ?? throw new BadInputException($"--set: there is no setting '{name}'. {Suggestion(table, name)}");
            yield return row.Parse(text, out int value) is { } refusal ? throw new BadInputException($"--set: {refusal}, not '{text}'.") : (row, value);
        }
    }

    private static string Suggestion(SettingTable table, string name)
    {
        string[] all = [.. table.Rows.OfType<SettingInfo>().Select(row => row.Name)];
        string[] like = [.. all.Where(other => other.Split('.').Intersect(name.Split('.'), StringComparer.OrdinalIgnoreCase).Any())];
        return like.Length > 0 ? $"Like it are {string.Join(", ", like)}." : $"The settings are {string.Join(", ", all)}.";
    }
}
