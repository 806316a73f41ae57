namespace BoilerController;

/// <summary>The parts that keep the fire, put together. Its steps run once a second, each in a tick of its own, in the order they stand in.</summary>
internal sealed class Burner
{
    // The igniter stays on until the young flame can do without it.
    private const int IgniterOverlapS = 30;

    internal readonly PhaseLog Phases;
    internal readonly Probe Probe;
    internal readonly FreshAirCheck AirCheck;
    internal readonly FlameDetector Flame;
    internal readonly Pot Pot;
    internal readonly FuelBed Bed;
    internal readonly AirCurve Curve;
    internal readonly O2Target Target;
    internal readonly O2Loop O2Loop;
    internal readonly FeedRange Range;
    internal readonly Regulator Regulator;
    internal readonly BurnerSequence Sequence;
    internal readonly OutputTest Test;
    internal readonly AugerPulser Auger;

    internal bool IgniterWanted;
    internal bool ProbeHeaterWanted;

    private readonly int[] _settings;
    private readonly ActiveFaults _faults;
    private readonly HeatingSystem _heating;
    private readonly FlueHeat _flue;
    private readonly HeatRequest _request;
    private int _fedPpm;

    internal Burner(
        Settings settings, Readings readings, Status status, ActiveFaults faults, FaultLog log, Fuel fuel, Usage usage,
        HeatingSystem heating, StoredRecord safety, StoredRecord learnt)
    {
        _settings = settings.Values;
        _faults = faults;
        _heating = heating;
        Phases = new PhaseLog(status, log);
        Probe = new Probe(readings, status, faults, fuel);
        AirCheck = new FreshAirCheck(readings, Probe, faults, learnt);
        _flue = new FlueHeat(status);
        StuckProbeSupervisor stuck = new(Probe, faults);
        Flame = new FlameDetector(Probe, _flue, stuck, faults);
        Pot = new Pot(settings, safety);
        Auger = new AugerPulser(settings);
        Test = new OutputTest(settings, usage, Pot, Phases, faults);

        Bed = new FuelBed(learnt);
        Curve = new AirCurve(learnt);
        AirPath air = new(settings);
        AirObserver observer = new(settings, fuel, Probe, Bed, air, Curve);
        HeatLoop heatLoop = new(settings, status, Bed);
        Target = new O2Target(settings, status, faults, learnt);
        O2Loop = new O2Loop(settings, Probe, Bed, air, Curve, observer);
        Range = new FeedRange(settings, Curve, air, O2Loop, _flue);
        Regulator = new Regulator(
            settings, Phases, Probe, Flame, _flue, AirCheck, stuck, new DriftSupervisor(Probe, faults), Bed, air, Curve, observer, Target, O2Loop, heatLoop, Range);

        _request = new HeatRequest(settings, status, faults, heating, heatLoop);
        Sequence = new BurnerSequence(
            settings, Phases, faults, _request, Flame, _flue, Probe, AirCheck, Pot, new Attempts(settings, Pot, faults), Test, usage, safety);
        Phases.Enter(faults.LockoutBits != 0 ? Phase.Lockout : Phase.Standby, Cause.PowerUp);
        if (Pot.BedWasAlight)
        {
            // Until the probe is hot, give air to the fire that may have outlived the power cut.
            Bed.Assume(Scale.Full);
        }
    }

    /// <param name="augerPassed">The guard is not holding the auger back.</param>
    internal void Observe(bool augerPassed)
    {
        _fedPpm = augerPassed ? Regulator.FeedPpm : 0;
        Probe.Step(ProbeHeaterWanted);
        _flue.Measure();
        Regulator.Observe(_fedPpm, _heating.HoldCombustion);
    }

    /// <param name="measuring">A service measurement wants a fire.</param>
    internal void Decide(bool measuring)
    {
        if (Phases.Phase != Phase.Run)
        {
            AirCheck.Step(Sequence.AirIsFresh);
        }

        Flame.Step(Phases.Phase, Sequence.UnfedS);
        if (_faults.Gravest != Fault.None)
        {
            _faults.Set(Fault.FlameUnwatched, Probe.Failed && _faults.Active[(int)Fault.FlueSensor]);
        }

        _request.Step(measuring);
        Sequence.Step();
    }

    internal void Act()
    {
        Phase phase = Phases.Phase;
        Regulator.Act(Sequence.Airing, Test.FanPermille, _heating.HoldCombustion);
        int feedPpm = Regulator.FeedPpm;
        int dutyPermille = Auger.DutyPermille =
            feedPpm > 0 ? (int)((long)feedPpm * _settings[BurnerSetting.FuelFullGPerH] / (_settings[BurnerSetting.AugerGPerMin] * 60_000))
            : Sequence.Charging || phase == Phase.BackBurn || (phase == Phase.Service && Test.Output == TestedOutput.Auger) ? 1000
            : 0;

        // A push is not fuel that the fire has asked for, so it counts as unlit.
        Pot.Step(dutyPermille > 0, Flame.State == FlameState.Proven && phase != Phase.BackBurn);
        IgniterWanted = false;
        if (phase != Phase.Run)
        {
            _faults.Set(Fault.IgnitionPotFull, (phase == Phase.Lockout || _faults.Active[(int)Fault.IgnitionRetry]) && Pot.UnlitMg >= Pot.LimitMg);
            IgniterWanted = phase == Phase.Charge || phase == Phase.Ignition
                || (phase == Phase.Stabilise && Flame.State == FlameState.Seen && Sequence.Unlit && (Probe.Failed || Phases.PhaseS < IgniterOverlapS))
                || (phase == Phase.Service && Test.Output == TestedOutput.Igniter);
            ProbeHeaterWanted = Sequence.Airing || phase == Phase.Purge || phase == Phase.Charge || Test.Output == TestedOutput.Probe;
        }
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    internal void CompareFlue() => _flue.Compare(_fedPpm, Phases.Phase == Phase.Run && Flame.State == FlameState.Proven);
}
