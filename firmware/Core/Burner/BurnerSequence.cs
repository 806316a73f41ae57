namespace BoilerController;

/// <summary>Moves the burner from phase to phase, once a second; the diagram is on <see cref="Phase"/>. Every wait has a deadline.</summary>
internal sealed class BurnerSequence(
    Settings settings, PhaseLog phases, ActiveFaults faults, HeatRequest request, FlameDetector flame, FlueHeat flue,
    Probe probe, FreshAirCheck airCheck, Pot pot, Attempts attempts, OutputTest test, Usage usage, StoredRecord safety)
{
    private const int FirstReadingsS = 2;
    private const int HotFlueDeciK = 250;
    private const int ProbeWaitS = 45;
    private const int ChargeMaxS = 900;
    private const int StabiliseS = 150;
    private const int StabiliseMaxS = 600;
    private const int RetryPauseS = 240;
    private const int PushWaitS = 40;
    private const int FailingUnnoticedS = 60;

    // By then no ember is left to spoil the probe's fresh air.
    private const int ColdAfterS = 1800;
    private const int ResumeO2CentiPct = 1550;
    private const int StarvedCentiPct = 250;
    private const int StarvedMaxS = 180;

    /// <summary>Time since the last feed or ignition; 0 while there is one.</summary>
    internal int UnfedS = safety.Words[SafetyWord.PotHot] != 0 ? 1 : ColdAfterS;

    /// <summary>The fan must run for what is, or may be, left of a fire.</summary>
    internal bool Airing = safety.Words[SafetyWord.PotHot] != 0;

    private readonly int[] _settings = settings.Values;
    private int _chargeGoalMg;
    private int _starvedS;
    private int _pushStartMs;
    private bool _lit;

    // A back-burn that was stored has had its push.
    private bool _pushed = faults.Active[(int)Fault.BackBurn];

    internal bool AirIsFresh => UnfedS >= ColdAfterS && phases.PhaseS > 0 && (phases.Phase == Phase.Purge || test.Output == TestedOutput.Probe);

    /// <summary>This fire has not been proven yet.</summary>
    internal bool Unlit => !_lit;

    internal bool Starting => phases.Phase >= Phase.Purge && phases.Phase <= Phase.Ignition;

    internal bool Charging => phases.Phase == Phase.Charge && pot.UnlitMg < _chargeGoalMg;

    internal void Step()
    {
        Phase phase = phases.Phase;
        phases.PhaseS++;
        TrackFire(phase);
        if (faults.Gravest != Fault.None && Interrupt(phase))
        {
            return;
        }

        switch (phase)
        {
            case Phase.Standby: Wait(); break;
            case Phase.Purge: Purge(); break;
            case Phase.Charge: Charge(); break;
            case Phase.Ignition: Ignite(); break;
            case Phase.Stabilise: Stabilise(); break;
            case Phase.Run: Run(); break;
            case Phase.BurnOut: BurnOut(); break;
            case Phase.BackBurn: Push(); break;
            case Phase.Service: Serve(); break;
            case Phase.Lockout: AwaitReset(); break;
        }
    }

    private void TrackFire(Phase phase)
    {
        if ((phase >= Phase.Charge && phase <= Phase.Run) || phase == Phase.BackBurn || test.Output == TestedOutput.Igniter)
        {
            UnfedS = 0;
            SetAiring(true);
        }
        else if (UnfedS < ColdAfterS * 4)
        {
            UnfedS++;
            int burnOutS = _settings[BurnerSetting.BurnOutS];
            if (Airing && UnfedS >= (flame.Glowing ? 2 * burnOutS : burnOutS))
            {
                _lit = false;
                SetAiring(false);
                flame.Restart();
                pot.EndBurnOut();
            }
        }
    }

    private void SetAiring(bool airing)
    {
        if (Airing != airing)
        {
            Airing = airing;
            safety.Update(SafetyWord.PotHot, airing ? 1 : 0);
        }
    }

    private bool Interrupt(Phase phase)
    {
        if (faults.Active[(int)Fault.BackBurn] && !_pushed)
        {
            _pushed = true;
            _pushStartMs = usage.AugerMs;
            Enter(Phase.BackBurn, Cause.Fault);
        }
        else if (faults.LockoutBits != 0 && phase != Phase.Lockout && phase != Phase.BackBurn)
        {
            Enter(Phase.Lockout, Cause.Fault);
        }
        else if (faults.Counts[(int)FaultClass.Stop] > 0 && phase >= Phase.Purge && phase <= Phase.Run && (Airing || !FanOnly()))
        {
            Enter(Airing ? Phase.BurnOut : Phase.Standby, Cause.Fault);
        }

        return phases.Phase != phase;
    }

    // A stalled fan is only known while it is commanded, so the purge waits for it to recover or to fail for good.
    private bool FanOnly() => faults.Counts[(int)FaultClass.Stop] == 1 && faults.Active[(int)Fault.FanStalled];

    private void Wait()
    {
        bool justPowered = phases.Total == 1 && phases.PhaseS <= FirstReadingsS;
        if (justPowered && !flue.Known)
        {
            return;
        }

        if (justPowered && flue.RiseDeciK > HotFlueDeciK && !Airing)
        {
            // Storage knows of no fire, but the flue does.
            UnfedS = 1;
            SetAiring(true);
        }

        if (test.Output != TestedOutput.None)
        {
            Enter(Phase.Service, Cause.Service);
        }
        else if (Airing)
        {
            // Only a power cut leaves a hot pot in standby.
            Enter(request.KeepBurning ? Phase.Purge : Phase.BurnOut, Cause.PowerUp);
        }
        else if (MayStart())
        {
            Enter(Phase.Purge, Cause.HeatWanted);
        }
    }

    private void Purge()
    {
        int purgeS = _settings[BurnerSetting.PurgeS];
        bool retrying = faults.Active[(int)Fault.IgnitionRetry];
        if (!request.KeepBurning && !retrying)
        {
            Enter(Airing ? Phase.BurnOut : Phase.Standby, request.StopCause);
            return;
        }

        if (FanOnly())
        {
            phases.PhaseS = 0;
        }

        bool looked = AirIsFresh && probe.Reads ? airCheck.Done : probe.Reads || probe.Failed;
        if (phases.PhaseS < purgeS || (!looked && phases.PhaseS < purgeS + ProbeWaitS))
        {
            return;
        }

        if (flame.State != FlameState.None && FireIsLive())
        {
            Enter(Phase.Stabilise, Cause.FireFound);
            return;
        }

        flame.Restart();
        _lit = false;
        _chargeGoalMg = attempts.PlanChargeMg();
        Enter(Phase.Charge, Cause.Purged);
    }

    private void Charge()
    {
        if (flame.State != FlameState.None && FireIsLive())
        {
            Enter(Phase.Stabilise, Cause.FlameSeen);
        }
        else if (!Charging || phases.PhaseS >= ChargeMaxS)
        {
            Enter(Phase.Ignition, Charging ? Cause.Deadline : Cause.Charged);
        }
    }

    private void Ignite()
    {
        if (flame.State != FlameState.None)
        {
            Enter(Phase.Stabilise, Cause.FlameSeen);
        }
        else if (phases.PhaseS >= _settings[BurnerSetting.IgnitionS])
        {
            FailIgnition();
        }
    }

    private void Stabilise()
    {
        if (flame.State == FlameState.Proven && !_lit)
        {
            _lit = true;
            usage.Starts++;
            attempts.Lit();
        }

        if (_lit && LostOrStarved())
        {
            return;
        }

        bool late = phases.PhaseS >= StabiliseMaxS;
        if (flame.State != FlameState.Proven)
        {
            if (flame.State == FlameState.None || (late && flame.State == FlameState.Seen))
            {
                FailIgnition();
            }
        }
        else if (!request.KeepBurning)
        {
            Enter(Phase.BurnOut, request.StopCause);
        }
        else if (late || (phases.PhaseS >= StabiliseS && (!probe.Usable || probe.DryCentiPct < 1300)))
        {
            Enter(Phase.Run, Cause.FlameStable);
        }
    }

    private void Run()
    {
        attempts.BurntOneSecond();
        if (!LostOrStarved() && !request.KeepBurning)
        {
            Enter(Phase.BurnOut, request.StopCause);
        }
    }

    private bool LostOrStarved()
    {
        _starvedS = probe.Usable && probe.DryCentiPct < StarvedCentiPct ? _starvedS + 1 : 0;
        if (flame.State == FlameState.None)
        {
            pot.FlameWentOut(flame.UnnoticedS);
            attempts.FireFailed(Fault.FlameLost);
            Enter(Phase.BurnOut, Cause.FlameLost);
        }
        else if (_starvedS >= StarvedMaxS)
        {
            attempts.FireFailed(Fault.O2Starved);
            Enter(Phase.BurnOut, Cause.Fault);
        }

        return phases.Phase == Phase.BurnOut;
    }

    private void BurnOut()
    {
        if (phases.PhaseS >= RetryPauseS || !Airing)
        {
            attempts.AllowRetry();
        }

        bool unhindered = faults.Counts[(int)FaultClass.Stop] == 0;
        if (!Airing)
        {
            Enter(Phase.Standby, Cause.BurntOut);
        }
        else if (unhindered && flame.State == FlameState.Proven && FireIsLive() && (request.Start || (request.KeepBurning && phases.CauseAt(0) == Cause.Fault)))
        {
            Enter(Phase.Stabilise, Cause.FireFound);
        }
        else if (MayStart() && (flame.State != FlameState.Proven || !probe.Usable) && phases.PhaseS >= 5)
        {
            Enter(Phase.Purge, Cause.HeatWanted);
        }
    }

    private void Push()
    {
        int pushS = _settings[BurnerSetting.FeederPushS];
        if (usage.AugerMs - _pushStartMs >= (pushS - 1) * 1000 || phases.PhaseS >= pushS + PushWaitS)
        {
            Enter(Phase.Lockout, Cause.Pushed);
        }
    }

    private void Serve()
    {
        if (test.IsOver(airCheck.Done))
        {
            Enter(Airing ? Phase.BurnOut : Phase.Standby, Cause.Service);
        }
    }

    private void AwaitReset()
    {
        if (faults.LockoutBits == 0)
        {
            _pushed = false;
            attempts.Reset();
            Enter(Airing ? Phase.BurnOut : Phase.Standby, Cause.Reset);
        }
    }

    private bool MayStart() => request.Start && faults.Counts[(int)FaultClass.Stop] == 0;

    private bool FireIsLive() => probe.Usable && probe.DryCentiPct < ResumeO2CentiPct;

    private void FailIgnition()
    {
        flame.Restart();
        attempts.IgnitionFailed();
        Enter(faults.LockoutBits != 0 ? Phase.Lockout : Phase.Purge, Cause.NoFlame);
    }

    private void Enter(Phase phase, Cause cause)
    {
        if (phase != Phase.Service)
        {
            test.Stop();
        }

        if (phases.Phase == Phase.Run && flame.Failing)
        {
            // Without feed a dead bed and a dying fire look alike to the flue, so this is the last chance to tell.
            pot.FlameWentOut(FailingUnnoticedS);
            flame.Restart();
        }

        _starvedS = 0;
        phases.Enter(phase, cause);
    }
}
