namespace BoilerController;

/// <summary>Moves one pump or valve that has rested for days, so that it does not seize over the summer.</summary>
internal sealed class Exercise
{
    internal const int PumpS = 30;

    private const int DayS = 86_400;

    /// <summary>The output is to be on.</summary>
    internal bool Running;

    private int _restedS;

    /// <summary>Once a round.</summary>
    /// <param name="restDays">The rest that it is allowed; 0 while it is in use or not fitted.</param>
    /// <param name="idle">The burner is in standby.</param>
    /// <param name="runS">How long it is to run.</param>
    internal void Step(int restDays, bool idle, int runS)
    {
        if (restDays == 0)
        {
            Running = false;
            _restedS = 0;
            return;
        }

        // The run is counted on past the rest, and only while the burner is idle.
        int overS = _restedS - (restDays * DayS);
        Running = idle && overS >= 0 && overS < runS;
        _restedS = overS >= runS ? 0 : idle || overS < 0 ? _restedS + HeatingSystem.RoundS : _restedS;
    }
}
