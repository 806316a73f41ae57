namespace BoilerController;

/// <summary>The faults that stand now. Each is logged as it is raised.</summary>
internal sealed class ActiveFaults(FaultLog log)
{
    internal readonly FaultTable Table = new();

    /// <summary>By code. Read it freely; only <see cref="Set"/> writes it.</summary>
    internal readonly bool[] Active = new bool[FaultTable.CodeMax + 1];

    /// <summary>How many are active, by <see cref="FaultClass"/>.</summary>
    internal readonly int[] Counts = new int[3];

    /// <summary>The lowest code of the gravest class that is active.</summary>
    internal Fault Gravest;

    /// <summary>The active lockouts as bits by code, as they are stored.</summary>
    internal int LockoutBits;

    internal void Set(Fault fault, bool active)
    {
        if (Active[(int)fault] == active)
        {
            return;
        }

        Mark(fault, active);
        if (active)
        {
            log.Add(fault);
        }
    }

    /// <summary>Brings back the lockouts that stood at a power cut, which the log holds already.</summary>
    internal void Restore(int lockoutBits)
    {
        for (int code = 1; code < 32; code++)
        {
            if ((lockoutBits & (1 << code)) != 0 && Table.Rows[code].Class == FaultClass.Lockout)
            {
                Mark((Fault)code, true);
            }
        }
    }

    private void Mark(Fault fault, bool active)
    {
        FaultInfo[] rows = Table.Rows;
        FaultClass faultClass = rows[(int)fault].Class;
        Active[(int)fault] = active;
        Counts[(int)faultClass] += active ? 1 : -1;
        if (faultClass == FaultClass.Lockout)
        {
            LockoutBits ^= 1 << (int)fault;
        }

        int gravest = 0;
        for (int code = 1; code <= FaultTable.CodeMax; code++)
        {
            if (Active[code] && (gravest == 0 || rows[code].Class < rows[gravest].Class))
            {
                gravest = code;
            }
        }

        Gravest = (Fault)gravest;
    }
}
