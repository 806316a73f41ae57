using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace BoilerController.Cli.Monitoring;

/// <summary>Keeps the console's CSV stream running through every interruption, and passes its whole rows to the log.</summary>
internal sealed partial class Recorder(Cable cable, MonitorLog log, int everyS, TextWriter notes)
{
    /// <summary>Ctrl-C: it ends a stream, and drops a half-typed command that a line ending would run.</summary>
    private const string Interrupt = "\u0003";

    /// <summary>The console promises a reply within this time.</summary>
    private static readonly TimeSpan ReplyMax = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan PlugEvery = TimeSpan.FromMilliseconds(500);

    private readonly Stopwatch _waited = new();
    private string? _header;
    private long _lastS;
    private string? _note;

    internal void Run(long rowsMax, CancellationToken stop)
    {
        try
        {
            Ask();
            Listen(rowsMax, stop);
        }
        finally
        {
            cable.Send(Interrupt);
        }
    }

    [GeneratedRegex("^time_s(,[a-z][a-z0-9_]*)+$")]
    private static partial Regex Header();

    /// <summary>Only numbers and plain words, so noise is left out and no cell can be a spreadsheet's formula.</summary>
    [GeneratedRegex(@"^([0-9]{1,12})((?:,(?:-?[0-9]+(?:\.[0-9]+)?|[a-z][a-z0-9_ -]*)?)+)$")]
    private static partial Regex Row();

    private void Listen(long rowsMax, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && log.Rows < rowsMax)
        {
            if (!cable.IsPlugged)
            {
                Note("The port is gone; waiting for it.");
                stop.WaitHandle.WaitOne(PlugEvery);
                Replug();
            }
            else if (_waited.Elapsed > ReplyMax + TimeSpan.FromSeconds(_header == null ? 0 : everyS))
            {
                // An adapter that was pulled out may fall silent without an error.
                Note("The controller does not answer; still trying.");
                Replug();
            }

            foreach (string line in cable.ReadLines().TakeWhile(_ => log.Rows < rowsMax))
            {
                Take(line);
            }
        }
    }

    private void Replug()
    {
        cable.Plug();
        Ask();
    }

    private void Ask()
    {
        _header = null;
        _waited.Restart();
        cable.Send($"{Interrupt}csv {everyS}\r");
    }

    private void Take(string line)
    {
        if (Header().IsMatch(line))
        {
            (_header, _lastS) = (line, -1);
            _waited.Restart();
            log.BeginStream(line);
        }
        else if (line.StartsWith("BoilerController", StringComparison.Ordinal))
        {
            Note("The controller has restarted.");
            Ask();
        }
        else if (line.StartsWith("error: ", StringComparison.Ordinal))
        {
            Note($"The controller says: {Terminal.Printable(line)}");
        }
        else if (_header != null && line == "ok")
        {
            Note("A key on the console ended the stream.");
            Ask();
        }
        else if (_header != null && Row().Match(line) is { Success: true } row && line.AsSpan().Count(',') == _header.AsSpan().Count(','))
        {
            TakeRow(long.Parse(row.Groups[1].ValueSpan, CultureInfo.InvariantCulture), row.Groups[2].Value);
        }
    }

    private void TakeRow(long timeS, string cells)
    {
        if (timeS > _lastS)
        {
            _lastS = timeS;
            _waited.Restart();
            log.Add(timeS, cells, DateTimeOffset.Now);
            Note("Logging. Ctrl-C ends it.");
        }
    }

    private void Note(string note)
    {
        if (note != _note)
        {
            notes.WriteLine($"{DateTime.Now:yyyy-MM-dd HH:mm:ss}  {_note = note}");
        }
    }
}
