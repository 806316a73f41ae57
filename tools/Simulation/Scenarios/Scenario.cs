namespace BoilerController.Simulation;

/// <summary>A story for a rig, which tests and `boilerctl sim` share.</summary>
internal sealed record Scenario(string Name, string Description, double Hours)
{
    internal BoilerSpec Spec { get; init; } = new();

    /// <summary>The load at the start, in per cent of the rated output.</summary>
    internal double LoadPct { get; init; } = 70;

    internal uint UptimeMs { get; init; }

    internal IReadOnlyList<(string Name, string Value)> Settings { get; init; } = [];

    internal IReadOnlyList<ScenarioEvent> Events { get; init; } = [];

    /// <summary>A rig at time 0, with the events on its agenda.</summary>
    internal Rig Start(int seed = 1, IWiring? wiring = null)
    {
        Rig rig = new(new Boiler(Spec, seed) { LoadKw = Spec.RatedKw * LoadPct / 100 }, wiring, uptimeMs: UptimeMs);
        foreach ((string name, string value) in Settings)
        {
            rig.Set(name, value);
        }

        foreach (ScenarioEvent happening in Events)
        {
            rig.At(happening.Time, happening.Apply);
        }

        return rig;
    }
}

/// <summary>Something that happens to a rig at a set time.</summary>
internal sealed record ScenarioEvent(double AtMin, string What, Action<Rig> Apply)
{
    internal TimeSpan Time => TimeSpan.FromMinutes(AtMin);

    internal static ScenarioEvent Load(double atMin, double pct) =>
        new(atMin, $"load goes to {pct} %", rig => rig.Boiler.LoadKw = rig.Boiler.Spec.RatedKw * pct / 100);

    internal static ScenarioEvent Demand(double atMin, bool on) =>
        new(atMin, on ? "heat is called for" : "no heat is called for", rig => rig.Boiler.Demand = on);

    internal static ScenarioEvent Change(double atMin, string what, Func<BoilerSpec, BoilerSpec> change) =>
        new(atMin, what, rig => rig.Boiler.Spec = change(rig.Boiler.Spec));

    internal static ScenarioEvent Inject(double atMin, string what, Defect defect) => new(atMin, what, rig => rig.Boiler.Inject(defect));

    internal static ScenarioEvent Lift(double atMin, string what, Defect defect) => new(atMin, what, rig => rig.Boiler.Lift(defect));
}
