using BoilerController.Simulation;

namespace BoilerController.Cli.Serve;

internal sealed record ServeRequest(int Port, double Speed, string? ConsoleLink = null, string? ModbusLink = null)
{
    internal Scenario Scenario { get; init; } = ScenarioCatalogue.Named(ScenarioCatalogue.DefaultName);
}

/// <summary>A live boiler with its page and its pseudo-terminals. If one of them cannot be had, nothing is left behind.</summary>
internal sealed class Server : IDisposable
{
    private readonly LiveBoiler _live;
    private readonly PanelServer? _panel;

    internal Server(ServeRequest request)
    {
        LinkPath? console = request.ConsoleLink == null ? null : new("--console", request.ConsoleLink);
        LinkPath? modbus = request.ModbusLink == null ? null : new("--modbus", request.ModbusLink);
        if (console != null && console.FullPath == modbus?.FullPath)
        {
            throw new BadInputException($"--console and --modbus both name '{request.ConsoleLink}'.");
        }

        _live = new LiveBoiler(request.Scenario, request.Speed);
        try
        {
            _panel = new PanelServer(_live, request.Port);
            _live.Console.Plug(console);
            _live.Modbus.Plug(modbus);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    internal Uri Url => _panel!.Url;

    /// <summary>Lets time pass, on the caller's thread.</summary>
    internal void Run(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            // Even when behind it rests a moment, so that the pages get their turn.
            Thread.Sleep(_live.CatchUp() ? 5 : 1);
        }
    }

    public void Dispose()
    {
        _live.Dispose();
        _panel?.Dispose();
    }
}
