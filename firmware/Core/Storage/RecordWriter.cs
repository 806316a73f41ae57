namespace BoilerController;

/// <summary>Saves one record at a time, a slice a tick: over the older of its two slots and then, if it is mirrored, over the other.</summary>
internal sealed class RecordWriter(IStorage storage, RecordCodec codec)
{
    /// <summary>What is being saved; null at rest.</summary>
    internal StoredRecord? Record;

    /// <summary>The first copy is stored, and the next step writes the second.</summary>
    internal bool Mirroring;

    /// <summary>Takes the record's words as they are now. A save that is still being encoded is put back to wait.</summary>
    internal void Begin(StoredRecord record)
    {
        if (Record != null)
        {
            Record.Requested = true;
        }

        Record = record;
        record.Requested = false;
        codec.Begin(record.Kind, unchecked(record.Sequence + 1), record.Words);
    }

    /// <summary>True when the save has ended, well or badly.</summary>
    internal bool Step()
    {
        if (!Mirroring && !codec.EncodeSlice())
        {
            return false;
        }

        StoredRecord record = Record!;
        bool written = storage.Write(record.NextSlot, codec.Bytes, codec.Length);
        if (written && !Mirroring)
        {
            record.Sequence = unchecked(record.Sequence + 1);
            record.Lost = false;
            codec.CopyTo(record.SavedWords);
        }

        // After a failure the same slot is tried again, since the other may hold the only whole copy.
        record.NextSlot ^= written ? 1 : 0;
        Mirroring = written && record.Mirrored && !Mirroring;
        if (Mirroring)
        {
            return false;
        }

        record.Failed = !written;
        record.Pending = record.Requested |= !written;
        Record = null;
        return true;
    }
}
