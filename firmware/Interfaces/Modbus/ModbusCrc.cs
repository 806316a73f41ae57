namespace BoilerController;

/// <summary>CRC-16 of Modbus RTU. Over a whole frame, its own CRC included, it comes to 0.</summary>
internal sealed class ModbusCrc
{
    internal const int Initial = 0xFFFF;

    private readonly ushort[] _table = new ushort[256];

    internal ModbusCrc()
    {
        for (int i = 0; i < _table.Length; i++)
        {
            int crc = i;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xA001 : 0);
            }

            _table[i] = (ushort)crc;
        }
    }

    internal int Extend(int crc, byte[] bytes, int start, int end)
    {
        ushort[] table = _table;
        for (int i = start; i < end; i++)
        {
            crc = table[(crc ^ bytes[i]) & 0xFF] ^ (crc >> 8);
        }

        return crc;
    }
}
