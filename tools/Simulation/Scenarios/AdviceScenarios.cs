using static BoilerController.Simulation.ScenarioEvent;

namespace BoilerController.Simulation;

/// <summary>Causes for advice. Where the cause is a change, the boiler first burns clean for long enough to learn its baselines.</summary>
internal sealed class AdviceScenarios : IScenarioGroup
{
    public string Title => "Causes for advice";

    public IEnumerable<Scenario> Scenarios =>
    [
        new("advice-soot", "Soot makes the flue gas 50 K hotter at full output", 14)
        {
            Events = [new(240, "the exchanger is sooted up", rig => rig.Boiler.FoulingK = 50)],
        },
        new("advice-air", "fan.min is set so high that a low fire gets too much air", 5) { LoadPct = 42, Settings = [("fan.min", "45")] },
        new("advice-draught", "The draught grows fourfold, and the fan makes up for it", 24) { LoadPct = 55, Events = GrowingDraught(4) },
        new("advice-grate", "Bark-rich pellets clog the grate", 18) { LoadPct = 55, Events = [Bark(240)] },
        new("advice-co", "The same, seen by a CO cell", 14) { LoadPct = 55, Settings = [("co.sensor", "on")], Events = [Bark(240)] },
        new("advice-cycling", "A boiler with little water under a load of 12 %", 12) { LoadPct = 12, Spec = new() { CapacityKjPerK = 450 } },
        new("advice-chimney", "Cool flue gas at low load, in a masonry chimney", 4) { LoadPct = 35, Settings = [("chimney.type", "masonry")] },
    ];

    // Over twelve hours: a sudden change is taken for a fault of the probe, whose warning names leaks too.
    private static ScenarioEvent[] GrowingDraught(double factor) =>
    [
        .. Enumerable.Range(1, 12).Select(step => Change(
            (3 + step) * 60, "more draught", spec => spec with { DraughtM3PerH = new BoilerSpec().DraughtM3PerH * (1 + ((factor - 1) * step / 12)) })),
    ];

    private static ScenarioEvent Bark(double atMin) => Change(atMin, "bark-rich pellets", spec => spec with { CloggingPerKg = 0.1 });
}
