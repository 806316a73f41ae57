namespace BoilerController;

/// <summary>The words of the safety record.</summary>
internal static class SafetyWord
{
    /// <summary>Bit n: the lockout with code n stands.</summary>
    internal const int LockoutBits = 0;

    /// <summary>At least as much as may lie unlit in the pot. Stored before it is fed.</summary>
    internal const int UnlitG = 1;

    /// <summary>1 from the igniter's start to the end of the burn-out.</summary>
    internal const int PotHot = 2;

    /// <summary>1 if the count in <see cref="UnlitG"/> is the bed of a fire, and so has probably burnt.</summary>
    internal const int BedWasAlight = 3;

    /// <summary>1 until the loss of history has been acknowledged.</summary>
    internal const int HistoryLost = 4;
    internal const int Count = 5;
}

/// <summary>The words of the learnt record. 0 means: nothing learnt yet.</summary>
internal static class LearntWord
{
    internal const int OperatingS = 0;
    internal const int AirGainPpm = 1;
    internal const int BedLagMs = 2;
    internal const int ProbeSignalPermille = 3;

    /// <summary>Three words: the search's shift of the O2 target at least, middle and full output, in millionths of a point.</summary>
    internal const int TargetShifts = 4;
    internal const int Count = 7;
}
