using System.Text.Json;
using BoilerController.Simulation;

namespace BoilerController.Cli.Cosim;

/// <summary>A line of input that has been checked whole, so that a bad one changes nothing.</summary>
internal sealed class StepRequest
{
    internal const int StepMsMax = 7 * 86_400_000;
    internal const int LineLengthMax = 65_536;

    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };

    private static readonly Dictionary<string, Action<Signals, double?>> Numbers = new()
    {
        ["flue_c"] = (signals, value) => signals.FlueC = value,
        ["water_c"] = (signals, value) => signals.WaterC = value,
        ["return_c"] = (signals, value) => signals.ReturnC = value,
        ["air_c"] = (signals, value) => signals.AirC = value,
        ["feeder_c"] = (signals, value) => signals.FeederC = value,
        ["o2_wet_pct"] = (signals, value) => signals.O2WetPct = value,
        ["co_ppm"] = (signals, value) => signals.CoPpm = value,
        ["fan_rpm"] = (signals, value) => signals.FanRpm = value,
        ["buffer_top_c"] = (signals, value) => signals.BufferTopC = value,
        ["buffer_bottom_c"] = (signals, value) => signals.BufferBottomC = value,
        ["tank_c"] = (signals, value) => signals.TankC = value,
        ["outdoor_c"] = (signals, value) => signals.OutdoorC = value,
    };

    private static readonly Dictionary<string, Action<Signals, bool>> Contacts = new()
    {
        ["demand"] = (signals, value) => signals.Demand = value,
        ["limiter_ok"] = (signals, value) => signals.LimiterOk = value,
        ["door_closed"] = (signals, value) => signals.DoorClosed = value,
    };

    private readonly List<Action<Signals>> _changes = [];

    internal static IEnumerable<string> Keys => ["dt_ms", .. Numbers.Keys, .. Contacts.Keys, "console"];

    /// <summary>In microseconds, so that fractions of a millisecond add up exactly.</summary>
    internal long StepUs { get; private set; } = 1_000_000;

    internal string? ConsoleLine { get; private set; }

    /// <exception cref="BadInputException">The line cannot be read.</exception>
    internal static StepRequest Parse(string line)
    {
        if (line.Length > LineLengthMax)
        {
            throw new BadInputException($"the line is longer than {LineLengthMax} characters");
        }

        try
        {
            using JsonDocument document = JsonDocument.Parse(line.AsMemory().TrimStart('\uFEFF'), Strict);
            if (document.RootElement.ValueKind != JsonValueKind.Object)
            {
                throw new BadInputException("the line is not a JSON object");
            }

            StepRequest request = new();
            foreach (JsonProperty property in document.RootElement.EnumerateObject())
            {
                request.Take(property.Name, property.Value);
            }

            return request;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            // The last two come from text that is not Unicode.
            throw new BadInputException(string.IsNullOrWhiteSpace(line) ? "the line is empty" : "the line is not JSON: " + failure.Message);
        }
    }

    internal void ApplyTo(Signals signals) => _changes.ForEach(change => change(signals));

    /// <summary>A number too large for a double is beyond any sensor's range too.</summary>
    private static double NumberOf(JsonElement value) => value.TryGetDouble(out double number) ? number : double.PositiveInfinity;

    private void Take(string key, JsonElement value)
    {
        JsonValueKind kind = value.ValueKind;
        if (Numbers.TryGetValue(key, out Action<Signals, double?>? setNumber))
        {
            double? number = kind == JsonValueKind.Null ? null
                : kind == JsonValueKind.Number ? NumberOf(value)
                : throw new BadInputException($"{key} must be a number or null");
            _changes.Add(signals => setNumber(signals, number));
        }
        else if (Contacts.TryGetValue(key, out Action<Signals, bool>? setContact))
        {
            bool closed = kind is JsonValueKind.True or JsonValueKind.False ? value.GetBoolean() : throw new BadInputException($"{key} must be true or false");
            _changes.Add(signals => setContact(signals, closed));
        }
        else if (key == "dt_ms")
        {
            StepUs = kind == JsonValueKind.Number && NumberOf(value) is >= 0 and <= StepMsMax and double ms
                ? (long)Math.Round(ms * 1000)
                : throw new BadInputException($"dt_ms must be a number from 0 to {StepMsMax}");
        }
        else if (key == "console" && kind != JsonValueKind.Null)
        {
            ConsoleLine = kind == JsonValueKind.String ? value.GetString()!.TrimEnd('\r', '\n') : throw new BadInputException("console must be a string");
        }
    }
}
