using System.Collections.Concurrent;
using System.Xml.Linq;

namespace BoilerController.NanoclrTest;

/// <summary>Builds the files and references that the .nfproj files list, so that what is tried here is what they would build.</summary>
internal sealed class DeviceBuild(Toolchain tools)
{
    private const string Application = "firmware/Esp32/BoilerController.Esp32.nfproj";

    private readonly ConcurrentDictionary<string, Lazy<Task<Module>>> _projects = new();

    internal Toolchain Tools => tools;

    /// <summary>Builds a project once, after those that it refers to. A source that the project generates is the caller's to give.</summary>
    internal Task<Module> Project(string nfproj, params string[] generated) =>
        _projects.GetOrAdd(Path.GetFullPath(nfproj, Toolchain.Repository), path => new(() => Compile(path, generated))).Value;

    /// <summary>A program of tests/Device/Benchmark. It takes the tests' name, to see the core's internals.</summary>
    internal async Task<Module> Benchmark(string name) => await tools.Build(
        "NFUnitTest.exe",
        Files(Toolchain.Repository, $"tests/Device/Burn/*.cs;tests/Device/Benchmark/{name}.cs"),
        [.. await ProjectReferences(Path.Combine(Toolchain.Repository, Application)), .. Toolchain.Libraries("nanoFramework.Runtime.Native")]);

    internal async Task<Findings> CheckApplication()
    {
        Module application = await Project(Application);
        return new Findings([.. application.References.Append(application)
            .Where(module => module.Name.StartsWith("BoilerController", StringComparison.Ordinal))
            .Select(CheckSize)]);
    }

    // The converter does not complain of a table that outgrows its 16-bit offsets.
    private static Verdict CheckSize(Module module)
    {
        const int TableStartsAt = 40;
        const int Strings = 11;
        const int Signatures = 12;
        const int Code = 13;
        byte[] pe = File.ReadAllBytes(module.Pe);
        int Size(int table) => BitConverter.ToInt32(pe, TableStartsAt + (4 * table) + 4) - BitConverter.ToInt32(pe, TableStartsAt + (4 * table));
        return Verdict.Of(
            new[] { Code, Strings, Signatures }.Max(Size) <= ushort.MaxValue,
            $"{module.Name} compiles and converts: {Size(Code)} bytes of code, {Size(Strings)} of text, {Size(Signatures)} of tables, limit {ushort.MaxValue} each");
    }

    private static IEnumerable<XElement> Elements(string nfproj, string name) => XDocument.Load(nfproj).Descendants().Where(item => item.Name.LocalName == name);

    /// <summary>The files that a list of MSBuild patterns names, as far as the projects use them: folder/files or folder/**/files.</summary>
    private static IEnumerable<string> Files(string folder, string? patterns) =>
        (patterns ?? "").Replace('\\', '/').Split(';', StringSplitOptions.RemoveEmptyEntries).Where(pattern => !pattern.Contains('$')).SelectMany(pattern =>
        {
            string path = Path.GetFullPath(pattern, folder);
            string root = Path.GetDirectoryName(path.Split("**")[0])!;
            SearchOption depth = path.Contains("**", StringComparison.Ordinal) ? SearchOption.AllDirectories : SearchOption.TopDirectoryOnly;
            return Directory.Exists(root) ? Directory.GetFiles(root, Path.GetFileName(path), depth) : [];
        }).Order(StringComparer.Ordinal);

    private static IEnumerable<string> Items(string nfproj, string kind) => Elements(nfproj, kind).SelectMany(item =>
        Files(Path.GetDirectoryName(nfproj)!, (string?)item.Attribute("Include")).Except(Files(Path.GetDirectoryName(nfproj)!, (string?)item.Attribute("Exclude"))));

    private Task<Module[]> ProjectReferences(string nfproj) => Task.WhenAll(Items(nfproj, "ProjectReference").Select(path => Project(path)));

    private async Task<Module> Compile(string nfproj, string[] generated) => await tools.Build(
        Elements(nfproj, "AssemblyName").Single().Value + (Elements(nfproj, "OutputType").Single().Value == "Exe" ? ".exe" : ".dll"),
        [.. Items(nfproj, "Compile"), .. generated],
        [.. await ProjectReferences(nfproj), .. Toolchain.Libraries(Elements(nfproj, "Reference").Select(item => (string)item.Attribute("Include")!))]);
}
