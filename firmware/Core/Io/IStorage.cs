namespace BoilerController;

/// <summary>
/// Non-volatile slots, numbered from 0: on the device a file each. Every record alternates between two slots,
/// so a write that a power cut tears may leave anything in its own slot, but must not touch another.
/// </summary>
public interface IStorage
{
    /// <summary>Reads as much of a slot as fits, and returns the count: 0 if it is missing or unreadable.</summary>
    int Read(int slot, byte[] buffer);

    /// <summary>Replaces a slot's content. True means that it will survive a power cut.</summary>
    bool Write(int slot, byte[] buffer, int count);
}
