namespace BoilerController.Drivers;

/// <summary>
/// Spaces out the attempts on an I2C chip that fails. On a stuck bus each attempt stops the processor for a second,
/// so the first is repeated in the next tick and later ones after 1, 2, 4, 8 and then every 16 s.
/// </summary>
internal sealed class Backoff(TickClock clock)
{
    private const int FailuresMax = 6;

    /// <summary>Failures in a row. The driver clears it after a success.</summary>
    internal int Failures;

    private int _retryAtMs;

    internal bool MayTry() => !clock.I2cBlocked && (Failures == 0 || clock.NowMs - _retryAtMs >= 0);

    internal void Fail()
    {
        clock.I2cBlocked = true;
        if (Failures < FailuresMax)
        {
            Failures++;
        }

        _retryAtMs = clock.NowMs + (Failures == 1 ? 0 : 250 << Failures);
    }
}
