using BoilerController.Tests;

namespace BoilerController.Core.Tests;

/// <summary>The reference pages are written from the firmware's tables, and fail here when they are stale.</summary>
public class ReferencePageTests
{
    internal const string Generated = "Generated from the firmware's tables by `BOILER_UPDATE=1 dotnet test tests/Core.Tests --filter Reference`.";

    [Fact]
    public void TheSettingsPageIsCurrent() => AssertPage(
        "settings",
        """
        # Settings

        Read them with `get` and change them with `set` on the [console](../technician.md). The owner's settings are also open to
        [Modbus](../modbus.md). Service settings need the service PIN. A holding register holds the value divided by its step, or
        the place of a choice counted from 0; a word beside a range stands for 0.

        | Setting | Range | Default | Who | Register | Step | Meaning |
        |---|---|---|---|--:|--:|---|
        """,
        new SettingTable().Rows.Where(row => row != null).OrderBy(row => row.Name, StringComparer.Ordinal).Select(row =>
            $"`{row.Name}` | {row.RangeText()} | {row.Format(row.Default)} | {Lower(row.Access)} | {row.Id} | {Step(row.Choices, row.Decimals)} | {row.Help}"));

    [Fact]
    public void TheFaultsPageIsCurrent() => AssertPage(
        "faults",
        """
        # Faults

        A **lockout** allows no fire until someone resets it, and survives a power cut. A **stop** lets the fire burn out, and
        lights it again when the cause has gone. With a **warning** heating goes on. [Safety](../safety.md) says how each is found.

        | Code | Name | Class | What to check |
        |--:|---|---|---|
        """,
        new FaultTable().Rows.Skip(1).Select(row => $"{(int)row.Code} | `{row.Name}` | {Lower(row.Class)} | {row.Check}"));

    [Fact]
    public void TheValuesPageIsCurrent() => AssertPage(
        "values",
        """
        # Live values and input registers

        The names are those of the console and of CSV logs. An input register holds the value divided by its step; a value with
        two registers has its high half first. [Modbus](../modbus.md) explains absent values and the registers after these.

        | Register | Name | Unit | Step | Meaning |
        |--:|---|---|--:|---|
        """,
        new ValueTable().Rows.Where(row => row != null).Select(row =>
            $"{row.Id}{(row.Wide ? $"-{row.Id + 1}" : "")} | `{row.Name}` | {row.Unit} | {Step(row.Choices, row.Decimals)} | {row.Help}{Numbered(row.Choices)}"));

    [Fact]
    public void TheHomeAssistantConfigurationIsCurrent() => Repository.AssertCurrent("docs/reference/home-assistant.yaml", HomeAssistant.Configuration());

    private static void AssertPage(string name, string head, IEnumerable<string> rows) =>
        Repository.AssertCurrent($"docs/reference/{name}.md", $"{head}\n{string.Concat(rows.Select(row => $"| {row} |\n"))}\n{Generated}\n");

    private static string Lower(Enum value) => value.ToString().ToLowerInvariant();

    private static string Step(string[] choices, int decimals) => choices == null ? DecimalText.Format(1, decimals) : "";

    private static string Numbered(string[] choices) =>
        choices == null ? "" : ": " + string.Join(", ", choices.Select((choice, number) => $"{number} {choice}"));
}
