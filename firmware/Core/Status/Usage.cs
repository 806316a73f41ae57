namespace BoilerController;

/// <summary>What the outputs have really done since power-up. The counters wrap, so take differences.</summary>
internal sealed class Usage
{
    internal int ElapsedMs;
    internal int AugerMs;

    /// <summary>Auger time of tests and weighing runs, whose fuel is taken out again. Also counted in <see cref="AugerMs"/>.</summary>
    internal int AugerServiceMs;
    internal int IgniterMs;
    internal int PumpMs;

    /// <summary>Fires lit.</summary>
    internal int Starts;

    /// <summary>Books the time for which the last tick's outputs stood.</summary>
    internal void Add(int elapsedMs, Outputs outputs, bool service)
    {
        ElapsedMs += elapsedMs;
        if (outputs.Auger)
        {
            AugerMs += elapsedMs;
            AugerServiceMs += service ? elapsedMs : 0;
        }

        if (outputs.Igniter)
        {
            IgniterMs += elapsedMs;
        }

        if (outputs.Pump)
        {
            PumpMs += elapsedMs;
        }
    }
}
