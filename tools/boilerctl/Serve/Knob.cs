using BoilerController.Simulation;

namespace BoilerController.Cli.Serve;

/// <summary>A slider on the page. It changes the simulated boiler, and the controller is not told.</summary>
internal sealed record Knob(string Name, string Label, string Unit, double Min, double Max, Func<Boiler, double> Read, Action<Boiler, double> Turn)
{
    internal static Knob Load { get; } =
        new("load", "Heat the house takes", "%", 0, 120, boiler => 100 * boiler.LoadKw / boiler.Spec.RatedKw, (boiler, pct) => boiler.LoadKw = boiler.Spec.RatedKw * pct / 100);

    internal static Knob[] All { get; } =
    [
        Load,
        new("moisture", "Pellet moisture", "%", 4, 30, boiler => boiler.Spec.MoisturePct, (boiler, pct) => boiler.Spec = boiler.Spec with { MoisturePct = pct }),
        new("feed", "Pellets per auger turn", "%", 70, 130, boiler => 100 * boiler.Spec.FeedFactor, (boiler, pct) => boiler.Spec = boiler.Spec with { FeedFactor = pct / 100 }),
        new("fouling", "Soot on the exchanger", "K", 0, 120, boiler => boiler.FoulingK, (boiler, kelvin) => boiler.FoulingK = kelvin),
        new("clogging", "Clinker on the grate", "%", 0, 100, boiler => 100 * boiler.Clogging, (boiler, pct) => boiler.Clogging = pct / 100),
        new("draught", "Chimney draught", "m³/h", 1, 16, boiler => boiler.Spec.DraughtM3PerH, (boiler, flow) => boiler.Spec = boiler.Spec with { DraughtM3PerH = flow }),
    ];
}
