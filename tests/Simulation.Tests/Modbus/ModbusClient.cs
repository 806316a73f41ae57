namespace BoilerController.Simulation.Tests;

/// <summary>A client on a rig's bus, with a CRC of its own.</summary>
internal sealed class ModbusClient
{
    internal ModbusClient(Rig rig = null, int portCapacity = int.MaxValue)
    {
        Rig = rig ?? new Rig();
        Port = new MemoryPort(portCapacity);
        Rig.Attach(firmware => firmware.AttachModbus(Port));
        Rig.Run(TimeSpan.FromSeconds(2));
    }

    internal Rig Rig { get; }

    internal MemoryPort Port { get; }

    internal static byte[] Frame(params int[] bytes)
    {
        int crc = 0xFFFF;
        foreach (int value in bytes)
        {
            crc ^= value & 0xFF;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) == 1 ? (crc >> 1) ^ 0xA001 : crc >> 1;
            }
        }

        return [.. bytes.Select(value => (byte)value), (byte)crc, (byte)(crc >> 8)];
    }

    /// <summary>The reply without its CRC; empty if there is none within a second.</summary>
    internal int[] Send(byte[] bytes)
    {
        Port.Send(bytes);
        if (!Rig.RunUntil(_ => Port.Available > 0, TimeSpan.FromSeconds(1)))
        {
            return [];
        }

        byte[] reply = Port.Take();
        int[] body = [.. reply[..^2].Select(value => (int)value)];
        Assert.Equal(Frame(body), reply);
        return body;
    }

    internal int[] Ask(int function, int register, int word, int unit = 1) => Send(Frame(unit, function, register >> 8, register, word >> 8, word));

    internal int[] WriteMany(int register, params int[] values) =>
        Send(Frame([1, 16, register >> 8, register, 0, values.Length, 2 * values.Length, .. values.SelectMany(value => new[] { value >> 8, value })]));

    internal short[] Read(int function, int register, int count)
    {
        int[] reply = Ask(function, register, count);
        Assert.Equal([1, function, 2 * count], reply[..3]);
        return [.. reply[3..].Chunk(2).Select(pair => (short)((pair[0] << 8) | pair[1]))];
    }
}
