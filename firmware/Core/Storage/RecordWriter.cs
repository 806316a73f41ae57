namespace BoilerController;

/// <summary>Saves one record at a time, a slice a tick: over the older of its two slots and then, if it is mirrored, over the other.</summary>
internal sealed class RecordWriter(IStorage storage, RecordEncoder encoder)
{
    /// <summary>What is being saved; null at rest.</summary>
    internal StoredRecord? Record;

    // The first copy is stored, and the next step writes the second.
    private bool _mirroring;

    /// <summary>Takes the record's words as they are now.</summary>
    internal void Begin(StoredRecord record)
    {
        Record = record;
        record.Requested = false;
        encoder.Begin(record.Kind, unchecked(record.Sequence + 1), record.Words);
    }

    /// <summary>True when the save has ended, well or badly.</summary>
    internal bool Step()
    {
        if (!_mirroring && !encoder.EncodeSlice())
        {
            return false;
        }

        StoredRecord record = Record!;
        bool written = storage.Write(record.NextSlot, encoder.Bytes, encoder.Length);
        if (written && !_mirroring)
        {
            record.Sequence = unchecked(record.Sequence + 1);
            record.Lost = false;
            encoder.CopyTo(record.SavedWords);
        }

        // After a failure the same slot is tried again, since the other may hold the only whole copy.
        record.NextSlot ^= written ? 1 : 0;
        _mirroring = written && record.Mirrored && !_mirroring;
        if (_mirroring)
        {
            return false;
        }

        record.Failed = !written;
        record.Pending = record.Requested |= !written;
        Record = null;
        return true;
    }
}
