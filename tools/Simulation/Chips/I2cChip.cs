using BoilerController.Drivers;

namespace BoilerController.Simulation;

/// <summary>What can go wrong between the processor and any chip on an I2C bus.</summary>
internal abstract class I2cChip : II2cDevice
{
    /// <summary>Every transfer fails.</summary>
    internal bool Absent { get; set; }

    /// <summary>This many transfers fail, from the next.</summary>
    internal int FailNext { get; set; }

    /// <summary>Flips these bits in the first two bytes of the next reply.</summary>
    internal int Glitch { get; set; }

    /// <summary>Each would have stopped the processor for a second, had the bus been stuck.</summary>
    internal long Failures { get; private set; }

    public bool Write(byte[] send)
    {
        if (Absent || FailNext > 0)
        {
            FailNext = Math.Max(0, FailNext - 1);
            Failures++;
            return false;
        }

        Receive(send);
        return true;
    }

    public bool WriteRead(byte[] send, byte[] receive)
    {
        if (!Write(send))
        {
            return false;
        }

        Reply(receive);
        if (Glitch != 0)
        {
            receive[0] ^= (byte)(Glitch >> 8);
            receive[1] ^= (byte)Glitch;
            Glitch = 0;
        }

        return true;
    }

    /// <summary>The registers return to their state after power-up.</summary>
    internal abstract void Reset();

    protected abstract void Receive(byte[] bytes);

    protected abstract void Reply(byte[] bytes);
}
