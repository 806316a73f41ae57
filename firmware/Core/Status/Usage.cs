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

    private int _sampledAtMs;

    /// <summary>Once a second, which is as often as the core switches them: books the time for which igniter and pump have stood as they are.</summary>
    internal void Sample(Outputs outputs)
    {
        int ms = ElapsedMs - _sampledAtMs;
        _sampledAtMs = ElapsedMs;
        if (outputs.Igniter)
        {
            IgniterMs += ms;
        }

        if (outputs.Pump)
        {
            PumpMs += ms;
        }
    }
}
