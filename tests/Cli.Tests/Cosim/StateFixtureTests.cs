using System.Reflection;
using System.Text.Json.Nodes;
using BoilerController.Cli.Cosim;
using BoilerController.Tests;
using static BoilerController.Cli.Tests.CosimRun;

namespace BoilerController.Cli.Tests;

/// <summary>
/// A state file of format 1 from a simulated boiler, and what it holds. Boilers in the field have such records,
/// so when these tests fail it is the code that must change: the file never does.
/// </summary>
public sealed class StateFixtureTests : IDisposable
{
    private static readonly string Fixture = Repository.PathOf("tests/Cli.Tests/Cosim/Fixtures/format-1");

    private readonly TempFolder _folder = new();

    public StateFixtureTests() => File.Copy(Fixture + ".state", State);

    private string State => _folder.PathOf("flash.state");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void EveryStoredValueKeepsItsMeaning()
    {
        string[] expected = File.ReadAllLines(Fixture + ".txt");

        Assert.NotEmpty(expected);
        Assert.Empty(expected.Except(Describe(new Controller(new StateFile("--state", State), new SettingTable()))));
    }

    [Fact]
    public void CosimGoesOnFromItWithItsLockoutSettingsAndPin()
    {
        JsonNode[] replies = Replies([Cold, .. Steps(1, 1000), Typed("get water.setpoint"), Typed("unlock 1234"), .. Steps(1, 20_000), Typed("unlock 4711")], "--state", State);

        Assert.Equal("lockout", (string)replies[^1]["phase"]);
        Assert.Contains("ignition-failed", replies[^1].Faults());
        Assert.DoesNotContain("settings-lost", replies[^1].Faults());
        Assert.Contains("68.5 degC", (string)replies[2]["console"], StringComparison.Ordinal);
        Assert.Contains("error:", (string)replies[3]["console"], StringComparison.Ordinal);
        Assert.EndsWith("ok", ((string)replies[5]["console"]).TrimEnd(), StringComparison.Ordinal);

        static string Typed(string line) => $$"""{"dt_ms":5000,"console":"{{line}}"}""";
    }

    [Fact]
    public void WhatItHoldsIsWrittenBackByteForByte()
    {
        StateFile file = new("--state", State);
        Controller controller = new(file, new SettingTable());
        RecordEncoder encoder = new(RecordFormat.MakeCrcTable(), RecordFormat.WordsMax);
        byte[] slot = new byte[encoder.Bytes.Length];
        foreach (RecordKind kind in Enum.GetValues<RecordKind>())
        {
            StoredRecord record = controller.Store.RecordOf(kind);
            int length = file.Read(record.NextSlot ^ 1, slot);
            encoder.Begin(kind, record.Sequence, record.Words[..BitConverter.ToInt32(slot, 8)]);
            while (!encoder.EncodeSlice())
            {
                Assert.True(encoder.Length < length);
            }

            Assert.Equal(slot[..length], encoder.Bytes[..encoder.Length]);
            Assert.True(file.Write(record.NextSlot ^ 1, encoder.Bytes, encoder.Length));
        }

        Assert.Equal(File.ReadAllBytes(Fixture + ".state"), File.ReadAllBytes(State));
    }

    private static IEnumerable<string> Describe(Controller controller)
    {
        FaultLog log = controller.FaultLog;
        Ledger ledger = controller.Bookkeeper.Ledger;
        Period[] periods = [ledger.Lifetime, ledger.Burn, ledger.Day, ledger.Month(0), ledger.Month(1)];
        return
        [
            $"lockouts {string.Join(' ', controller.Faults.Table.Rows.Where(row => controller.Faults.Active[(int)row.Code]).Select(row => row.Name))}",
            .. controller.Settings.Table.Rows.OfType<SettingInfo>().Select(row => $"setting {row.Name} {row.Format(controller.Settings.Values[row.Id])}"),
            .. Words(typeof(SafetyWord), RecordKind.Safety),
            .. Words(typeof(LearntWord), RecordKind.Learnt),
            .. Words(typeof(AccountWord), RecordKind.Accounts),
            .. Places(typeof(Tally), Tally.Count).Select(tally => $"Tally.{tally.Name} {string.Join(' ', periods.Select(period => period.Get(tally.Index)))}"),
            .. Enumerable.Range(0, log.Count).Select(age =>
                $"log {log.Total - age} {controller.Faults.Table.Rows[(int)log.FaultAt(age)].Name} at {log.OperatingSAt(age)} s in {log.PhaseAt(age)}, "
                + $"cause {(log.TryGetCause(age, out InvalidCause cause) ? cause.ToString() : "-")}: "
                + string.Join(' ', log.ValueIds.Select((_, i) => log.TryGetReading(age, i, out int value) ? DecimalText.Format(value, 0) : "-"))),
        ];

        IEnumerable<string> Words(Type layout, RecordKind kind)
        {
            int[] words = controller.Store.RecordOf(kind).Words;
            return Places(layout, words.Length).Select(word => $"{layout.Name}.{word.Name} is word {word.Index}: {DecimalText.Format(words[word.Index], 0)}");
        }
    }

    private static IEnumerable<(string Name, int Index)> Places(Type layout, int count) => layout.GetFields(BindingFlags.Static | BindingFlags.NonPublic)
        .Select(field => (field.Name, Index: (int)field.GetRawConstantValue())).Where(place => place.Index < count);
}
