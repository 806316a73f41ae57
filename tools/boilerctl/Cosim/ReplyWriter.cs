using System.Buffers;
using System.Text;
using System.Text.Json;
using BoilerController.Simulation;

namespace BoilerController.Cli.Cosim;

/// <summary>Writes one line of JSON for each line read, and flushes it.</summary>
internal sealed class ReplyWriter : IDisposable
{
    private static readonly ValueInfo[] Figures =
    [
        .. new[]
        {
            BoilerValue.O2TargetCentiPct, BoilerValue.O2DryCentiPct,
            CombustionValue.StackLossCentiPct, CombustionValue.CoLossCentiPct, CombustionValue.EfficiencyCentiPct,
        }.Select(id => ControllerAccess.Values.Rows[id]!),
    ];

    private readonly TextWriter _output;
    private readonly ArrayBufferWriter<byte> _line = new();
    private readonly Utf8JsonWriter _json;

    internal ReplyWriter(TextWriter output)
    {
        _output = output;
        _json = new Utf8JsonWriter(_line);
    }

    public void Dispose() => _json.Dispose();

    internal void WriteError(string cause)
    {
        _json.WriteStartObject();
        _json.WriteString("error", cause);
        EndLine();
    }

    internal void Write(Lockstep step)
    {
        Outputs driven = step.Driven;
        Status status = step.Controller.Status;
        _json.WriteStartObject();
        _json.WriteNumber("t_ms", step.ElapsedUs / 1000.0);
        _json.WriteString("phase", step.Controller.CurrentPhase().Name());
        _json.WriteNumber("auger", step.AugerShare);
        _json.WriteNumber("fan_pct", driven.FanPermille / 10.0);
        _json.WriteBoolean("igniter", driven.Igniter);
        _json.WriteBoolean("pump", driven.Pump);
        _json.WriteBoolean("probe_heater", driven.ProbeHeater);
        foreach (ValueInfo figure in Figures)
        {
            WriteNumberOrNull(figure.Name, status.Real(figure.Id));
        }

        WriteTexts("estimates", Figures.Where(figure => status.Qualities[figure.Id] == Quality.Estimate).Select(figure => figure.Name));
        WriteTexts("faults", step.Controller.Faults.Standing().Select(fault => fault.Name));
        _json.WriteString("console", step.Printed);
        _json.WriteBoolean("heating_pump", driven.HeatingPump);
        _json.WriteBoolean("tank_pump", driven.TankPump);
        _json.WriteBoolean("mixer_open", driven.MixerOpen);
        _json.WriteBoolean("mixer_close", driven.MixerClose);
        _json.WriteBoolean("grate", driven.Grate);
        EndLine();
    }

    private void WriteNumberOrNull(string key, double? value)
    {
        if (value is double number)
        {
            _json.WriteNumber(key, number);
        }
        else
        {
            _json.WriteNull(key);
        }
    }

    private void WriteTexts(string key, IEnumerable<string> texts)
    {
        _json.WriteStartArray(key);
        foreach (string text in texts)
        {
            _json.WriteStringValue(text);
        }

        _json.WriteEndArray();
    }

    private void EndLine()
    {
        _json.WriteEndObject();
        _json.Flush();
        _line.Write("\n"u8);
        _output.Write(Encoding.UTF8.GetString(_line.WrittenSpan));
        _output.Flush();
        _line.ResetWrittenCount();
        _json.Reset();
    }
}
