using BoilerController.Tests;

namespace BoilerController.Cli.Tests;

/// <summary>What other people's scripts depend on, a fact a line. A list may grow, but never loses or changes a line.</summary>
internal static class PublishedList
{
    internal static void AssertKept(string name, IEnumerable<string> facts)
    {
        string relativePath = $"tests/Cli.Tests/Published/Lists/{name}.txt";
        string[] published = File.ReadAllLines(Repository.PathOf(relativePath));
        string[] current = [.. facts];

        string[] lost = [.. published.Except(current)];
        Assert.True(lost.Length == 0, $"Published in {relativePath}, but no longer true. Keep the old beside the new:\n{string.Join('\n', lost)}");
        Repository.AssertCurrent(relativePath, string.Concat(published.Union(current).Select(line => line + "\n")));
    }
}
