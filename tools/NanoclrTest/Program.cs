using BoilerController.NanoclrTest;

const string Usage = """
    usage: tools/nanoclr-test [tests | ticks | memory]...    those parts, or all of them
           tools/nanoclr-test host-results FILE              write the host's results as C#, for the .nfproj

    NANOCLR    the nanoFramework interpreter
    NANO_MDP   the metadata processor
    NANO_LIBS  a folder with the libraries' .dll and .pe files
    """;
string[] parts = ["tests", "ticks", "memory"];

if (args is ["host-results", string file])
{
    HostResultsFile.Write(file);
    return 0;
}

if (args is ["--help" or "-h"])
{
    Console.WriteLine(Usage);
    return 0;
}

if ((args.Except(parts).Select(word => $"Unknown argument '{word}'; see --help.").FirstOrDefault() ?? Toolchain.WhatIsMissing()) is string problem)
{
    Console.Error.WriteLine(problem);
    return 2;
}

bool Wanted(string part) => args.Length == 0 || args.Contains(part);

Tally tally = new();
using Toolchain tools = new();
await tally.Guard("the firmware builds", async () =>
{
    DeviceBuild build = await DeviceBuild.Create(tools);

    // All start at once, and report in this order.
    List<(string Name, Task<Findings> Findings)> checks = [];
    if (Wanted("tests"))
    {
        checks.Add(("the application", build.CheckApplication()));
        checks.Add(("the runner's self-test", SelfTest.Run(tools)));
        checks.Add(("the device tests", DeviceTests.Run(build)));
    }

    if (Wanted("memory"))
    {
        checks.Add(("the memory checks", MemoryCheck.Run(build)));
    }

    if (Wanted("ticks"))
    {
        checks.Add(("the tick benchmark", TickBenchmark.Run(build)));
    }

    foreach ((string name, Task<Findings> findings) in checks)
    {
        await tally.Guard(name, async () => tally.Report(await findings));
    }
});
return tally.End();
