namespace BoilerController.Cli.Tests.Display;

/// <summary>A screen that keeps what it was sent, and can be unplugged.</summary>
internal sealed class FakeScreen : IScreen
{
    internal const int Width = 128;
    internal const int Height = 64;

    public int Generation { get; private set; }

    internal byte[] Pixels { get; } = new byte[Width * Height / 8];

    internal bool Dimmed { get; private set; }

    internal bool Unplugged { get; set; }

    internal int PagesSent { get; private set; }

    public bool TryWritePage(int page, byte[] frame)
    {
        if (!Unplugged)
        {
            Array.Copy(frame, page * Width, Pixels, page * Width, Width);
            PagesSent++;
        }

        return !Unplugged;
    }

    public bool TrySetDimmed(bool dimmed)
    {
        Dimmed = Unplugged ? Dimmed : dimmed;
        return !Unplugged;
    }

    /// <summary>As after a loss of its supply: noise, at full brightness.</summary>
    internal void Restart()
    {
        Array.Fill(Pixels, (byte)0x5A);
        Dimmed = Unplugged = false;
        Generation++;
    }
}
