using BoilerController.Simulation;

namespace BoilerController.Cli.Sim;

/// <summary>All that `sim` tells about a run, gathered while it goes on.</summary>
internal sealed class SimRecord
{
    private const int SnapshotCount = 12;

    private readonly long _snapshotEveryMs;

    internal SimRecord(Scenario scenario, int seed, Rig rig)
    {
        Scenario = scenario;
        Seed = seed;
        Rig = rig;
        Figures = new BurnFigures(rig);
        Timeline = new Timeline(rig, scenario);
        _snapshotEveryMs = 1000 * (long)Math.Max(1, scenario.Hours * 3600 / SnapshotCount);
        rig.SecondPassed += Watch;
    }

    internal Scenario Scenario { get; }

    internal int Seed { get; }

    internal Rig Rig { get; }

    internal BurnFigures Figures { get; }

    internal Timeline Timeline { get; }

    /// <summary>The controller's live values at even intervals; null in a power cut.</summary>
    internal List<(TimeSpan Time, Status? Status)> Snapshots { get; } = [];

    internal HeatShare[] Shares { get; } =
    [
        new("Stack loss", CombustionValue.StackLossCentiPct, flows => flows.StackKj),
        new("CO loss", CombustionValue.CoLossCentiPct, flows => flows.CoKj),
        new("Unburnt loss", CombustionValue.UnburntLossCentiPct, flows => flows.UnburntKj),
        new("Surface loss", CombustionValue.SurfaceLossCentiPct, flows => flows.SurfaceKj),
        new("Efficiency", CombustionValue.EfficiencyCentiPct, flows => flows.BurntKj - flows.LostKj),
    ];

    /// <summary>The boiler's heat flows over the phase "run".</summary>
    internal HeatFlows InRun { get; private set; }

    private void Watch(Rig rig)
    {
        Status status = rig.Controller.Status;
        if (rig.Powered && rig.Phase == Phase.Run)
        {
            InRun = InRun.Plus(rig.Boiler.LastSecond);
            foreach (HeatShare share in Shares)
            {
                share.Add(status, rig.Boiler.LastSecond.BurntKj);
            }
        }

        if (rig.ElapsedMs % _snapshotEveryMs == 0)
        {
            Status copy = new();
            status.Values.CopyTo(copy.Values, 0);
            status.Qualities.CopyTo(copy.Qualities, 0);
            Snapshots.Add((rig.Elapsed, rig.Powered ? copy : null));
        }
    }
}

/// <summary>A share of the fuel's heat: as the controller shows it, weighted by fuel, and as it truly is.</summary>
internal sealed class HeatShare(string label, int id, Func<HeatFlows, double> trueKj)
{
    private readonly Mean _shown = new();

    internal string Label => label;

    internal string Key => ControllerAccess.Values.Rows[id]!.Name;

    internal double ShownPct => _shown.Value;

    /// <summary>The controller marked it so at some time.</summary>
    internal bool IsEstimate { get; private set; }

    internal double TrueKj(HeatFlows flows) => trueKj(flows);

    internal double TruePct(HeatFlows flows) => flows.PctOfBurnt(trueKj(flows));

    internal void Add(Status status, double burntKj)
    {
        if (status.Real(id) is double pct)
        {
            _shown.Add(pct, burntKj);
            IsEstimate |= status.Qualities[id] == Quality.Estimate;
        }
    }
}
