namespace BoilerController.NanoclrTest;

/// <summary>Shows, on the real interpreter, that this program fails when it should: the interpreter itself never does.</summary>
internal static class SelfTest
{
    private const string Good = "[TestMethod] public void Holds() => Assert.AreEqual(2, 1 + 1);";

    internal static async Task<Findings> Run(Toolchain tools) => new(await Task.WhenAll(
        Expect(tools, "passes a sound test", "", "1 passed, 0 failed", exitCode: 0),
        Expect(tools, "fails on a failing test", "[TestMethod] public void Wrong() => Assert.AreEqual(3, 1 + 1);", "Sample.Wrong: "),
        Expect(tools, "fails on a missing test", "[TestMethod] private void Hidden() { }", "Sample.Hidden: 0 of 1 cases ran"),
        Expect(tools, "fails on a skipped test that needs no board", "[TestMethod] public void Shirks() => Assert.SkipTest(\"no\");", "Sample.Shirks: no"),
        Expect(tools, "fails on a test that never ends", "[TestMethod] public void Hangs() => System.Threading.Thread.Sleep(-1);", "was stopped", TimeSpan.FromSeconds(2))));

    private static async Task<Verdict> Expect(Toolchain tools, string promise, string member, string text, TimeSpan? patience = null, int exitCode = 1)
    {
        string source = tools.NewPath("Sample.cs");
        await File.WriteAllTextAsync(source, $"using nanoFramework.TestFramework; namespace NFUnitTest; [TestClass] public class Sample {{ {Good} {member} }}");
        Module tests = await tools.Build("NFUnitTest.dll", [source], Toolchain.Libraries("nanoFramework.TestFramework"));

        using StringWriter output = new();
        Tally tally = new(output);
        await tally.Report("the sample", DeviceTests.Launch(tests, patience));
        bool holds = tally.End() == exitCode && output.ToString().Contains(text, StringComparison.Ordinal);
        return Verdict.Of(holds, $"the runner {promise}{(holds ? "" : $", but it said:\n{output}")}");
    }
}
