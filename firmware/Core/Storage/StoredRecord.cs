namespace BoilerController;

/// <summary>What a record holds. Kind n lives in slots 2n and 2n + 1, and lower kinds are saved first.</summary>
internal enum RecordKind : byte
{
    Safety = 0,
    Settings = 1,
    Access = 2,
    Learnt = 3,
    FaultLog = 4,
    Accounts = 5,
}

/// <summary>
/// State that outlives a power cut, as 32-bit words. A word never changes its meaning and new ones go at the end;
/// a word that was never stored reads as 0.
/// </summary>
internal sealed class StoredRecord(RecordKind kind, int wordCount, int savedCount, StateStore? store)
{
    internal readonly RecordKind Kind = kind;

    /// <summary>What safety rests on goes into both slots, so that one decayed copy cannot bring back an older state.</summary>
    internal readonly bool Mirrored = kind <= RecordKind.Access;

    /// <summary>The owner's working copy. A save takes all of it at one instant between two calls to the owner.</summary>
    internal readonly int[] Words = new int[wordCount];

    /// <summary>The first words as they stand in storage: what a power cut now would bring back.</summary>
    internal readonly int[] SavedWords = new int[savedCount];

    /// <summary>A requested save has not been completed yet.</summary>
    internal bool Pending;

    /// <summary>The last attempt to save failed. It is tried again.</summary>
    internal bool Failed;

    /// <summary>A save was requested after the store last took the words.</summary>
    internal bool Requested;

    /// <summary>Power-up found it unreadable, and it has not been written since.</summary>
    internal bool Lost;

    /// <summary>The sequence number of the newest stored copy.</summary>
    internal int Sequence;

    /// <summary>The slot that can be written without risk to that copy.</summary>
    internal int NextSlot = (int)kind * 2;

    /// <summary>A record that no store saves.</summary>
    internal StoredRecord(RecordKind kind, int wordCount)
        : this(kind, wordCount, wordCount, null)
    {
    }

    internal void RequestSave()
    {
        if (store != null)
        {
            store.Busy = true;
        }

        Requested = true;
        Pending = true;
        Failed = false;
    }

    /// <summary>Writes a word and, if that changed it, requests a save.</summary>
    internal void Update(int index, int value)
    {
        if (Words[index] != value)
        {
            Words[index] = value;
            RequestSave();
        }
    }
}
