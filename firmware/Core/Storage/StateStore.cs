namespace BoilerController;

/// <summary>Loads the records at power-up, and decides which is saved next. At most one slot is written in a tick.</summary>
internal sealed class StateStore
{
    internal const int KindCount = (int)RecordKind.Accounts + 1;

    private const int RetryTicks = 300;

    private readonly IStorage _storage;
    private readonly StoredRecord[] _records = new StoredRecord[KindCount];
    private readonly RecordCodec _codec = new();

    // The safety record has a writer to itself: a lockout waits for no other save, and makes none begin again.
    private readonly RecordWriter _safetyWriter;
    private readonly RecordWriter _writer;
    private int _failingKindBits;
    private int _pauseTicks;

    internal StateStore(IStorage storage)
    {
        _storage = storage;
        _safetyWriter = new RecordWriter(storage, new RecordCodec(_codec, SafetyWord.Count));
        _writer = new RecordWriter(storage, _codec);
    }

    /// <summary>The last save of some record failed.</summary>
    internal bool Failing => _failingKindBits != 0;

    internal bool IsIdle
    {
        get
        {
            bool idle = _safetyWriter.Record == null && _writer.Record == null;
            foreach (StoredRecord record in _records)
            {
                idle &= !record.Pending || record.Failed;
            }

            return idle;
        }
    }

    internal static void Format(IStorage storage)
    {
        RecordCodec codec = new();
        for (int slot = 0; slot < KindCount * 2; slot++)
        {
            codec.Begin((RecordKind)(slot >> 1), 0, new int[0]);
            codec.EncodeSlice();
            storage.Write(slot, codec.Bytes, codec.Length);
        }
    }

    internal StoredRecord RecordOf(RecordKind kind) => _records[(int)kind];

    /// <summary>Every kind is opened once, before the first <see cref="Step"/>.</summary>
    internal StoredRecord Open(RecordKind kind, int wordCount)
    {
        StoredRecord record = _records[(int)kind] = new StoredRecord(kind, wordCount);
        int copies = 0;
        for (int slot = (int)kind * 2; slot < ((int)kind * 2) + 2; slot++)
        {
            if (!TryRead(slot, record, out int sequence))
            {
                continue;
            }

            int lead = copies == 0 ? 1 : unchecked(sequence - record.Sequence);
            copies = lead == 0 ? 2 : 1;
            if (lead > 0)
            {
                record.Sequence = sequence;
                record.NextSlot = slot ^ 1;
                _codec.CopyTo(record.SavedWords);
            }
        }

        System.Array.Copy(record.SavedWords, record.Words, wordCount);
        record.Lost = copies == 0;

        // A power cut or decay has left one copy: make it two again before that one decays.
        if (copies < (record.Mirrored ? 2 : 1))
        {
            record.RequestSave();
        }

        return record;
    }

    /// <param name="lookAtAll">Look for requests of every kind. Safety's are seen in every tick.</param>
    internal void Step(bool lookAtAll)
    {
        if (_pauseTicks > 0)
        {
            _pauseTicks--;
        }

        StoredRecord safety = _records[0];
        if (safety.Requested && _safetyWriter.Record == null && MayTry(safety))
        {
            _safetyWriter.Begin(safety);
        }

        if (lookAtAll && !_writer.Mirroring)
        {
            Choose();
        }

        RecordWriter writer = _safetyWriter.Record != null ? _safetyWriter : _writer;
        StoredRecord? record = writer.Record;
        if (record != null && writer.Step())
        {
            int bit = 1 << (int)record.Kind;
            _failingKindBits = record.Failed ? _failingKindBits | bit : _failingKindBits & ~bit;
            _pauseTicks = record.Failed ? RetryTicks : _pauseTicks;
        }
    }

    private bool TryRead(int slot, StoredRecord record, out int sequence)
    {
        if (!_codec.TryDecode(record.Kind, _storage.Read(slot, _codec.Bytes), out sequence))
        {
            return false;
        }

        _codec.CopyTo(record.Words);
        return RecordLimits.Allow(record.Kind, record.Words);
    }

    private bool MayTry(StoredRecord record) => _pauseTicks == 0 || !record.Failed;

    private void Choose()
    {
        // A lower kind interrupts a higher one, so that a setting never waits for the accounts.
        int end = _writer.Record == null ? KindCount : (int)_writer.Record.Kind;
        for (int index = 1; index < end; index++)
        {
            StoredRecord record = _records[index];
            if (!record.Requested)
            {
                continue;
            }

            if (record.Lost && _records[0].Pending)
            {
                // A lost record is replaced only once its fault is stored, or the next power-up would find nothing wrong.
                record.Failed = _records[0].Failed;
            }
            else if (MayTry(record))
            {
                _writer.Begin(record);
                return;
            }
        }
    }
}
