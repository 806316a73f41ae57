using System;

namespace BoilerController.Device;

/// <summary>Storage in a fixed piece of memory, which hashes all that is written to it.</summary>
internal sealed class RamStorage : IStorage
{
    internal const int SlotBytes = 4096;

    private const int Slots = 2 * StateStore.KindCount;

    internal readonly byte[] Bytes = new byte[Slots * SlotBytes];
    internal Digest? Written;
    internal int Writes;
    internal int LastSlot;

    private readonly int[] _lengths = new int[Slots];

    internal RamStorage()
    {
        Controller.FormatStorage(this);
        Writes = 0;
    }

    public int Read(int slot, byte[] buffer)
    {
        Array.Copy(Bytes, slot * SlotBytes, buffer, 0, _lengths[slot]);
        return _lengths[slot];
    }

    public bool Write(int slot, byte[] buffer, int count)
    {
        Array.Copy(buffer, 0, Bytes, slot * SlotBytes, _lengths[slot] = count);
        LastSlot = slot;
        Written?.Add(slot);
        Written?.Add(buffer, 0, count);
        Writes++;
        return true;
    }
}
