using System.Text;

namespace BoilerController.Simulation;

/// <summary>A serial line in memory: the firmware holds the <see cref="ISerialPort"/> end, and a test or tool the other.</summary>
/// <param name="capacity">How many bytes the firmware may send before some are taken.</param>
internal sealed class MemoryPort(int capacity = int.MaxValue) : ISerialPort
{
    private readonly Queue<byte> _toFirmware = new();
    private readonly List<byte> _fromFirmware = [];

    /// <summary>Bytes that the firmware has not read yet.</summary>
    internal int Unread => _toFirmware.Count;

    /// <summary>Bytes that the firmware has sent and nobody has taken.</summary>
    internal int Available => _fromFirmware.Count;

    public int Read(byte[] buffer, int offset, int count)
    {
        int taken = Math.Min(count, _toFirmware.Count);
        for (int i = 0; i < taken; i++)
        {
            buffer[offset + i] = _toFirmware.Dequeue();
        }

        return taken;
    }

    public int Write(byte[] buffer, int offset, int count)
    {
        int taken = Math.Min(count, capacity - Available);
        _fromFirmware.AddRange(buffer.AsSpan(offset, taken));
        return taken;
    }

    public bool TryWrite(string text)
    {
        if (text.Length > capacity - Available)
        {
            return false;
        }

        foreach (char character in text)
        {
            _fromFirmware.Add((byte)character);
        }

        return true;
    }

    internal void Send(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            _toFirmware.Enqueue(value);
        }
    }

    internal void SendLine(string line) => Send(Encoding.UTF8.GetBytes(line + "\n"));

    internal byte[] Take()
    {
        byte[] bytes = [.. _fromFirmware];
        _fromFirmware.Clear();
        return bytes;
    }

    internal string TakeText() => Available == 0 ? "" : Encoding.UTF8.GetString(Take());
}
