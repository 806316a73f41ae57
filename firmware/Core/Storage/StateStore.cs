namespace BoilerController;

/// <summary>Holds the records and decides which is saved next. A step encodes at most one slice and writes at most one slot.</summary>
internal sealed class StateStore
{
    internal const int KindCount = (int)RecordKind.Accounts + 1;

    private const int RetrySteps = 300;

    /// <summary>Something may wait to be saved. While this is false, <see cref="Step"/> need not be called.</summary>
    internal bool Busy;

    /// <summary>Bit n: the last save of kind n failed.</summary>
    internal int FailingKindBits;

    private readonly IStorage _storage;
    private readonly int[] _crcTable = RecordFormat.MakeCrcTable();
    private readonly StoredRecord[] _records = new StoredRecord[KindCount];

    // Three writers, the first that has work getting the step. So a lockout waits for nothing, a setting only for the
    // safety record, and no save is ever begun again because a more urgent one came between.
    private readonly RecordWriter _safety;
    private readonly RecordWriter _choices;
    private readonly RecordWriter _history;
    private int _pauseSteps;

    internal StateStore(IStorage storage)
    {
        _storage = storage;
        _safety = new RecordWriter(storage, new RecordEncoder(_crcTable, SafetyWord.Count));
        _choices = new RecordWriter(storage, new RecordEncoder(_crcTable, SettingTable.Capacity));
        _history = new RecordWriter(storage, new RecordEncoder(_crcTable, AccountWord.Count));
    }

    /// <summary>All is saved, or waits only to be tried again.</summary>
    internal bool IsIdle
    {
        get
        {
            bool idle = _safety.Record == null && _choices.Record == null && _history.Record == null;
            foreach (StoredRecord record in _records)
            {
                idle &= !record.Pending || record.Failed;
            }

            return idle;
        }
    }

    internal static void Format(IStorage storage)
    {
        RecordEncoder encoder = new(RecordFormat.MakeCrcTable(), 0);
        for (int slot = 0; slot < KindCount * 2; slot++)
        {
            encoder.Begin((RecordKind)(slot >> 1), 0, new int[0]);
            encoder.EncodeSlice();
            storage.Write(slot, encoder.Bytes, encoder.Length);
        }
    }

    internal StoredRecord RecordOf(RecordKind kind) => _records[(int)kind];

    /// <summary>Every kind is opened once, before the first <see cref="Step"/>.</summary>
    internal StoredRecord Open(RecordKind kind, int wordCount)
    {
        // Of the two large records, only the lifetime's totals are ever read as they stand in storage.
        int savedCount = kind == RecordKind.FaultLog ? 0 : kind == RecordKind.Accounts ? AccountWord.Burn : wordCount;
        StoredRecord record = _records[(int)kind] = new StoredRecord(kind, wordCount, Fixed.Min(savedCount, wordCount), this);
        new RecordLoader(_storage, _crcTable).Load(record);
        return record;
    }

    /// <summary>False if it only looked for work.</summary>
    internal bool Step()
    {
        if (_pauseSteps > 0)
        {
            _pauseSteps--;
        }

        if (_safety.Record != null || (_records[0].Requested && TryBegin(_safety, RecordKind.Safety, RecordKind.Safety)))
        {
            Advance(_safety);
        }
        else if (_choices.Record != null)
        {
            Advance(_choices);
        }
        else if (_history.Record != null)
        {
            // This slice is not given up, so that settings without end cannot keep the history from being saved.
            TryBegin(_choices, RecordKind.Settings, RecordKind.Access);
            Advance(_history);
        }
        else
        {
            TryBegin(_choices, RecordKind.Settings, RecordKind.Access);
            TryBegin(_history, RecordKind.Learnt, RecordKind.Accounts);
            Busy = _choices.Record != null || _history.Record != null || _pauseSteps > 0;
            return false;
        }

        return true;
    }

    private bool TryBegin(RecordWriter writer, RecordKind first, RecordKind last)
    {
        for (int index = (int)first; index <= (int)last; index++)
        {
            StoredRecord record = _records[index];
            if (!record.Requested)
            {
                continue;
            }

            if (index != 0 && record.Lost && _records[0].Pending)
            {
                // A lost record is replaced only once its fault is stored, or the next power-up would find nothing wrong.
                record.Failed = _records[0].Failed;
            }
            else if (_pauseSteps == 0 || !record.Failed)
            {
                writer.Begin(record);
                return true;
            }
        }

        return false;
    }

    private void Advance(RecordWriter writer)
    {
        StoredRecord record = writer.Record!;
        if (writer.Step())
        {
            int bit = 1 << (int)record.Kind;
            FailingKindBits = record.Failed ? FailingKindBits | bit : FailingKindBits & ~bit;
            _pauseSteps = record.Failed ? RetrySteps : _pauseSteps;
        }
    }
}
