using System.Diagnostics;

namespace BoilerController.Cli.Tests;

/// <summary>A program in a process of its own.</summary>
internal sealed class Child(string program, params string[] args) : IDisposable
{
    private readonly Process _process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true });

    internal static Child OfBoilerctl(params string[] args) =>
        new(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [typeof(Program).Assembly.Location, .. args]);

    internal static Boilerctl Run(string program, params string[] args)
    {
        using Child child = new(program, args);
        return child.End();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    internal string ReadLine() => _process.StandardOutput.ReadLineAsync().WaitAsync(Served.Patience).GetAwaiter().GetResult();

    internal string ReadErrorLine() => _process.StandardError.ReadLineAsync().WaitAsync(Served.Patience).GetAwaiter().GetResult();

    /// <summary>Closes the output's pipe, as `head` does, and returns the standard error once the program has ended.</summary>
    internal string StopReading()
    {
        _process.StandardOutput.Close();
        return _process.StandardError.ReadToEndAsync().WaitAsync(Served.Patience).GetAwaiter().GetResult();
    }

    internal Boilerctl Terminate()
    {
        Assert.Equal(0, Run("sh", "-c", $"kill -TERM {_process.Id}").ExitCode);
        return End();
    }

    private Boilerctl End()
    {
        Task<string> output = _process.StandardOutput.ReadToEndAsync();
        Task<string> error = _process.StandardError.ReadToEndAsync();
        Assert.True(_process.WaitForExit(Served.Patience), $"{program} did not end.");
        return new(_process.ExitCode, output.GetAwaiter().GetResult(), error.GetAwaiter().GetResult());
    }
}
