using BoilerController.Drivers;

namespace BoilerController.Simulation;

/// <summary>What can go wrong between the processor and any chip on the SPI bus.</summary>
internal abstract class SpiChip : ISpiDevice
{
    /// <summary>The chip hears nothing, and every reply is this byte: 0x00 or 0xFF for a missing chip.</summary>
    internal byte? StuckReply { get; set; }

    /// <summary>Flips these bits in the next reply, its last byte being the lowest.</summary>
    internal ulong Glitch { get; set; }

    internal long Transfers { get; private set; }

    /// <summary>False for a chip that was left off the board.</summary>
    internal bool Fitted { get; set; } = true;

    public void Transfer(byte[] send, byte[] receive)
    {
        if (send.Length != receive.Length)
        {
            throw new ArgumentException("The platform transfers the longer of two buffers, so their lengths must be equal.");
        }

        Transfers++;
        if (StuckReply.HasValue || !Fitted)
        {
            receive.AsSpan().Fill(StuckReply ?? 0xFF);
            return;
        }

        Exchange(send, receive);
        for (int i = receive.Length - 1; Glitch != 0; i--, Glitch >>= 8)
        {
            if (i >= 0)
            {
                receive[i] ^= (byte)Glitch;
            }
        }
    }

    /// <summary>The registers return to their state after power-up.</summary>
    internal abstract void Reset();

    protected abstract void Exchange(byte[] send, byte[] receive);
}
