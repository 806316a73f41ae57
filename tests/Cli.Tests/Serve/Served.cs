using System.Diagnostics;
using BoilerController.Cli.Serve;

namespace BoilerController.Cli.Tests;

/// <summary>`boilerctl serve` inside the test's process, on a free port.</summary>
internal sealed class Served : IDisposable
{
    /// <summary>Only a failing test waits this long.</summary>
    internal static readonly TimeSpan Patience = TimeSpan.FromSeconds(150);

    private readonly Server _server;
    private readonly CancellationTokenSource _stop = new();
    private readonly Task _running;

    internal Served(double speed, string console = null, string modbus = null, params (string Name, string Value)[] settings)
    {
        ServeRequest request = new(0, speed, console, modbus);
        _server = new Server(request with { Scenario = request.Scenario with { Settings = settings } });
        _running = Task.Factory.StartNew(() => _server.Run(_stop.Token), TaskCreationOptions.LongRunning);
    }

    internal Uri Url => _server.Url;

    internal static void Await(Func<bool> condition, Func<string> seen)
    {
        for (Stopwatch waited = Stopwatch.StartNew(); !condition(); Thread.Sleep(5))
        {
            if (waited.Elapsed > Patience)
            {
                Assert.Fail("Gave up waiting, with: " + seen());
            }
        }
    }

    public void Dispose()
    {
        if (_stop.IsCancellationRequested)
        {
            return;
        }

        _stop.Cancel();
        using (_stop)
        using (_server)
        {
            _running.GetAwaiter().GetResult();
        }
    }
}

/// <summary>A test that needs pseudo-terminals.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows has no pseudo-terminals." : null;
}
