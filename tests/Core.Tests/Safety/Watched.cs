namespace BoilerController.Tests.Safety;

/// <summary>What a supervisor reads and writes, with nothing else running.</summary>
public abstract class Watched
{
    private readonly int _stepS;

    private protected Watched(int stepS = 1)
    {
        _stepS = stepS;
        Log = new FaultLog(LogRecord, Status, Readings);
        Faults = new ActiveFaults(Log);
        Probe = new Probe(Readings, Status, Faults, new Fuel(Settings)) { Reads = true };
    }

    private protected Settings Settings { get; } = new(new SettingTable());

    private protected Status Status { get; } = new();

    private protected Readings Readings { get; } = new();

    private protected StoredRecord LogRecord { get; } = new(RecordKind.FaultLog, FaultLog.RecordWords);

    private protected FaultLog Log { get; }

    private protected ActiveFaults Faults { get; }

    private protected Probe Probe { get; }

    private protected void Repeat(int seconds, Action step)
    {
        for (int second = 0; second < seconds; second += _stepS)
        {
            step();
        }
    }

    /// <summary>The time after which a condition first holds, or null if it does not within two hours.</summary>
    private protected int? SecondsUntil(Func<bool> condition, Action step)
    {
        for (int second = _stepS; second <= 7200; second += _stepS)
        {
            step();
            if (condition())
            {
                return second;
            }
        }

        return null;
    }

    private protected int? SecondsUntil(Fault fault, Action step) => SecondsUntil(() => Has(fault), step);

    private protected bool Has(Fault fault) => Faults.Active[(int)fault];

    private protected void Show(int id, int? value) => Status.Set(id, value ?? Status.Values[id], value == null ? Quality.Absent : Quality.Measured);
}
