namespace BoilerController;

/// <summary>
/// Refuses words that no version writes and that would be used as an index or overflow. A right CRC does not rule them
/// out, and a record that crashed the firmware would do so at every power-up. The limits are far beyond any boiler's life.
/// </summary>
internal static class RecordLimits
{
    private const int CountMax = 2_000_000_000;
    private const int UnlitMaxG = 100_000;
    private const int ShiftMaxMicro = 21_000_000;
    private const int MonthsMax = 12_000;
    private const int LifetimeHighMax = 1000;
    private const int LogEntryWords = (FaultLog.RecordWords - 1) / FaultLog.Capacity;

    internal static bool Allow(RecordKind kind, int[] words) => kind switch
    {
        RecordKind.Safety => Within(words, SafetyWord.UnlitG, 1, 0, UnlitMaxG),
        RecordKind.Learnt => Within(words, LearntWord.OperatingS, 1, 0, CountMax)
            && (words[LearntWord.ProbeSignalPermille] == 0 || Within(words, LearntWord.ProbeSignalPermille, 1, 100, 10_000))
            && Within(words, LearntWord.TargetShifts, 3, -ShiftMaxMicro, ShiftMaxMicro),

        // The number of entries, and the time of each.
        RecordKind.FaultLog => Within(words, 0, 1, 0, CountMax) && Within(words, 2, FaultLog.Capacity, 0, CountMax, LogEntryWords),
        RecordKind.Accounts => Within(words, 0, AccountWord.MonthsEnded, 0, int.MaxValue)
            && Within(words, AccountWord.LifetimeHigh, Tally.Count, 0, LifetimeHighMax)
            && Within(words, AccountWord.MonthsEnded, 1, 0, MonthsMax)
            && Within(words, AccountWord.AdviceBits, 1, 0, (2 << Adviser.Kinds) - 1),
        _ => true,
    };

    private static bool Within(int[] words, int first, int count, int min, int max, int stride = 1)
    {
        for (int i = first; i < first + (count * stride); i += stride)
        {
            if (words[i] < min || words[i] > max)
            {
                return false;
            }
        }

        return true;
    }
}
