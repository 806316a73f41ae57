using static BoilerController.Simulation.ScenarioEvent;

namespace BoilerController.Simulation;

/// <summary>The boiler in a house, with the parts of a heating system.</summary>
internal sealed class HeatingScenarios : IScenarioGroup
{
    private static readonly PlantSpec Buffered = new() { BufferLitres = 1000, MixerRunS = 120 };
    private static readonly (string, string) Outdoor = ("weather.enabled", "on");

    public string Title => "Heating system";

    public IEnumerable<Scenario> Scenarios =>
    [
        InHouse("house", "A house with a room thermostat and a return valve, at about 5 degC outdoors", 24, Buffered with { BufferLitres = 0 }, 5),
        InHouse("buffer", "The same house with a 1000 l buffer: few, long burns", 24, Buffered, 5),
        InHouse("hot-water", "A hot-water tank with priority over the house", 24, new() { Tank = true }, 0),
        InHouse("return-valve", "A cold 2000 l buffer, and the valve that keeps the return warm", 4, Buffered with { BufferLitres = 2000, StartC = 20 }, 0),
        InHouse("weather", "A setpoint that follows the weather, at about -3 degC outdoors", 24, new(), -3, Outdoor),
        InHouse("summer", "Summer: hot water only, and resting pumps are exercised", 48, new() { Tank = true, MixerRunS = 120 }, 24, Outdoor, ("pump.exercise", "1")),
        Breaking(InHouse("buffer-sensor", "The buffer's top sensor breaks, and the house stays warm", 24, Buffered, 0), PlantSensors.BufferTop),
        Breaking(InHouse("tank-sensor", "The hot-water tank's sensor breaks, and the house stays warm", 24, new() { Tank = true }, 0), PlantSensors.Tank),
        Breaking(InHouse("outdoor-sensor", "The outdoor sensor breaks, and the fixed setpoint returns", 24, new(), 5, Outdoor), PlantSensors.Outdoor),
        new("anti-cycling", "A load of 15 %, with at least an hour between burns", 12) { LoadPct = 15, Settings = [("cycle.pause", "60")] },
        new("grate-cleaning", "Bark-rich pellets, and a grate that is cleaned every 3 kg", 12)
        {
            Settings = [("grate.after-fuel", "3")],
            Events = [Change(120, "bark-rich pellets", spec => spec with { CloggingPerKg = 0.03 })],
        },
    ];

    private static Scenario InHouse(string name, string description, double hours, PlantSpec plant, double outdoorC, params (string, string)[] settings) =>
        new(name, description, hours)
        {
            Settings = [.. plant.Settings, .. settings],
            Events = [new(0, "the house is the load", rig => rig.Boiler.Consumer = new Plant(plant, Weather.Around(outdoorC)))],
        };

    private static Scenario Breaking(Scenario scenario, PlantSensors sensor) =>
        scenario with { Events = [.. scenario.Events, new(360, "the sensor breaks", rig => ((Plant)rig.Boiler.Consumer).Broken = sensor)] };
}
