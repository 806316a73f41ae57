using System.Globalization;

namespace BoilerController.NanoclrTest;

/// <summary>The heap in use and the garbage of a burn, as the interpreter sees them.</summary>
internal static class MemoryCheck
{
    private const int HeapBytesMax = 200_000;

    internal static async Task<Findings> Run(DeviceBuild build)
    {
        Task<ILookup<string, string[]>> running = Toolchain.Measure(await build.Benchmark("MemoryProgram"));
        ILookup<string, string[]> empty = await Toolchain.Measure(await build.Tools.Build(
            "Empty.exe", [Path.Combine(Toolchain.Repository, "tests/Device/Benchmark/EmptyProgram.cs")], Toolchain.Libraries("nanoFramework.Runtime.Native")));
        ILookup<string, string[]> burn = await running;

        int loaded = Figure(empty, "free") - Figure(burn, "free-at-start");
        int objects = Figure(burn, "objects");
        return new Findings([
            Verdict.Of(loaded + objects < HeapBytesMax, $"heap in use: {loaded + objects} bytes ({objects} of objects, {loaded} for loading the assemblies), limit {HeapBytesMax}"),
            Verdict.Of(Figure(burn, "garbage") == 0, $"garbage in a whole burn with display and Modbus: {Figure(burn, "garbage")} heap blocks, limit 0"),
            Verdict.Of(Figure(burn, "litter") > 0, $"the same measurement sees one object dropped on purpose: {Figure(burn, "litter")} heap blocks"),
        ]);
    }

    private static int Figure(ILookup<string, string[]> output, string name) => int.Parse(output[name].Single()[0], CultureInfo.InvariantCulture);
}
