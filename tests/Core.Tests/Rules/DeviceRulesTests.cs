using Mono.Cecil;

namespace BoilerController.Tests.Rules;

/// <summary>Reads the core, the interfaces and the drivers as they are compiled against nanoFramework's mscorlib.</summary>
public class DeviceRulesTests
{
    private static readonly ModuleDefinition[] Modules =
        [.. "Core Interfaces Drivers".Split().Select(name => ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, "Nano", $"BoilerController.{name}.dll"), new() { ReadingMode = ReadingMode.Immediate, InMemory = true }))];

    private static readonly TypeDefinition[] Device = [.. Modules.SelectMany(module => module.GetTypes())];
    private static readonly TypeDefinition[] Bad = [.. ModuleDefinition.ReadModule(typeof(BadCode).Assembly.Location).GetType(typeof(BadCode).FullName).NestedTypes];

    public static TheoryData<string> Rules => [.. DeviceRules.Broken.Keys];

    [Fact]
    public void WhatIsReadWasCompiledAgainstTheDevicesMscorlibAlone() => Assert.All(
        Modules.SelectMany(module => module.AssemblyReferences).Where(reference => !reference.Name.StartsWith("BoilerController", StringComparison.Ordinal)),
        reference => Assert.Equal(("mscorlib", 1), (reference.Name, reference.Version.Major)));

    [Theory]
    [MemberData(nameof(Rules))]
    public void DeviceCodeIsFreeOf(string rule) => Assert.Empty(Device.Where(type => DeviceRules.Broken[rule](type, Device)).Select(type => type.FullName));

    [Theory]
    [InlineData("generics", "GenericCall GenericClass`1 GenericParameter")]
    [InlineData("floating point", "FloatInside FloatPassedOn")]
    [InlineData("structs", "OwnStruct PlatformStruct")]
    [InlineData("another class's static in an initialiser", "ReadsATable ReadsATableThroughACall")]
    [InlineData("default interface methods", "IWithABody")]
    [InlineData("rectangular arrays", "Grid")]
    [InlineData("enums as text", "EnumName")]
    [InlineData("a NUL in a string", "Nul")]
    public void EachRuleCatchesItsBadCodeAndNoOther(string rule, string types) =>
        Assert.Equal(types.Split(), Bad.Where(type => DeviceRules.Broken[rule](type, Bad)).Select(type => type.Name).Order(StringComparer.Ordinal));

    [Fact]
    public void EachAssemblysArrayInitialisersFit() => Assert.All(Modules, module => Assert.True(DeviceRules.InitialisersFit(module), module.Name));

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    public void InitialisersCountTogether(int bytesOver, bool fit)
    {
        using ModuleDefinition module = ModuleDefinition.CreateModule("Tables", ModuleKind.Dll);
        foreach (int bytes in new[] { 1000, DeviceRules.InitialiserBytesMax - 1000 + bytesOver })
        {
            module.Types[0].Fields.Add(new FieldDefinition($"Table{bytes}", FieldAttributes.Static, module.TypeSystem.Byte) { InitialValue = new byte[bytes] });
        }

        Assert.Equal(fit, DeviceRules.InitialisersFit(module));
    }

    [Theory]
    [InlineData("Controller", "Tick")]
    [InlineData("StateStore", "Step")]
    [InlineData("Board", "Read")]
    [InlineData("Board", "Write")]
    [InlineData("Board", "KickWatchdog")]
    [InlineData("Board", "MakeSafe")]
    public void NoBranchOfTheControlPathAllocates(string type, string method) => Assert.Empty(DeviceRules.Allocating([Method(Device, type, method)], Device));

    [Theory]
    [InlineData(nameof(BadCode.Litterer.ThroughAnInterface))]
    [InlineData(nameof(BadCode.Litterer.Literal))]
    [InlineData(nameof(BadCode.Litterer.Boxed))]
    [InlineData(nameof(BadCode.Litterer.Fresh))]
    [InlineData(nameof(BadCode.Litterer.Joined))]
    public void EachWayToAllocateIsCaught(string method) => Assert.Single(DeviceRules.Allocating([Method(Bad, nameof(BadCode.Litterer), method)], Bad));

    private static MethodDefinition Method(TypeDefinition[] types, string type, string method) =>
        types.Single(each => each.Name == type).Methods.Single(each => each.Name == method);
}
