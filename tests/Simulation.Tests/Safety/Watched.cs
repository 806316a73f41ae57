namespace BoilerController.Simulation.Tests;

/// <summary>A scenario under the safety invariants, with what the tests ask about its course. Times are from the start.</summary>
internal sealed class Watched
{
    internal static readonly TimeSpan Strike = TimeSpan.FromMinutes(FaultScenarios.StrikeMin);

    private readonly Dictionary<string, TimeSpan> _firstNamed = [];

    internal Watched(string name, int seed = 1)
        : this(ScenarioCatalogue.Named(name), seed)
    {
    }

    internal Watched(Scenario scenario, int seed = 1)
    {
        Scenario = scenario;
        Rig = scenario.Start(seed);
        Figures = new BurnFigures(Rig);
        _ = new Invariants(Rig, $"{scenario.Name}, seed {seed}");
        Rig.Ticked += Note;
    }

    internal Scenario Scenario { get; }

    internal Rig Rig { get; }

    internal Boiler Boiler => Rig.Boiler;

    internal BurnFigures Figures { get; }

    internal TimeSpan LastFeed { get; private set; }

    internal TimeSpan AugerTime { get; private set; }

    internal IReadOnlyCollection<string> EverNamed => _firstNamed.Keys;

    /// <summary>The same story on a boiler that the seed picks, under a load that any of them can carry.</summary>
    internal static Watched OnAnyBoiler(string name, int seed)
    {
        Scenario scenario = ScenarioCatalogue.Named(name);
        return new(scenario with { Spec = BoilerSpec.Random(seed) with { StartWaterC = 65 } }, seed);
    }

    internal Watched To(TimeSpan time)
    {
        Rig.Run(time - Rig.Elapsed);
        return this;
    }

    internal Watched After(double seconds) => To(Strike + TimeSpan.FromSeconds(seconds));

    internal Watched ToEnd() => To(TimeSpan.FromHours(Scenario.Hours));

    internal void AssertNamedWithin(string fault, double seconds)
    {
        Assert.Contains(fault, EverNamed);
        Assert.InRange((_firstNamed[fault] - Strike).TotalSeconds, 0, seconds);
    }

    internal void AssertHeating()
    {
        Assert.Equal("run", Rig.PhaseName);
        Assert.True(Boiler.Burning);
        Assert.InRange(Boiler.WaterC, 65, 80);
    }

    private void Note(Rig rig)
    {
        if (rig.Driven.Auger)
        {
            LastFeed = rig.Elapsed;
            AugerTime += TimeSpan.FromMilliseconds(Rig.TickMs);
        }

        if (rig.ElapsedMs % 1000 == 0 && rig.Controller.Faults.Gravest != Fault.None)
        {
            foreach (string name in rig.FaultNames)
            {
                _firstNamed.TryAdd(name, rig.Elapsed);
            }
        }
    }
}
