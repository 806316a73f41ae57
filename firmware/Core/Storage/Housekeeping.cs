namespace BoilerController;

/// <summary>Keeps the time under power, has it saved with what was learnt, and reports lost or failing storage.</summary>
internal sealed class Housekeeping
{
    private const int LearntEveryS = 3600;

    private readonly StateStore _store;
    private readonly StoredRecord _safety;
    private readonly StoredRecord _learnt;
    private readonly FaultLog _log;
    private readonly ActiveFaults _faults;

    internal Housekeeping(StateStore store, StoredRecord safety, StoredRecord learnt, StoredRecord logRecord, FaultLog log, ActiveFaults faults)
    {
        _store = store;
        _safety = safety;
        _learnt = learnt;
        _log = log;
        _faults = faults;
        log.OperatingS = Fixed.Max(learnt.Words[LearntWord.OperatingS], log.Count > 0 ? log.OperatingSAt(0) : 0);

        // A lockout that only a later version knows must still lock out.
        faults.Restore(safety.Words[SafetyWord.LockoutBits]);
        bool unknownLockout = faults.LockoutBits != safety.Words[SafetyWord.LockoutBits];
        if (unknownLockout || safety.Lost || store.RecordOf(RecordKind.Settings).Lost || store.RecordOf(RecordKind.Access).Lost)
        {
            faults.Set(Fault.SettingsLost, true);
        }
        else if (learnt.Lost || logRecord.Lost || store.RecordOf(RecordKind.Accounts).Lost)
        {
            safety.Update(SafetyWord.HistoryLost, 1);
        }

        safety.Update(SafetyWord.LockoutBits, faults.LockoutBits);
    }

    internal void Step()
    {
        if ((_learnt.Words[LearntWord.OperatingS] = ++_log.OperatingS) % LearntEveryS == 0)
        {
            _learnt.RequestSave();
        }

        int historyLost = _safety.Words[SafetyWord.HistoryLost];
        if ((historyLost | _store.FailingKindBits | (int)_faults.Gravest) != 0)
        {
            _faults.Set(Fault.SettingsHistoryLost, historyLost != 0);
            _faults.Set(Fault.SettingsNotSaved, _store.FailingKindBits != 0);
        }
    }
}
