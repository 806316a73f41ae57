namespace BoilerController;

/// <summary>The faults that stand now. Each is logged as it is raised, unless it chatters.</summary>
internal sealed class ActiveFaults(FaultLog log)
{
    internal readonly FaultTable Table = new();

    /// <summary>By code. Read it freely; only <see cref="Set"/> writes it.</summary>
    internal readonly bool[] Active = new bool[FaultTable.CodeMax + 1];

    /// <summary>How many are active, by <see cref="FaultClass"/>.</summary>
    internal readonly int[] Counts = new int[3];

    /// <summary>A back-burn, which may need the fire brigade; else the lowest code of the gravest class that is active.</summary>
    internal Fault Gravest;

    /// <summary>The active lockouts as bits by code, as they are stored.</summary>
    internal int LockoutBits;

    /// <summary>A fault has come or gone since this was cleared.</summary>
    internal bool Changed;

    private readonly RepeatFilter _repeats = new(log);

    internal void Set(Fault fault, bool active)
    {
        if (Active[(int)fault] == active)
        {
            return;
        }

        Mark(fault, active);
        Changed = true;

        // A lockout cannot chatter: it takes a person to end it.
        if (active && (Table.Rows[(int)fault].Class == FaultClass.Lockout || _repeats.Admit(fault, log.OperatingS)))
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

        if (active)
        {
            FaultClass gravestClass = rows[(int)Gravest].Class;
            if (Gravest == Fault.None || faultClass < gravestClass || (faultClass == gravestClass && fault < Gravest))
            {
                Gravest = fault;
            }
        }
        else if (fault == Gravest)
        {
            Gravest = Counts[(int)FaultClass.Lockout] > 0 ? FirstOf(FaultClass.Lockout)
                : Counts[(int)FaultClass.Stop] > 0 ? FirstOf(FaultClass.Stop)
                : Counts[(int)FaultClass.Warning] > 0 ? FirstOf(FaultClass.Warning)
                : Fault.None;
        }

        if (Active[(int)Fault.BackBurn])
        {
            Gravest = Fault.BackBurn;
        }
    }

    private Fault FirstOf(FaultClass faultClass)
    {
        bool[] active = Active;
        int code = 1;
        while (!active[code] || Table.Rows[code].Class != faultClass)
        {
            code++;
        }

        return (Fault)code;
    }
}
