using static BoilerController.Simulation.ScenarioEvent;

namespace BoilerController.Simulation;

/// <summary>What a sound boiler meets in any season.</summary>
internal sealed class EverydayScenarios : IScenarioGroup
{
    public string Title => "Everyday burning";

    public IEnumerable<Scenario> Scenarios =>
    [
        new(ScenarioCatalogue.DefaultName, "A cold boiler lights and carries 70 % load", 4),
        new("load-step", "The load falls from 90 to 40 %, and comes back", 6) { LoadPct = 90, Events = [Load(150, 40), Load(270, 90)] },
        new("load-halved", "The load falls from 80 to 40 %", 4) { LoadPct = 80, Events = [Load(150, 40)] },
        new("new-pellets", "A denser delivery: 15 % more feed, a slower bed, a higher CO knee", 5)
        {
            Events = [Change(120, "new pellets", spec => spec with { FeedFactor = spec.FeedFactor * 1.15, BedLagS = spec.BedLagS * 1.15, CoKneePct = spec.CoKneePct + 0.7 })],
        },
        new("damp-pellets", "Pellets with 18 % moisture, which the controller is not told", 5)
        {
            Events = [Change(120, "damp pellets", spec => spec with { MoisturePct = 18, BedLagS = spec.BedLagS * 1.2 })],
        },
        new("draught", "A gale: three times the draught, in gusts, for two hours", 5)
        {
            LoadPct = 45,
            Events =
            [
                Change(120, "a gale blows up", spec => spec with { DraughtM3PerH = spec.DraughtM3PerH * 3, GustM3PerH = spec.DraughtM3PerH / 2 }),
                Change(240, "the gale ends", spec => spec with { DraughtM3PerH = spec.DraughtM3PerH / 3, GustM3PerH = 0 }),
            ],
        },
        new("fouling", "A winter's soot in four days: the flue gas gets about 50 K hotter", 96)
        {
            Events = [Change(24 * 60, "soot starts to build up", spec => spec with { FoulingKPerTonne = 200 })],
        },
        new("clogging", "Bark-rich pellets clog the grate: less air, more CO", 12)
        {
            Events = [Change(120, "bark-rich pellets", spec => spec with { CloggingPerKg = 0.03 })],
        },
        new("cycling", "A load of 15 %, under the burner's least output", 12) { LoadPct = 15 },
        new("thermostat", "The room thermostat is satisfied for an hour, twice", 7)
        {
            Events = [Demand(120, false), Demand(180, true), Demand(270, false), Demand(330, true)],
        },
        new("co-cell", "A CO cell is fitted, so CO is measured", 6) { Settings = [("co.sensor", "on")] },
        new("mismatched", "25 % more feed and 25 % less air than the settings say", 4) { Spec = new() { FeedFactor = 1.25, AirFactor = 0.75 } },
        new("small-boiler", "A 15 kW boiler, with settings to match", 4)
        {
            Spec = new BoilerSpec().Sized(15),
            Settings =
            [
                ("boiler.output", "15"), ("boiler.fuel-rate", "3.51"), ("boiler.capacity", "420"), ("auger.rate", "120"),
                ("air.draught", "2.4"), ("air.fan", "31.2"), ("ignition.charge", "100"), ("pot.unlit-max", "360"),
            ],
        },
    ];
}
