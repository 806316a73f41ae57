namespace BoilerController;

/// <summary>
/// The two things that only a person at the boiler can say. Each returns null when it is done, or else why it is
/// refused; what it changed is stored once the safety record is no longer pending.
/// </summary>
internal sealed class Acknowledgements(
    Readings readings, ActiveFaults faults, Burner burner, FireSupervisor fire, PocketSupervisor pocket, StoredRecord safety)
{
    /// <summary>Clears the lockouts, and the warnings that wait to be acknowledged. It leaves the count of unlit fuel alone.</summary>
    internal string? Reset()
    {
        bool[] active = faults.Active;
        string? refusal = !readings.LimiterOk ? "the limiter is still open"
            : active[(int)Fault.BackBurn] && !fire.FeederIsKnown ? "the feeder sensor gives no reading"
            : active[(int)Fault.BackBurn] && (fire.FeederIsWarm || burner.Phases.Phase != Phase.Lockout) ? "the feeder is still hot"
            : active[(int)Fault.WaterSensorLoose] && pocket.ReturnIsHotter ? "the water sensor still reads colder than the return"
            : null;
        if (refusal != null)
        {
            return refusal;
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
        Phase phase = burner.Phases.Phase;
        if ((phase != Phase.Standby && phase != Phase.Lockout && phase != Phase.BurnOut) || burner.Flame.Glowing)
        {
            return "the burner is not at rest";
        }

        burner.Pot.Empty();
        return null;
    }
}
