namespace BoilerController;

/// <summary>What the outputs did in a stretch of time. What is not known stays 0.</summary>
internal sealed class Interval
{
    internal int DurationMs;

    /// <summary>Without a meter the fuel is estimated from the burn rate, else from the output, else as at rated output.</summary>
    internal bool FuelMetered;
    internal int FuelMg;

    internal int AugerMs;
    internal int IgniterMs;
    internal int PumpMs;
    internal int Starts;
}
