using System.ComponentModel;
using System.Diagnostics;

namespace BoilerController.NanoclrTest;

/// <summary>An assembly for the device. Its .pe file lies beside it.</summary>
internal sealed record Module(string Path, IReadOnlyList<Module> References)
{
    internal string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    internal string Pe => System.IO.Path.ChangeExtension(Path, ".pe");
}

/// <summary>The SDK's compiler, and the ready-made converter, interpreter and libraries that the environment names.</summary>
internal sealed class Toolchain : IDisposable
{
    internal static readonly string Repository = (string)AppContext.GetData("Repository")!;

    // Far beyond what any step needs, even on a busy machine.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory("nanoclr-test-");

    public void Dispose() => _scratch.Delete(recursive: true);

    internal static string? WhatIsMissing() =>
        !File.Exists(Variable("NANOCLR")) ? "NANOCLR must name the nanoFramework interpreter."
        : !File.Exists(Variable("NANO_MDP")) ? "NANO_MDP must name the nanoFramework metadata processor."
        : !File.Exists(Path.Combine(Variable("NANO_LIBS"), "mscorlib.pe")) ? "NANO_LIBS must name a folder with mscorlib.pe and the other libraries."
        : null;

    /// <summary>The named libraries and all that they refer to.</summary>
    internal static Module[] Libraries(params IEnumerable<string> names) => [.. names.Select(Library)];

    /// <summary>What the program prints. The interpreter exits with 0 whatever happens, so the caller must judge that.</summary>
    internal static async Task<string[]> Interpret(Module program, TimeSpan? patience = null)
    {
        string output = await Execute(Variable("NANOCLR"), WithReferences([program]).Select(module => module.Pe), patience);
        string[] lines = output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return lines.Contains("Ready.")
            ? [.. lines.SkipWhile(line => line != "Ready.").Skip(1).TakeWhile(line => line != "Done.")]
            : throw new ToolException($"{program.Name} did not start:\n{Tail(lines)}");
    }

    /// <summary>Runs a program of tests/Device/Benchmark, and gives the words of its lines by their first.</summary>
    internal static async Task<ILookup<string, string[]>> Measure(Module program)
    {
        string[] lines = await Interpret(program);
        return lines is [.., "end"]
            ? lines.Select(line => line.Split(' ')).ToLookup(words => words[0], words => words[1..])
            : throw new ToolException($"the program did not reach its end:\n{Tail(lines)}");
    }

    /// <summary>A path in a new folder, which lasts as long as this object.</summary>
    internal string NewPath(string name) => Path.Combine(_scratch.CreateSubdirectory(Path.GetRandomFileName()).FullName, name);

    /// <summary>Compiles a .dll or .exe against the real libraries, and converts it.</summary>
    internal async Task<Module> Build(string fileName, IEnumerable<string> sources, params Module[] references)
    {
        Module module = new(NewPath(fileName), [.. WithReferences([Library("mscorlib"), .. references])]);
        await Execute("dotnet", [
            (string)AppContext.GetData("Compiler")!, "-shared", "-nologo", "-noconfig", "-nostdlib", "-optimize+", "-nullable:enable",
            "-runtimemetadataversion:v4.0.30319", $"-target:{(fileName.EndsWith(".exe", StringComparison.Ordinal) ? "exe" : "library")}",
            $"-out:{module.Path}", .. module.References.Select(reference => $"-reference:{reference.Path}"), .. sources]);
        string said = await Execute(Variable("NANO_MDP"), [
            .. module.References.SelectMany(reference => new[] { "-loadhints", reference.Name, reference.Path }),
            "-parse", module.Path, "-compile", module.Pe, "false"]);
        return File.Exists(module.Pe) ? module : throw new ToolException($"{fileName} was not converted:\n{said}");
    }

    private static string Variable(string name) => Environment.GetEnvironmentVariable(name) ?? "";

    private static string Tail(string[] lines) => string.Join('\n', lines.TakeLast(20));

    private static Module Library(string name)
    {
        string path = Path.Combine(Variable("NANO_LIBS"), name + ".dll");
        if (!File.Exists(path) || !File.Exists(Path.ChangeExtension(path, ".pe")))
        {
            throw new ToolException($"NANO_LIBS must hold {name}.dll and {name}.pe.");
        }

        using var library = Mono.Cecil.ModuleDefinition.ReadModule(path);
        return new Module(path, Libraries(library.AssemblyReferences.Select(reference => reference.Name)));
    }

    // Each module comes after those that it needs, and so mscorlib first.
    private static IEnumerable<Module> WithReferences(IEnumerable<Module> modules) =>
        modules.SelectMany(module => WithReferences(module.References).Append(module)).DistinctBy(module => module.Name);

    private static async Task<string> Execute(string program, IEnumerable<string> arguments, TimeSpan? patience = null)
    {
        string name = Path.GetFileName(program);
        using Process process = new()
        {
            StartInfo = new(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true },
        };
        try
        {
            process.Start();
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> errors = process.StandardError.ReadToEndAsync();
            await Task.WhenAll(process.WaitForExitAsync(), output, errors).WaitAsync(patience ?? Patience);
            string said = await output + await errors;
            return process.ExitCode == 0 ? said : throw new ToolException($"{name} ended with code {process.ExitCode}:\n{Tail(said.Split('\n'))}");
        }
        catch (Win32Exception failure)
        {
            throw new ToolException($"{name} could not be started: {failure.Message}");
        }
        catch (TimeoutException)
        {
            process.Kill();
            throw new ToolException($"{name} was stopped after {(patience ?? Patience).TotalSeconds} s.");
        }
    }
}
