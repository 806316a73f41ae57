namespace BoilerController;

/// <summary>Keeps the time under power, decides when slow-changing records are saved, and reports lost or failing storage.</summary>
internal sealed class Housekeeping
{
    private const int LearntEveryS = 3600;

    // A chattering contact must not wear the flash: the log earns a save every quarter of an hour, and can put by twenty.
    private const int LogSaveCostS = 900;
    private const int LogCreditMaxS = 20 * LogSaveCostS;

    private readonly StateStore _store;
    private readonly StoredRecord _safety;
    private readonly StoredRecord _learnt;
    private readonly StoredRecord _logRecord;
    private readonly FaultLog _log;
    private readonly ActiveFaults _faults;
    private int _logCreditS = LogCreditMaxS;
    private int _seenLockoutBits;

    internal Housekeeping(StateStore store, StoredRecord safety, StoredRecord learnt, StoredRecord logRecord, FaultLog log, ActiveFaults faults)
    {
        _store = store;
        _safety = safety;
        _learnt = learnt;
        _logRecord = logRecord;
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
        _learnt.Words[LearntWord.OperatingS] = ++_log.OperatingS;
        if (_log.OperatingS % LearntEveryS == 0)
        {
            _learnt.RequestSave();
        }

        _faults.Set(Fault.SettingsHistoryLost, _safety.Words[SafetyWord.HistoryLost] != 0);
        _faults.Set(Fault.SettingsNotSaved, _store.Failing);

        if (_logCreditS < LogCreditMaxS)
        {
            _logCreditS++;
        }

        if (_log.Unsaved && ((_logCreditS >= LogSaveCostS && !_logRecord.Pending) || (_faults.LockoutBits & ~_seenLockoutBits) != 0))
        {
            _log.Unsaved = false;
            _logCreditS = Fixed.Max(_logCreditS - LogSaveCostS, 0);
            _logRecord.RequestSave();
        }

        _seenLockoutBits = _faults.LockoutBits;
    }
}
