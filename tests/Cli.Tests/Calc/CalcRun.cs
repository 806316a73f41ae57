namespace BoilerController.Cli.Tests.Calc;

internal static class CalcRun
{
    internal static Boilerctl Text(string line) => Boilerctl.Run(["calc", .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    internal static Boilerctl AsJson(string line) => Text(line + " --json");

    internal static double Number(this Boilerctl run, string key) => run.Json[key]!.GetValue<double>();

    internal static void AssertNear(this Boilerctl run, double tolerance, params (string Key, double Value)[] expected) =>
        Assert.All(expected, figure => Assert.Equal(figure.Value, run.Number(figure.Key), tolerance));

    internal static void AssertWarns(this Boilerctl run, string text)
    {
        Assert.Contains(text, run.Error, StringComparison.Ordinal);
        Assert.Contains(run.Json["warnings"]!.AsArray(), warning => warning!.ToString().Contains(text, StringComparison.Ordinal));
    }
}
