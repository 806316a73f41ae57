namespace BoilerController;

/// <summary>
/// Keeps a chattering fault from pushing the others out of the log and from wearing the flash: it gets three entries,
/// and no more until it has stayed away for six hours.
/// </summary>
internal sealed class RepeatFilter
{
    private const int EntriesMax = 3;
    private const int QuietS = 6 * 3600;

    private readonly int[] _raisedAtS = new int[FaultTable.CodeMax + 1];
    private readonly byte[] _entries = new byte[FaultTable.CodeMax + 1];

    /// <summary>It carries on from the log, since a supply that comes and goes raises a standing fault at each power-up.</summary>
    internal RepeatFilter(FaultLog log)
    {
        for (int age = log.Count - 1; age >= 0; age--)
        {
            Admit(log.FaultAt(age), log.OperatingSAt(age));
        }
    }

    /// <summary>The fault has been raised. True if that deserves an entry.</summary>
    internal bool Admit(Fault fault, int nowS)
    {
        int entries = nowS - _raisedAtS[(int)fault] >= QuietS ? 0 : _entries[(int)fault];
        _raisedAtS[(int)fault] = nowS;
        if (entries == EntriesMax)
        {
            return false;
        }

        _entries[(int)fault] = (byte)(entries + 1);
        return true;
    }
}
