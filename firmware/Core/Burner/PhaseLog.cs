namespace BoilerController;

/// <summary>The current phase, and the last transitions with their causes. Entries are asked for by age: 0 is the newest.</summary>
internal sealed class PhaseLog(Status status, FaultLog clock)
{
    internal const int Capacity = 16;

    internal Phase Phase;

    /// <summary>Whole seconds in this phase.</summary>
    internal int PhaseS;

    /// <summary>Transitions since power-up.</summary>
    internal int Total;

    private readonly Phase[] _phases = new Phase[Capacity];
    private readonly Cause[] _causes = new Cause[Capacity];
    private readonly int[] _operatingS = new int[Capacity];

    internal int Count => Fixed.Min(Total, Capacity);

    internal void Enter(Phase phase, Cause cause)
    {
        Phase = phase;
        PhaseS = 0;
        int index = Total++ % Capacity;
        _phases[index] = phase;
        _causes[index] = cause;
        _operatingS[index] = clock.OperatingS;
        status.Set(BoilerValue.Phase, (int)phase);
        status.Set(BoilerValue.Cause, (int)cause);
    }

    internal Phase PhaseAt(int age) => _phases[(Total - 1 - age) % Capacity];

    internal Cause CauseAt(int age) => _causes[(Total - 1 - age) % Capacity];

    internal int OperatingSAt(int age) => _operatingS[(Total - 1 - age) % Capacity];
}
