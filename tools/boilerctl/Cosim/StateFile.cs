using System.Buffers.Binary;
using System.Numerics;
using BoilerController.Cli.Plotting;
using BoilerController.Simulation;

namespace BoilerController.Cli.Cosim;

/// <summary>
/// All storage slots in one file, whose format docs/cosim.md gives. Every write replaces the file by a rename,
/// so a killed process leaves the old content or the new.
/// </summary>
internal sealed class StateFile : IStorage
{
    private const int FileBytesMax = 16 << 20;

    private readonly string _path;
    private readonly byte[][] _slots = [.. Enumerable.Repeat(Array.Empty<byte>(), MemoryStorage.SlotCount)];

    /// <summary>A missing or empty file becomes a new controller's. Every slot of a damaged one is unreadable.</summary>
    internal StateFile(string option, string path)
    {
        _path = PendingFile.Resolve(option, path);
        if (PendingFile.IsDevice(_path))
        {
            throw new BadInputException($"{option} needs an ordinary file, not '{path}'.");
        }

        try
        {
            long length = File.Exists(_path) ? new FileInfo(_path).Length : 0;
            if (length > FileBytesMax)
            {
                throw new BadInputException($"{option}: '{path}' is far too large to be a state file.");
            }

            if (length == 0)
            {
                Format();
            }
            else if (!TryLoad(File.ReadAllBytes(_path)))
            {
                // It may be some other file, named by mistake, and is about to be replaced.
                Array.Fill(_slots, []);
                File.Copy(_path, _path + ".damaged", overwrite: true);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{option} cannot use '{path}': {(failure is DirectoryNotFoundException ? "its folder does not exist." : failure.Message)}");
        }
    }

    private static ReadOnlySpan<byte> Signature => "BCSTATE1"u8;

    public int Read(int slot, byte[] buffer)
    {
        int count = Math.Min(buffer.Length, _slots[slot].Length);
        Array.Copy(_slots[slot], buffer, count);
        return count;
    }

    public bool Write(int slot, byte[] buffer, int count)
    {
        byte[] before = _slots[slot];
        _slots[slot] = buffer[..count];
        try
        {
            Save();
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            _slots[slot] = before;
            return false;
        }
    }

    private static uint Crc32C(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc = BitOperations.Crc32C(crc, value);
        }

        return ~crc;
    }

    /// <summary>Formatted in memory and saved once, so that no half-formatted file can be left.</summary>
    private void Format()
    {
        MemoryStorage formatted = MemoryStorage.Formatted();
        for (int slot = 0; slot < _slots.Length; slot++)
        {
            _slots[slot] = [.. formatted.Slot(slot)];
        }

        Save();
    }

    private bool TryLoad(ReadOnlySpan<byte> file)
    {
        if (file.Length < Signature.Length + sizeof(uint) || !file.StartsWith(Signature)
            || BinaryPrimitives.ReadUInt32LittleEndian(file[^sizeof(uint)..]) != Crc32C(file[..^sizeof(uint)]))
        {
            return false;
        }

        ReadOnlySpan<byte> rest = file[Signature.Length..^sizeof(uint)];
        for (int slot = 0; slot < _slots.Length && !rest.IsEmpty; slot++)
        {
            if (!BinaryPrimitives.TryReadUInt32LittleEndian(rest, out uint length) || length > rest.Length - sizeof(uint))
            {
                return false;
            }

            _slots[slot] = rest.Slice(sizeof(uint), (int)length).ToArray();
            rest = rest[(sizeof(uint) + (int)length)..];
        }

        return rest.IsEmpty;
    }

    private void Save()
    {
        using MemoryStream content = new();
        using BinaryWriter writer = new(content);
        writer.Write(Signature);
        foreach (byte[] slot in _slots)
        {
            writer.Write(slot.Length);
            writer.Write(slot);
        }

        writer.Write(Crc32C(content.ToArray()));
        File.WriteAllBytes(_path + ".part", content.ToArray());
        File.Move(_path + ".part", _path, overwrite: true);
    }
}
