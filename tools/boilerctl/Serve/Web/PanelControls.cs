using System.Text;
using System.Text.Json;
using BoilerController.Simulation;

namespace BoilerController.Cli.Serve;

/// <summary>Carries out what a page asks for.</summary>
internal static class PanelControls
{
    /// <summary>Returns null, or why nothing was done.</summary>
    internal static string? Obey(LiveBoiler live, Tab tab, ReadOnlySpan<byte> json)
    {
        try
        {
            return Obey(live, tab, JsonSerializer.Deserialize<Request>(json, JsonSerializerOptions.Web));
        }
        catch (JsonException)
        {
            return "The request could not be read.";
        }
    }

    private static string? Obey(LiveBoiler live, Tab tab, Request? request)
    {
        Boiler boiler = live.Rig.Boiler;
        switch (request)
        {
            case { Do: "type", Text: string text }:
                return live.Console.TrySend(Encoding.UTF8.GetBytes(text)) ? null : "The console has too much to read, so this was not taken.";
            case { Do: "press" } when Named<Buttons>(request.Name) is Buttons button and not Buttons.None:
                live.Finger.Press(button, tab);
                break;
            case { Do: "release" }:
                live.Finger.Release(tab);
                break;
            case { Do: "speed", Value: >= 1 and <= Pace.SpeedMax and double speed }:
                live.Pace.Speed = speed;
                break;
            case { Do: "turn", Value: double value } when Array.Find(Knob.All, knob => knob.Name == request.Name) is Knob knob && value >= knob.Min && value <= knob.Max:
                knob.Turn(boiler, value);
                break;
            case { Do: "demand", On: bool on }:
                boiler.Demand = on;
                break;
            case { Do: "power", On: true }:
                live.Rig.RestorePower();
                break;
            case { Do: "power", On: false }:
                live.Rig.CutPower();
                break;
            case { Do: "defect", On: true } when Named<Defect>(request.Name) is Defect defect:
                boiler.Inject(defect);
                break;
            case { Do: "defect", On: false } when Named<Defect>(request.Name) is Defect defect:
                boiler.Lift(defect);
                return boiler.Has(defect) ? "The limiter cannot be reset until the water has cooled." : null;
            case { Do: "empty-pot" }:
                boiler.EmptyPot();
                break;
            default:
                return "There is no such control, or its value is out of range.";
        }

        return null;
    }

    private static T? Named<T>(string? name)
        where T : struct, Enum => Enum.GetNames<T>().Contains(name) ? Enum.Parse<T>(name!) : null;

    private sealed record Request(string? Do, string? Name, string? Text, double? Value, bool? On);
}
