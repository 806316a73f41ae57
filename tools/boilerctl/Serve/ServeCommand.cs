using System.CommandLine;
using BoilerController.Simulation;

namespace BoilerController.Cli.Serve;

internal sealed class ServeCommand : ISubcommand
{
    private const int DefaultPort = 8765;

    private readonly Option<long?> _port = NumberOption.Whole("--port", $"The page's port on 127.0.0.1; 0 picks a free one. Default: {DefaultPort}", 0, ushort.MaxValue);
    private readonly Option<string> _console = new("--console") { Description = "Make a pseudo-terminal for the service console, and this link to it", HelpName = "LINK" };
    private readonly Option<string> _modbus = new("--modbus") { Description = "The same for Modbus RTU, at address 1", HelpName = "LINK" };
    private readonly Option<double?> _speed = NumberOption.Real("--speed", "Simulated seconds in a real one. Default: 1", 1, Pace.SpeedMax);
    private readonly Option<string[]> _set = SetOption.Create();

    public Command Create(Terminal terminal)
    {
        Command command = new(
            "serve",
            "Run the controller on a simulated boiler until stopped, with a front panel for the browser.\n\nExample: boilerctl serve --speed 60 --console ./console --modbus ./modbus")
        {
            _port, _console, _modbus, _speed, _set,
        };
        command.SetAction(options =>
        {
            ServeRequest request = new((int)(options.GetValue(_port) ?? DefaultPort), options.GetValue(_speed) ?? 1, options.GetValue(_console), options.GetValue(_modbus))
            {
                Scenario = ScenarioCatalogue.Named(ScenarioCatalogue.DefaultName) with
                {
                    Settings = [.. SetOption.Parse(new SettingTable(), options.GetValue(_set)).Select(set => (set.Row.Name, set.Row.Format(set.Value)))],
                },
            };
            using StopSignal stop = new();
            using Server server = new(request);
            Announce(terminal.Out, request, server.Url);
            server.Run(stop.Token);
        });
        return command;
    }

    private static void Announce(TextWriter output, ServeRequest request, Uri url)
    {
        output.WriteLine($"Front panel  {url}");
        if (request.ConsoleLink != null)
        {
            output.WriteLine($"Console      {Terminal.Printable(request.ConsoleLink)}");
        }

        if (request.ModbusLink != null)
        {
            output.WriteLine($"Modbus RTU   {Terminal.Printable(request.ModbusLink)}");
        }

        output.WriteLine("Ctrl-C stops it.");
        output.Flush();
    }
}
