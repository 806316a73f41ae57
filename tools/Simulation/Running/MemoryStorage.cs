namespace BoilerController.Simulation;

/// <summary>Storage in memory that can lose its power after any byte. It starts blank.</summary>
internal sealed class MemoryStorage : IStorage
{
    internal const int SlotCount = 32;

    /// <summary>A flash sector for each, so that writing allocates nothing.</summary>
    private readonly List<byte>[] _slots = [.. Enumerable.Range(0, SlotCount).Select(_ => new List<byte>(4096))];
    private long _bytesLeft = long.MaxValue;

    /// <summary>A write was torn. No other succeeds until <see cref="RestorePower"/>.</summary>
    internal bool PowerLost { get; private set; }

    /// <summary>Worn out: every write fails and changes nothing.</summary>
    internal bool RefusesWrites { get; set; }

    internal long Writes { get; private set; }

    internal long BytesWritten { get; private set; }

    internal static MemoryStorage Formatted()
    {
        MemoryStorage storage = new();
        Controller.FormatStorage(storage);
        return storage;
    }

    public int Read(int slot, byte[] buffer)
    {
        int count = Math.Min(buffer.Length, _slots[slot].Count);
        _slots[slot].CopyTo(0, buffer, 0, count);
        return count;
    }

    public bool Write(int slot, byte[] buffer, int count)
    {
        if (PowerLost || RefusesWrites)
        {
            return false;
        }

        int written = (int)Math.Min(count, _bytesLeft);
        _slots[slot].Clear();
        _slots[slot].AddRange(buffer.AsSpan(0, written));
        _bytesLeft -= written;
        BytesWritten += written;
        Writes++;
        PowerLost = written < count;
        return !PowerLost;
    }

    /// <summary>So many more bytes are written; the write that goes past them is cut short there.</summary>
    internal void LosePowerAfter(long bytes) => _bytesLeft = bytes;

    internal void RestorePower()
    {
        PowerLost = false;
        _bytesLeft = long.MaxValue;
    }

    /// <summary>A slot's bytes, to look at or to damage.</summary>
    internal List<byte> Slot(int slot) => _slots[slot];
}
