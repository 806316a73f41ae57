using System.Xml.Linq;

namespace BoilerController.NanoclrTest;

/// <summary>The core and the drivers as the device runs them, and what is built on them.</summary>
internal sealed class DeviceBuild(Toolchain tools, Module drivers)
{
    internal Toolchain Tools => tools;

    internal static async Task<DeviceBuild> Create(Toolchain tools)
    {
        string friends = tools.NewPath("Friends.cs");
        await File.WriteAllTextAsync(friends, """
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("BoilerController.Drivers")]
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("NFUnitTest")]
            """);
        Module core = await tools.Build("BoilerController.Core.dll", [.. Toolchain.Sources("firmware/Core"), friends]);
        return new DeviceBuild(tools, await tools.Build("BoilerController.Drivers.dll", [.. Toolchain.Sources("drivers"), friends], core));
    }

    /// <summary>The files and libraries that an .nfproj lists, so that what is tried here is what it would build.</summary>
    internal Task<Module> BuildProject(string nfproj, string fileName, params string[] generated)
    {
        string path = Path.Combine(Toolchain.Repository, nfproj);
        XDocument project = XDocument.Load(path);
        IEnumerable<string> Items(string kind) =>
            project.Descendants().Where(item => item.Name.LocalName == kind).Select(item => item.Attribute("Include")!.Value.Replace('\\', '/'));

        IEnumerable<string> sources = Items("Compile").Where(files => !files.Contains('$'))
            .SelectMany(files => Directory.GetFiles(Path.GetDirectoryName(path)!, files).Order(StringComparer.Ordinal));
        return tools.Build(fileName, [.. sources, .. generated], [drivers, .. Toolchain.Libraries(Items("Reference"))]);
    }

    /// <summary>A program of tests/Device/Benchmark. It takes the tests' name, to see the core's internals.</summary>
    internal Task<Module> BuildBenchmark(string name) => tools.Build(
        "NFUnitTest.exe",
        [.. Toolchain.Sources("tests/Device/Burn"), Path.Combine(Toolchain.Repository, "tests/Device/Benchmark", name + ".cs")],
        [drivers, .. Toolchain.Libraries("nanoFramework.Runtime.Native")]);

    internal async Task<Findings> CheckApplication()
    {
        Module application = await BuildProject("firmware/Esp32/BoilerController.Esp32.nfproj", "BoilerController.Esp32.exe");
        return new Findings([.. application.References.Append(application)
            .Where(module => module.Name.StartsWith("BoilerController", StringComparison.Ordinal))
            .Select(module => new Verdict(Outcome.Passed, $"{module.Name} compiles against the real libraries and converts: {new FileInfo(module.Pe).Length} bytes"))]);
    }
}
