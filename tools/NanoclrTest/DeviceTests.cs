using System.Text.RegularExpressions;
using Mono.Cecil;

namespace BoilerController.NanoclrTest;

/// <summary>Runs a test assembly through nanoFramework's launcher, and holds what it reports against the tests that the assembly has.</summary>
internal static partial class DeviceTests
{
    private const string NeedsABoard = "BoilerController.Device.BringUpTests.";

    internal static async Task<Findings> Run(DeviceBuild build)
    {
        string hostResults = build.Tools.NewPath("HostResults.cs");
        await Task.Run(() => HostResultsFile.Write(hostResults));
        return await Launch(await build.Project("tests/Device/NFUnitTest.nfproj", hostResults));
    }

    internal static async Task<Findings> Launch(Module tests, TimeSpan? patience = null)
    {
        Module launcher = Toolchain.Libraries("nanoFramework.UnitTestLauncher")[0];
        string[] lines = await Toolchain.Interpret(launcher with { References = [.. launcher.References, tests] }, patience);
        ILookup<string, Match> reports = lines.Select(line => Report().Match(line)).Where(match => match.Success).ToLookup(match => match.Groups["test"].Value);
        List<Verdict> verdicts = [.. reports.SelectMany(test => test.Select(report => Judge(report, test.Count() > 1)))];

        Dictionary<string, int> cases = CasesIn(tests);
        verdicts.AddRange(cases.Where(test => reports[test.Key].Count() != test.Value)
            .Select(test => new Verdict(Outcome.Failed, $"{test.Key}: {reports[test.Key].Count()} of {test.Value} cases ran")));
        return new Findings(cases.Count > 0 ? verdicts : [new Verdict(Outcome.Failed, $"{tests.Name} has no tests")]);
    }

    private static Verdict Judge(Match report, bool hasRows)
    {
        string test = report.Groups["test"].Value + (hasRows ? $"[{report.Groups["row"]}]" : "");
        string outcome = report.Groups["outcome"].Value;
        return outcome == "passed" ? new Verdict(Outcome.Passed, test)
            : new Verdict(outcome == "skipped" && test.StartsWith(NeedsABoard, StringComparison.Ordinal) ? Outcome.Skipped : Outcome.Failed, $"{test}: {report.Groups["message"]}");
    }

    // Whether or not their class is marked, so that a forgotten [TestClass] shows too.
    private static Dictionary<string, int> CasesIn(Module tests)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(tests.Path);
        static int Count(MethodDefinition method, string attribute) => method.CustomAttributes.Count(each => each.AttributeType.Name == attribute);
        return module.GetTypes().SelectMany(type => type.Methods)
            .Select(method => (Name: $"{method.DeclaringType.FullName}.{method.Name}", Cases: Math.Max(Count(method, "TestMethodAttribute"), Count(method, "DataRowAttribute"))))
            .Where(test => test.Cases > 0)
            .ToDictionary(test => test.Name, test => test.Cases);
    }

    [GeneratedRegex(@"^Test (?<outcome>passed|failed|skipped),(?<test>[^,]+)\.(?<row>\d+),(?<message>.*)$")]
    private static partial Regex Report();
}
