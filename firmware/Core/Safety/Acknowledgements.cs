namespace BoilerController;

/// <summary>
/// The two things that only a person at the boiler can say. Each returns null when it is done, or else why it is
/// refused; what it changed is stored once the safety record is no longer pending.
/// </summary>
internal sealed class Acknowledgements(
    Readings readings, ActiveFaults faults, Burner burner, FireSupervisor fire, PocketSupervisor pocket, StoredRecord safety)
{
    /// <summary>What stands in the way of <see cref="Reset"/> now.</summary>
    internal Refusal ResetRefusal =>
        !readings.LimiterOk ? Refusal.LimiterOpen
        : faults.Active[(int)Fault.BackBurn] && !fire.FeederIsKnown ? Refusal.FeederUnknown
        : faults.Active[(int)Fault.BackBurn] && (fire.FeederIsWarm || burner.Phases.Phase != Phase.Lockout) ? Refusal.FeederHot
        : faults.Active[(int)Fault.WaterSensorLoose] && pocket.ReturnIsHotter ? Refusal.WaterSensorLoose
        : Refusal.None;

    /// <summary>What stands in the way of <see cref="PotEmptied"/> now.</summary>
    internal Refusal PotRefusal =>
        burner.Phases.Phase is Phase.Standby or Phase.Lockout or Phase.BurnOut && !burner.Flame.Glowing ? Refusal.None : Refusal.BurnerNotAtRest;

    /// <summary>Clears the lockouts, and the warnings that wait to be acknowledged. It leaves the count of unlit fuel alone.</summary>
    internal string? Reset()
    {
        bool[] active = faults.Active;
        Refusal refusal = ResetRefusal;
        if (refusal != Refusal.None)
        {
            return refusal == Refusal.LimiterOpen ? "the limiter is still open"
                : refusal == Refusal.FeederUnknown ? "the feeder sensor gives no reading"
                : refusal == Refusal.FeederHot ? "the feeder is still hot"
                : "the water sensor still reads colder than the return";
        }

        for (int code = 1; faults.LockoutBits != 0; code++)
        {
            if ((faults.LockoutBits & (1 << code)) != 0)
            {
                faults.Set((Fault)code, false);
            }
        }

        if (active[(int)Fault.O2Drift])
        {
            burner.Curve.Relearn();
        }

        faults.Set(Fault.O2Drift, false);
        faults.Set(Fault.O2Stuck, false);
        safety.Update(SafetyWord.LockoutBits, 0);
        safety.Update(SafetyWord.HistoryLost, 0);
        return null;
    }

    /// <summary>The pot has been emptied by hand.</summary>
    internal string? PotEmptied()
    {
        if (PotRefusal != Refusal.None)
        {
            return "the burner is not at rest";
        }

        burner.Pot.Empty();
        return null;
    }
}
