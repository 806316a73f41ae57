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
        int fedPpm = augerPassed ? Regulator.FeedPpm : 0;
        Probe.Step(ProbeHeaterWanted);
        _flue.Step(fedPpm, Phases.Phase == Phase.Run && Flame.State == FlameState.Proven);
        Regulator.Observe(fedPpm, _heating.HoldCombustion);
    }

    /// <param name="measuring">A service measurement wants a fire.</param>
    internal void Decide(bool measuring)
    {
        AirCheck.Step(Sequence.AirIsFresh);
        Flame.Step(Phases.Phase, Sequence.UnfedS);
        _faults.Set(Fault.FlameUnwatched, Probe.Failed && _faults.Active[(int)Fault.FlueSensor]);
        _request.Step(measuring);
        Sequence.Step();
    }

    /// <param name="capPermille">A cap on the output.</param>
    /// <param name="heldPermille">An output to hold, or 0.</param>
    internal void Feed(int capPermille, int heldPermille)
    {
        Phase phase = Phases.Phase;
        Regulator.SetFeed(_heating.SetpointDeciC, capPermille, heldPermille);
        bool continuous = Sequence.Charging || phase == Phase.BackBurn || (phase == Phase.Service && Test.Output == TestedOutput.Auger);
        Auger.DutyPermille = continuous ? 1000
            : Fixed.MulDiv(Regulator.FeedPpm, _settings[BurnerSetting.FuelFullGPerH], _settings[BurnerSetting.AugerGPerMin] * 60_000);

        // A push is not fuel that the fire has asked for, so it counts as unlit.
        Pot.Step(Auger.DutyPermille > 0, Flame.State == FlameState.Proven && phase != Phase.BackBurn);
        _faults.Set(Fault.IgnitionPotFull, Pot.UnlitMg >= Pot.LimitMg && (phase == Phase.Lockout || phase == Phase.Ignition));
        IgniterWanted = phase == Phase.Charge || phase == Phase.Ignition
            || (phase == Phase.Stabilise && Flame.State == FlameState.Seen && (Probe.Failed || Phases.PhaseS < IgniterOverlapS))
            || (phase == Phase.Service && Test.Output == TestedOutput.Igniter);
    }

    internal void Blow()
    {
        Phase phase = Phases.Phase;
        Regulator.SetAir(Sequence.Airing, Test.FanPermille, _heating.HoldCombustion);
        ProbeHeaterWanted = Sequence.Airing || phase == Phase.Purge || phase == Phase.Charge || Test.Output == TestedOutput.Probe;
    }
}
