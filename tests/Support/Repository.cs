namespace BoilerController.Tests;

/// <summary>Files of the checkout that the tests were built from.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot();

    internal static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>Fails when a generated file is stale. With BOILER_UPDATE=1 it rewrites the file instead.</summary>
    internal static void AssertCurrent(string relativePath, string expected)
    {
        string path = PathOf(relativePath);
        if (Environment.GetEnvironmentVariable("BOILER_UPDATE") == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, expected);
        }

        Assert.True(
            File.Exists(path) && File.ReadAllText(path) == expected,
            $"{relativePath} is stale. Run the tests with BOILER_UPDATE=1 and review the difference.");
    }

    private static string FindRoot()
    {
        DirectoryInfo folder = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "BoilerController.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside a checkout.");
        }

        return folder.FullName;
    }
}
