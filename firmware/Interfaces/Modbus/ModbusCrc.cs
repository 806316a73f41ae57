namespace BoilerController;

/// <summary>CRC-16 of Modbus RTU, with the byte that is sent first on top. Over a whole frame, its own CRC included, it comes to 0.</summary>
internal sealed class ModbusCrc
{
    internal const int Initial = 0xFFFF;

    /// <summary>A register takes one step: with x = crc ^ word, the next CRC is High[x >> 8] ^ Low[x &amp; 0xFF].</summary>
    internal readonly ushort[] High = new ushort[256];
    internal readonly ushort[] Low = new ushort[256];

    internal ModbusCrc()
    {
        for (int i = 0; i < Low.Length; i++)
        {
            int crc = i;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xA001 : 0);
            }

            Low[i] = (ushort)((crc << 8) | (crc >> 8));
        }

        for (int i = 0; i < High.Length; i++)
        {
            High[i] = (ushort)(Low[Low[i] >> 8] ^ (Low[i] << 8));
        }
    }

    internal int Extend(int crc, byte[] bytes, int start, int end)
    {
        ushort[] low = Low;
        ushort[] high = High;
        for (end--; start < end; start += 2)
        {
            crc = high[(crc >> 8) ^ bytes[start]] ^ low[(crc & 0xFF) ^ bytes[start + 1]];
        }

        return start > end ? crc : low[(crc >> 8) ^ bytes[start]] ^ ((crc & 0xFF) << 8);
    }
}
