namespace BoilerController.NanoclrTest;

internal enum Outcome
{
    Passed,
    Failed,
    Skipped,
}

internal sealed record Verdict(Outcome Outcome, string Text)
{
    internal static Verdict Of(bool holds, string text) => new(holds ? Outcome.Passed : Outcome.Failed, text);
}

/// <summary>What one check found, and the tables to print before it.</summary>
internal sealed record Findings(IReadOnlyList<Verdict> Verdicts, string Details = "");

/// <summary>A tool failed, or a program did not run to its end.</summary>
internal sealed class ToolException(string message) : Exception(message);

/// <summary>Prints and counts verdicts.</summary>
internal sealed class Tally(TextWriter? output = null)
{
    private readonly TextWriter _output = output ?? Console.Out;
    private readonly List<Outcome> _outcomes = [];

    /// <summary>A check that breaks counts as one failure, so that the others go on.</summary>
    internal async Task Report(string name, Task<Findings> check)
    {
        Findings findings;
        try
        {
            findings = await check;
        }
        catch (Exception failure)
        {
            findings = new Findings([new Verdict(Outcome.Failed, $"{name}: {(failure is ToolException ? failure.Message : failure)}")]);
        }

        _output.Write(findings.Details);
        foreach (Verdict verdict in findings.Verdicts)
        {
            _outcomes.Add(verdict.Outcome);
            _output.WriteLine($"{verdict.Outcome switch { Outcome.Passed => "passed", Outcome.Skipped => "skipped", _ => "FAILED" },-8}{verdict.Text}");
        }
    }

    /// <summary>Prints the last line and returns the exit code.</summary>
    internal int End()
    {
        int passed = _outcomes.Count(outcome => outcome == Outcome.Passed);
        int failed = _outcomes.Count(outcome => outcome == Outcome.Failed);
        _output.WriteLine($"{passed} passed, {failed} failed");
        return passed > 0 && failed == 0 ? 0 : 1;
    }
}
