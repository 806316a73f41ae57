namespace BoilerController;

/// <summary>How sure the burner is of its flame.</summary>
internal enum FlameState : byte
{
    None = 0,

    /// <summary>Enough to start feeding, but every gram still counts as unlit.</summary>
    Seen = 1,

    /// <summary>The fuel is burning.</summary>
    Proven = 2,

    /// <summary>It was proven, but the probe now reads nearly air: the flue will tell which has failed.</summary>
    Doubted = 3,
}

/// <summary>Judges the flame from O2 and flue temperature together, or from one of them if the other has failed.</summary>
internal sealed class FlameDetector(Probe probe, FlueHeat flue, StuckProbeSupervisor stuck, ActiveFaults faults)
{
    // Thresholds are estimates from the reference boiler: an igniter alone warms the flue by some 5 K, a fire at
    // least output holds it 15 K or more above the water and its O2 under 13 %.
    internal const int FireO2CentiPct = 1700;
    private const int LeanO2CentiPct = 1400;
    private const int EmberO2CentiPct = 1900;
    private const int SeenWarmedDeciK = 30;
    private const int SeenRiseDeciK = 80;
    private const int ProvenRiseDeciK = 120;
    private const int BlindSeenRiseDeciK = 100;
    private const int BlindProvenRiseDeciK = 170;

    // Half feed cannot heat the flue this much, but burning soot can.
    private const int BlindRiseMaxDeciK = 1000;
    private const int UnmistakableDeciK = 250;
    private const int SeenS = 5;
    private const int ProvenS = 60;
    private const int DoubtS = 10;
    private const int VerdictS = 70;
    private const int FadedS = 120;
    private const int StillS = 45;
    private const int LostPermille = 550;
    private const int HoldsPermille = 800;
    private const int FailingPermille = 880;

    internal FlameState State;

    /// <summary>Something is burning, however weakly: there are figures to show, and the fan must run.</summary>
    internal bool Glowing;

    /// <summary>The most that the last loss of flame can have gone unnoticed.</summary>
    internal int UnnoticedS;

    private int _fireS;
    private int _airS;
    private int _stateS;
    private int _fedS;
    private int _riseAtDoubtDeciK;
    private bool _probeMoved;
    private bool _flueOverheated;

    /// <summary>Only the flue is watching, and it has begun to cool: the flame may be out already.</summary>
    internal bool Failing => State == FlameState.Proven && !probe.Usable && flue.SharePermille < FailingPermille;

    /// <summary>Forget the flame, and watch the flue afresh.</summary>
    internal void Restart()
    {
        Become(FlameState.None);
        flue.Restart();
    }

    /// <param name="phase">The burner's phase.</param>
    /// <param name="unfedS">Time since the last feed or ignition.</param>
    internal void Step(Phase phase, int unfedS)
    {
        bool o2Fire = probe.Usable && probe.DryCentiPct < FireO2CentiPct;
        _fireS = o2Fire ? _fireS + 1 : 0;
        _airS = probe.Usable && !o2Fire ? _airS + 1 : 0;
        _stateS++;
        bool fed = phase == Phase.Stabilise || phase == Phase.Run;
        _fedS = fed ? _fedS + 1 : 0;
        if (!fed && faults.Active[(int)Fault.FlueOverheat])
        {
            _flueOverheated = true;
            flue.Restart();
        }

        if (State == FlameState.None)
        {
            Look(phase == Phase.Ignition || phase == Phase.Charge);
        }
        else if (!fed && unfedS > 0)
        {
            Fade(unfedS);
        }
        else if (_fedS == 1 && State != FlameState.Seen)
        {
            // What was proven before a pause in the feed must be proven again.
            See();
        }
        else if (State == FlameState.Seen)
        {
            Prove();
        }
        else
        {
            Watch();
        }

        Glowing = State != FlameState.None && (!probe.Usable || probe.DryCentiPct < EmberO2CentiPct);
    }

    private void Look(bool igniting)
    {
        bool seen;
        if (probe.Failed)
        {
            seen = igniting && flue.Known
                && ((flue.GrownDeciK >= BlindSeenRiseDeciK && flue.RiseDeciK >= BlindSeenRiseDeciK) || (flue.WarmedDeciK >= 2 * UnmistakableDeciK));
        }
        else
        {
            seen = _fireS >= SeenS && (!flue.Known || flue.WarmedDeciK >= SeenWarmedDeciK || flue.RiseDeciK >= SeenRiseDeciK);
            if (igniting && _airS >= VerdictS && probe.DryCentiPct > EmberO2CentiPct
                && flue.Known && flue.GrownDeciK >= UnmistakableDeciK && flue.RiseDeciK >= UnmistakableDeciK)
            {
                faults.Set(Fault.O2Stuck, true);
            }
        }

        if (seen)
        {
            See();
        }
    }

    private void See()
    {
        _probeMoved = false;
        Become(FlameState.Seen);
    }

    private void Prove()
    {
        // A probe frozen at a fire's O2 must not prove a flame.
        _probeMoved |= _fedS > 20 && _fireS > 20 && stuck.StillS == 0;
        bool proven = probe.Failed
            ? flue.Known && flue.RiseDeciK >= BlindProvenRiseDeciK && flue.RiseDeciK <= BlindRiseMaxDeciK && _stateS >= 2 * ProvenS
            : _probeMoved && _fireS >= ProvenS && (!flue.Known || flue.RiseDeciK >= ProvenRiseDeciK || flue.WarmedDeciK >= UnmistakableDeciK);

        // A flue that is merely hot may be cooling from a chimney fire, or be compared with a water sensor that reads cold.
        bool flueVouches = !flue.Known || flue.WarmedDeciK >= SeenWarmedDeciK || (!_flueOverheated && flue.ExceedsReturnBy(ProvenRiseDeciK));
        if (proven && flueVouches && _stateS >= ProvenS)
        {
            _flueOverheated = false;
            Become(FlameState.Proven);
        }
        else if (_airS >= FadedS)
        {
            Restart();
        }
    }

    private void Watch()
    {
        // The flue overrules a probe that has gone still, or reads leaner than any regulated fire.
        bool probeConvinces = probe.Usable && stuck.StillS < StillS && probe.DryCentiPct < LeanO2CentiPct;
        if (!probeConvinces && flue.SharePermille < LostPermille)
        {
            UnnoticedS = State == FlameState.Doubted ? UnnoticedS : FadedS;
            Restart();
        }
        else if (!probe.Usable)
        {
            State = FlameState.Proven;
        }
        else if (State == FlameState.Proven)
        {
            if (_airS >= DoubtS)
            {
                UnnoticedS = 30;
                _riseAtDoubtDeciK = flue.RiseDeciK;
                Become(FlameState.Doubted);
            }
        }
        else if (_fireS >= SeenS)
        {
            Become(FlameState.Proven);
        }
        else if (_stateS >= VerdictS)
        {
            bool flueHolds = flue.Known && flue.SharePermille >= HoldsPermille && flue.RiseDeciK * 10 >= _riseAtDoubtDeciK * 9;
            if (flueHolds)
            {
                faults.Set(Fault.O2Stuck, true);
                Become(FlameState.Proven);
            }
            else
            {
                Restart();
            }
        }
    }

    // Without feed the flame is meant to die. Without a probe, only time tells that it has.
    private void Fade(int unfedS)
    {
        if (probe.Usable ? probe.DryCentiPct >= EmberO2CentiPct || (unfedS > 3 * FadedS && flue.Known && flue.RiseDeciK < SeenWarmedDeciK) : unfedS > 3 * FadedS)
        {
            Restart();
        }
    }

    private void Become(FlameState state)
    {
        State = state;
        _stateS = 0;
    }
}
