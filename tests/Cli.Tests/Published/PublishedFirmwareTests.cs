using BoilerController.Simulation;

namespace BoilerController.Cli.Tests;

public class PublishedFirmwareTests
{
    [Fact]
    public void ConsoleCommandsKeepTheirNames() => PublishedList.AssertKept(
        "console-commands",
        new ServiceConsole(new Rig().Controller, new MemoryPort(), false).Commands.Rows.OfType<ConsoleCommand>().Select(row => row.Name));

    [Fact]
    public void SettingsKeepTheirNamesRegistersAndScales() => PublishedList.AssertKept(
        "settings",
        new SettingTable().Rows.OfType<SettingInfo>().SelectMany(row => Register(
            $"holding {row.Id} {row.Name}", row.Choices == null ? $"int16 {DecimalText.Format(1, row.Decimals)} {row.Unit}" : "choice", row.Choices ?? [row.ZeroName])));

    [Fact]
    public void LiveValuesKeepTheirNamesRegistersAndScales() => PublishedList.AssertKept(
        "input-registers",
        [
            $"absent {InputRegisters.Absent}",
            $"input {InputRegisters.EstimateBits} estimate bits",
            $"input {InputRegisters.FaultBits} fault bits",
            .. new ValueTable().Rows.OfType<ValueInfo>().SelectMany(row => Register(
                $"input {row.Id} {row.Name}", row.Choices == null ? $"{(row.Wide ? "int32" : "int16")} {DecimalText.Format(1, row.Decimals)} {row.Unit}" : "choice", row.Choices ?? [])),
        ]);

    [Fact]
    public void FaultsKeepTheirNamesAndCodes() => PublishedList.AssertKept("faults", new FaultTable().Rows.Select(row => $"{(int)row.Code} {row.Name}"));

    // A line for each named value, so that one can be added.
    private static IEnumerable<string> Register(string name, string format, string?[] words) =>
        [$"{name} {format}".TrimEnd(), .. words.OfType<string>().Select((word, value) => $"{name} {value}={word}")];
}
