namespace BoilerController;

/// <summary>Loads the records at power-up and saves them a slice a tick, always over the older of a record's two slots.</summary>
internal sealed class StateStore(IStorage storage)
{
    internal const int KindCount = (int)RecordKind.Accounts + 1;

    private const int RetryTicks = 300;

    /// <summary>By kind: neither slot held a whole record at power-up.</summary>
    internal readonly bool[] Lost = new bool[KindCount];

    /// <summary>The last write failed.</summary>
    internal bool Failing;

    private readonly RecordCodec _codec = new();
    private readonly StoredRecord[] _records = new StoredRecord[KindCount];
    private readonly int[] _sequences = new int[KindCount];
    private readonly int[] _nextSlots = new int[KindCount];
    private readonly bool[] _mirrorDue = new bool[KindCount];
    private StoredRecord? _saving;
    private int _pauseTicks;

    internal bool IsIdle
    {
        get
        {
            bool idle = _saving == null;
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

    /// <summary>Every kind is opened once, before the first <see cref="Step"/>.</summary>
    internal StoredRecord Open(RecordKind kind, int wordCount)
    {
        int index = (int)kind;
        StoredRecord record = _records[index] = new StoredRecord(kind, wordCount);
        bool found = false;
        _nextSlots[index] = index * 2;
        for (int slot = index * 2; slot < (index * 2) + 2; slot++)
        {
            if (_codec.TryDecode(kind, storage.Read(slot, _codec.Bytes), out int sequence) && (!found || sequence - _sequences[index] > 0))
            {
                found = true;
                _sequences[index] = sequence;
                _nextSlots[index] = slot ^ 1;
                _codec.CopyTo(record.Words);
                _codec.CopyTo(record.SavedWords);
            }
        }

        Lost[index] = !found;
        if (!found)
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

        if (lookAtAll || _records[0].Requested)
        {
            Choose();
        }

        if (_saving != null && _codec.EncodeSlice())
        {
            Finish(_saving);
        }
    }

    private void Choose()
    {
        // A lower kind interrupts a higher one, so that a lockout never waits for the accounts.
        int end = _saving == null ? KindCount : (int)_saving.Kind;
        for (int index = 0; index < end; index++)
        {
            StoredRecord record = _records[index];
            if ((record.Requested || _mirrorDue[index]) && (_pauseTicks == 0 || !record.Failed))
            {
                if (_saving != null)
                {
                    _saving.Requested = true;
                }

                // What safety rests on goes into both slots, so that one decayed copy cannot bring back an older state.
                _mirrorDue[index] = record.Requested && record.Kind <= RecordKind.Access;
                record.Requested = false;
                _codec.Begin(record.Kind, _sequences[index] + 1, record.Words);
                _saving = record;
                return;
            }
        }
    }

    private void Finish(StoredRecord record)
    {
        int index = (int)record.Kind;
        _saving = null;
        Failing = record.Failed = !storage.Write(_nextSlots[index], _codec.Bytes, _codec.Length);
        if (Failing)
        {
            record.Requested = true;
            _pauseTicks = RetryTicks;
            return;
        }

        _sequences[index]++;
        _nextSlots[index] ^= 1;
        _codec.CopyTo(record.SavedWords);
        record.Pending = record.Requested;
    }
}
