namespace BoilerController.Drivers;

/// <summary>What the drivers of a board share about the present tick.</summary>
internal sealed class TickClock
{
    /// <summary>Wraps: use only differences.</summary>
    internal int NowMs;

    /// <summary>An I2C transfer has failed in this tick, so no chip may start another.</summary>
    internal bool I2cBlocked;
}
