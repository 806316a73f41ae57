using BoilerController.Simulation;

namespace BoilerController.Cli.Sim;

internal enum EntryKind
{
    /// <summary>Done to the boiler by the scenario.</summary>
    Event,
    Phase,
    Fault,
    Cleared,
}

/// <summary>The detail is a phase's cause, or what to check for a fault.</summary>
internal sealed record TimelineEntry(TimeSpan Time, EntryKind Kind, string Name, string Detail = "");

/// <summary>What happened in a run, in order.</summary>
internal sealed class Timeline
{
    private static readonly string[] Causes = Names.Causes();

    private readonly bool[] _active = new bool[FaultTable.CodeMax + 1];
    private Phase? _phase;

    internal Timeline(Rig rig, Scenario scenario)
    {
        rig.Ticked += Watch;
        foreach (ScenarioEvent happening in scenario.Events)
        {
            rig.At(happening.Time, _ => Entries.Add(new(happening.Time, EntryKind.Event, happening.What)));
        }
    }

    internal List<TimelineEntry> Entries { get; } = [];

    private void Watch(Rig rig)
    {
        if (!rig.Powered)
        {
            _phase = null;
            return;
        }

        ActiveFaults faults = rig.Controller.Faults;
        if (!faults.Active.AsSpan().SequenceEqual(_active))
        {
            NoteFaults(rig.Elapsed, faults);
        }

        if (rig.Phase != _phase)
        {
            _phase = rig.Phase;
            Entries.Add(new(rig.Elapsed, EntryKind.Phase, rig.PhaseName, Causes[rig.Controller.Status.Values[BoilerValue.Cause]]));
        }
    }

    private void NoteFaults(TimeSpan time, ActiveFaults faults)
    {
        for (int code = 1; code < _active.Length; code++)
        {
            if (faults.Active[code] != _active[code])
            {
                _active[code] = faults.Active[code];
                FaultInfo row = faults.Table.Rows[code];
                Entries.Add(_active[code] ? new(time, EntryKind.Fault, row.Name, row.Check) : new(time, EntryKind.Cleared, row.Name));
            }
        }
    }
}
