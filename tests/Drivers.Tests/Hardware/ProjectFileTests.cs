using System.Text.RegularExpressions;
using System.Xml.Linq;
using BoilerController.Tests;

namespace BoilerController.Drivers.Tests.Hardware;

/// <summary>The .NET SDK cannot build the .nfproj files, so nothing else would notice them going stale.</summary>
public class ProjectFileTests
{
    private const string Application = "BoilerController.Esp32.nfproj";
    private static readonly string Folder = Repository.PathOf("firmware/Esp32");

    [Fact]
    public void TheApplicationListsEverySourceFile()
    {
        string[] notItsOwn = ["bin", "obj", "Core", "Drivers", "Interfaces"];
        IEnumerable<string> files = Directory.GetFiles(Folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path).Replace('/', '\\'))
            .Where(path => !notItsOwn.Contains(path.Split('\\')[0]));

        Assert.Equal(files.Order(), Values(Application, "Compile", "Include").Order());
    }

    [Theory]
    [InlineData("Core/Core.nfproj", "firmware/Core")]
    [InlineData("Interfaces/Interfaces.nfproj", "firmware/Interfaces")]
    [InlineData("Drivers/Drivers.nfproj", "drivers")]
    public void EachLibraryCompilesItsWholeFolderUnderTheSameName(string project, string sources)
    {
        string pattern = Path.Combine(Folder, project, "..", Values(project, "Compile", "Include").First().Replace('\\', '/'));
        string sdkProject = Directory.GetFiles(Repository.PathOf(sources), "*.csproj").Single();

        Assert.Equal(Path.GetFullPath(Repository.PathOf(sources + "/**/*.cs")), Path.GetFullPath(pattern));
        Assert.Equal(Path.GetFileNameWithoutExtension(sdkProject), Elements(project, "AssemblyName").Single().Value);
    }

    [Theory]
    [InlineData(Application)]
    [InlineData("Core/Core.nfproj")]
    [InlineData("Interfaces/Interfaces.nfproj")]
    [InlineData("Drivers/Drivers.nfproj")]
    public void EachProjectIsInTheSolutionAndReferencesExactlyItsPackages(string project)
    {
        string config = Path.Combine(Path.GetDirectoryName(project), "packages.config");
        IEnumerable<string> packages = Values(config, "package", "id").Zip(Values(config, "package", "version"), (id, version) => $"{id}.{version}");
        IEnumerable<string> referenced = Values("Nano.props", "Reference", "HintPath").Concat(Values(project, "Reference", "HintPath"))
            .Select(path => Regex.Match(path, @"^\$\(NanoPackages\)(.+)\\lib\\").Groups[1].Value);

        Assert.Equal(packages.Order(), referenced.Order());
        Assert.Contains(
            $"\"firmware\\Esp32\\{project.Replace('/', '\\')}\", \"{Elements(project, "ProjectGuid").Single().Value}\"",
            File.ReadAllText(Repository.PathOf("BoilerController.sln")));
    }

    [Fact]
    public void ThePackagesAreThoseDeclaredAndWhatTheyNeed()
    {
        string[] undeclared = ["nanoFramework.CoreLibrary", "nanoFramework.Runtime.Events", "nanoFramework.System.IO.Streams"];
        IEnumerable<string> declared = Directory.GetFiles(Repository.PathOf("tests/Declarations"), "nanoFramework.*.cs")
            .Select(path => Path.GetFileNameWithoutExtension(path).Split('-')[0])
            .Distinct();

        Assert.Equal(declared.Concat(undeclared).Order(), Values("packages.config", "package", "id").Order());
    }

    [Fact]
    public void TheDeviceGetsTheCoreLibraryThatTheSdkBuildChecksAgainst()
    {
        string version = Elements("../../Directory.Packages.props", "PackageVersion")
            .Single(package => package.Attribute("Include").Value == "nanoFramework.CoreLibrary").Attribute("Version").Value;

        Assert.Contains($"nanoFramework.CoreLibrary.{version}\\", Values("Nano.props", "Reference", "HintPath").Single());
    }

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Path.Combine(Folder, file)).Descendants().Where(element => element.Name.LocalName == name);

    private static IEnumerable<string> Values(string file, string element, string attribute) =>
        Elements(file, element).Select(found => found.Attribute(attribute).Value);
}
