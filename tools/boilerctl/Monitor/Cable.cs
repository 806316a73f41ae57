using System.Diagnostics;
using System.IO.Ports;
using System.Text;

namespace BoilerController.Cli.Monitoring;

/// <summary>A serial port, read by lines. Once it has been open, a failure only unplugs it.</summary>
internal sealed class Cable : IDisposable
{
    private const int LineCharsMax = 2000;
    private const int WaitMs = 200;

    /// <summary>The rest of a line that comes later than this belongs to another.</summary>
    private static readonly TimeSpan LineGapMax = TimeSpan.FromSeconds(2);

    private readonly string _name;
    private readonly int _baud;
    private readonly byte[] _buffer = new byte[4096];
    private readonly StringBuilder _line = new();
    private readonly Stopwatch _quiet = Stopwatch.StartNew();
    private SerialPort? _port;

    /// <summary>A port that is not there at the start is more likely mistyped than unplugged, and is refused.</summary>
    internal Cable(string name, int baud)
    {
        (_name, _baud) = (name, baud);
        if (Plug() is Exception failure)
        {
            string[] ports = SerialPort.GetPortNames();
            bool absent = OperatingSystem.IsWindows() ? !ports.Contains(name, StringComparer.OrdinalIgnoreCase) : !Path.Exists(name);
            throw new BadInputException(absent
                ? $"there is no port '{name}'; this computer has {(ports.Length == 0 ? "none" : string.Join(", ", ports))}."
                : $"'{name}' cannot be opened as a serial port: {failure.GetBaseException().Message}");
        }
    }

    internal bool IsPlugged => _port != null;

    /// <summary>Opens the port anew. Returns null, or what went wrong.</summary>
    internal Exception? Plug()
    {
        Dispose();
        return Attempt(() =>
        {
            _port = new SerialPort(_name, _baud) { ReadTimeout = WaitMs, WriteTimeout = 5 * WaitMs };
            _port.Open();
        });
    }

    internal void Send(string text) => Attempt(() => _port?.Write(text));

    /// <summary>The lines that are completed within a short wait.</summary>
    internal List<string> ReadLines()
    {
        int count = 0;
        Attempt(() => count = _port?.Read(_buffer, 0, _buffer.Length) ?? 0);
        if (count > 0)
        {
            _quiet.Restart();
        }
        else if (_quiet.Elapsed > LineGapMax || !IsPlugged)
        {
            _line.Clear();
        }

        List<string> lines = [];
        foreach (byte character in _buffer.AsSpan(0, count))
        {
            if (character == '\n' || _line.Length == LineCharsMax)
            {
                lines.Add(_line.ToString().TrimEnd('\r'));
                _line.Clear();
            }
            else
            {
                _line.Append((char)character);
            }
        }

        return lines;
    }

    public void Dispose()
    {
        SerialPort? port = _port;
        _port = null;
        if (port != null)
        {
            Attempt(port.Dispose);
        }
    }

    private Exception? Attempt(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (TimeoutException)
        {
            return null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InvalidOperationException or ArgumentException or OperationCanceledException)
        {
            Dispose();
            return failure;
        }
    }
}
