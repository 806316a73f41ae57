using System.CommandLine;
using BoilerController.Cli.Serve;
using Microsoft.Win32.SafeHandles;

namespace BoilerController.Cli.Monitoring;

internal sealed class MonitorCommand : ISubcommand
{
    private const int ConsoleBaud = 115_200;
    private const double DurationMaxS = 40 * 86_400;

    private readonly Argument<string> _port = new("PORT") { Description = "The service console's port, such as /dev/ttyUSB0, COM3 or the link that serve --console made" };
    private readonly Option<string> _csv = new("--csv", "--out") { Description = "Write to this new file. Default: standard output", HelpName = "FILE" };
    private readonly Option<bool> _append = new("--append") { Description = "Go on with the file if it is there" };
    private readonly Option<long?> _every = NumberOption.Whole("--every", "The controller's seconds from one row to the next. Default: 1", 1, 3600);
    private readonly Option<long?> _rows = NumberOption.Whole("--rows", "End after so many rows", 1, long.MaxValue);
    private readonly Option<double?> _duration = NumberOption.Real("--duration", "End after so many real seconds", 0.1, DurationMaxS);
    private readonly Option<long?> _baud = NumberOption.Whole("--baud", $"Default: {ConsoleBaud}", 1200, 4_000_000);

    public Command Create(Terminal terminal)
    {
        Command command = new("monitor", "Log a controller over its serial console, as CSV for replay, until stopped.\n\nExample: boilerctl monitor /dev/ttyUSB0 --csv boiler.csv --every 10")
        {
            _port, _csv, _append, _every, _rows, _duration, _baud,
        };
        command.SetAction(options => Record(terminal, options));
        return command;
    }

    /// <summary>Console.Out hides a closed pipe, so `monitor PORT | head` would never end.</summary>
    private static TextWriter PipeOr(TextWriter output)
    {
        if (output != Console.Out || !Console.IsOutputRedirected || OperatingSystem.IsWindows())
        {
            return output;
        }

        FileStream stream = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? output : new StreamWriter(stream);
    }

    private void Record(Terminal terminal, ParseResult options)
    {
        string? path = options.GetValue(_csv);
        if (path == null && options.GetValue(_append))
        {
            throw new BadInputException("--append needs a file, given with --csv.");
        }

        string port = options.GetValue(_port)!;
        using StopSignal signal = new();
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(signal.Token);
        using MonitorLog log = path == null ? new(PipeOr(terminal.Out)) : MonitorLog.Open(path, options.GetValue(_append));
        using Cable cable = new(port, (int)(options.GetValue(_baud) ?? ConsoleBaud));
        if (options.GetValue(_duration) is double seconds)
        {
            stop.CancelAfter(TimeSpan.FromSeconds(seconds));
        }

        new Recorder(cable, log, (int)(options.GetValue(_every) ?? 1), terminal.Error).Run(options.GetValue(_rows) ?? long.MaxValue, stop.Token);
        if (log.Rows == 0 && !signal.Token.IsCancellationRequested)
        {
            throw new BadInputException($"no controller answered on '{port}'; check the cable and --baud.");
        }

        terminal.Error.WriteLine($"Rows logged: {log.Rows}");
    }
}
