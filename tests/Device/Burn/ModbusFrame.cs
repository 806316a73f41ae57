namespace BoilerController.Device;

/// <summary>A master's side of Modbus RTU, sharing no code with the firmware's.</summary>
internal static class ModbusFrame
{
    internal const int ReadHolding = 3;
    internal const int ReadInput = 4;
    internal const int WriteOne = 6;

    internal static byte[] Request(int function, int register, int countOrValue)
    {
        byte[] frame = new byte[8];
        frame[0] = 1;
        frame[1] = (byte)function;
        frame[2] = (byte)(register >> 8);
        frame[3] = (byte)register;
        frame[4] = (byte)(countOrValue >> 8);
        frame[5] = (byte)countOrValue;
        int crc = Crc(frame, 6);
        frame[6] = (byte)crc;
        frame[7] = (byte)(crc >> 8);
        return frame;
    }

    /// <summary>0 over a whole frame that is intact.</summary>
    internal static int Crc(byte[] frame, int count)
    {
        int crc = 0xFFFF;
        for (int i = 0; i < count; i++)
        {
            crc ^= frame[i];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * 0xA001);
            }
        }

        return crc;
    }
}
