namespace BoilerController;

/// <summary>Keeps the time under power, decides when slow-changing records are saved, and reports lost or failing storage.</summary>
internal sealed class Housekeeping
{
    private const int LearntEveryS = 3600;

    // A chattering contact must not wear the flash.
    private const int LogPauseS = 60;

    private readonly StateStore _store;
    private readonly StoredRecord _safety;
    private readonly StoredRecord _learnt;
    private readonly StoredRecord _logRecord;
    private readonly FaultLog _log;
    private readonly ActiveFaults _faults;
    private int _logWaitS;
    private int _loggedLockoutBits;

    internal Housekeeping(StateStore store, StoredRecord safety, StoredRecord learnt, StoredRecord logRecord, FaultLog log, ActiveFaults faults)
    {
        _store = store;
        _safety = safety;
        _learnt = learnt;
        _logRecord = logRecord;
        _log = log;
        _faults = faults;
        log.OperatingS = Fixed.Max(learnt.Words[LearntWord.OperatingS], log.Count > 0 ? log.OperatingSAt(0) : 0);

        bool[] lost = store.Lost;
        faults.Restore(safety.Words[SafetyWord.LockoutBits]);
        if (lost[(int)RecordKind.Safety] || lost[(int)RecordKind.Settings] || lost[(int)RecordKind.Access])
        {
            faults.Set(Fault.SettingsLost, true);
        }
        else if (lost[(int)RecordKind.Learnt] || lost[(int)RecordKind.FaultLog] || lost[(int)RecordKind.Accounts])
        {
            safety.Update(SafetyWord.HistoryLost, 1);
        }

        safety.Update(SafetyWord.LockoutBits, faults.LockoutBits);
    }

    internal void Step()
    {
        _learnt.Words[LearntWord.OperatingS] = ++_log.OperatingS;
        if (_log.OperatingS % LearntEveryS == 0)
        {
            _learnt.RequestSave();
        }

        _faults.Set(Fault.SettingsHistoryLost, _safety.Words[SafetyWord.HistoryLost] != 0);
        _faults.Set(Fault.SettingsNotSaved, _store.Failing);

        if (_logWaitS > 0)
        {
            _logWaitS--;
        }

        if (_log.Unsaved && (_logWaitS == 0 || _faults.LockoutBits != _loggedLockoutBits))
        {
            _log.Unsaved = false;
            _loggedLockoutBits = _faults.LockoutBits;
            _logWaitS = LogPauseS;
            _logRecord.RequestSave();
        }
    }
}
