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

using Toolchain tools = new();
DeviceBuild build = new(tools);
(string Part, string Name, Func<Task<Findings>> Start)[] checks =
[
    ("tests", "the application", build.CheckApplication),
    ("tests", "the runner's self-test", () => SelfTest.Run(tools)),
    ("tests", "the device tests", () => DeviceTests.Run(build)),
    ("memory", "the memory checks", () => MemoryCheck.Run(build)),
    ("ticks", "the tick benchmark", () => TickBenchmark.Run(build)),
];

// All start at once, and report in that order.
Tally tally = new();
foreach ((string name, Task<Findings> findings) in checks.Where(check => args.Length == 0 || args.Contains(check.Part)).Select(check => (check.Name, check.Start())).ToList())
{
    await tally.Report(name, findings);
}

return tally.End();
