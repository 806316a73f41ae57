namespace BoilerController;

/// <summary>Moves one pump or valve that has rested for days, so that it does not seize over the summer.</summary>
internal sealed class Exercise(Settings settings)
{
    internal const int PumpS = 32;

    private const int DayS = 86_400;

    /// <summary>The output is to be on.</summary>
    internal bool Running;

    private int _restedS;
    private int _ranS;

    /// <summary>Once a round.</summary>
    /// <param name="inUse">The output is on for its own reasons.</param>
    /// <param name="allowed">It is fitted, and the burner is in standby.</param>
    /// <param name="runS">How long it is to run.</param>
    internal void Step(bool inUse, bool allowed, int runS)
    {
        int dueS = settings.Values[HeatingSetting.ExerciseDays] * DayS;
        if (inUse || _ranS >= runS || dueS == 0)
        {
            _restedS = _ranS = 0;
        }
        else if (_restedS < dueS)
        {
            _restedS += HeatingSystem.RoundS;
        }

        Running = allowed && dueS > 0 && _restedS >= dueS;
        _ranS += Running ? HeatingSystem.RoundS : 0;
    }
}
