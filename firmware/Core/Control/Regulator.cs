namespace BoilerController;

/// <summary>Gives each phase its feed and its air, and runs the control laws that the phase needs. Three steps a second.</summary>
internal sealed class Regulator(
    Settings settings, PhaseLog phases, Probe probe, FlameDetector flame, FlueHeat flue, FreshAirCheck airCheck,
    StuckProbeSupervisor stuck, DriftSupervisor drift, FuelBed bed, AirPath air, AirCurve curve, AirObserver observer,
    O2Target target, O2Loop o2Loop, HeatLoop heatLoop, FeedRange range)
{
    private const int StabiliseFeedPct = 50;

    // Fresh pellets smother a bed, so the feed rises no faster than this. It may fall at once.
    private const int FeedRisePpmPerS = 10_000;
    private const int SettledS = 240;
    private const int HeatFellPermille = 880;
    private const int ShortOfAirCentiPct = 300;

    /// <summary>The feed against the fuel rate of full output.</summary>
    internal int FeedPpm;

    private readonly int[] _settings = settings.Values;
    private int _airPasses;
    private bool _probeFailed;
    private bool _fed;

    /// <summary>The O2 loop is holding its target on a proven fire.</summary>
    internal bool Regulating => (phases.Phase == Phase.Run || phases.Phase == Phase.Stabilise) && flame.State >= FlameState.Proven;

    /// <summary>Brings the models up to the last second.</summary>
    /// <param name="fedPpm">The feed that the guard let through.</param>
    /// <param name="hold">The bed is being disturbed on purpose.</param>
    internal void Observe(int fedPpm, bool hold)
    {
        bed.Step(fedPpm);
        air.Step(o2Loop.FanPermille);
        observer.Measure();
        if (airCheck.Passes != _airPasses)
        {
            _airPasses = airCheck.Passes;
            curve.Relearn();
        }

        if (probe.Failed != _probeFailed)
        {
            _probeFailed = probe.Failed;
            observer.Forget();
        }

        if (!Regulating)
        {
            if (probe.Usable && flame.State == FlameState.Seen)
            {
                observer.FollowFire();
            }
        }
        else if (probe.Reads && !hold && flame.State == FlameState.Proven && stuck.StillS < StuckProbeSupervisor.QuietS * 2)
        {
            int measuredPpm = observer.TrackGain();
            if (probe.Usable && phases.Phase == Phase.Run && !drift.Suspect)
            {
                curve.Learn(measuredPpm, flue.SharePermille < HeatFellPermille);
            }
        }
    }

    /// <summary>Checks the probe against the models.</summary>
    internal void Supervise(bool hold)
    {
        Phase phase = phases.Phase;
        bool settled = phase == Phase.Run && phases.PhaseS > SettledS && flame.State == FlameState.Proven;
        stuck.Step((phase == Phase.Run || phase == Phase.Stabilise) && probe.DryCentiPct < FlameDetector.FireO2CentiPct, observer.ExpectedCentiPct);
        drift.Step(settled && curve.Settled, observer.ExpectedCentiPct, flue.SharePermille < HeatFellPermille);
        if (settled && probe.Usable && !hold && stuck.StillS < StuckProbeSupervisor.QuietS && _settings[FuelSetting.CoSensor] != 0)
        {
            target.Search(probe.DryCentiPct);
        }
    }

    /// <param name="setpointDeciC">The water temperature to hold.</param>
    /// <param name="capPermille">A cap on the output.</param>
    /// <param name="heldPermille">An output to hold instead of the setpoint, or 0.</param>
    internal void SetFeed(int setpointDeciC, int capPermille, int heldPermille)
    {
        Phase phase = phases.Phase;
        bool fed = phase == Phase.Run || phase == Phase.Stabilise;
        if (fed && !_fed && !probe.Usable)
        {
            // Nobody can see the new fire, so give it the air for a fierce one.
            bed.Assume(Fixed.Max(bed.BurnPpm, Scale.Full * 8 / 10));
        }

        _fed = fed;
        heatLoop.Observe(phase == Phase.Run);
        if (!fed)
        {
            FeedPpm = 0;
            return;
        }

        int wantedPpm = heldPermille > 0 ? range.FullPpm / 1000 * heldPermille : heatLoop.FeedPpm(setpointDeciC);
        bool atFull = phase == Phase.Run && heldPermille == 0 && FeedPpm >= range.FullPpm / 100 * 97;
        range.Step(capPermille, atFull && wantedPpm > FeedPpm && heatLoop.LoadPpm > FeedPpm * 93 / 100);
        int stabilisePpm = range.FullPpm / 100 * StabiliseFeedPct;
        bool shortOfAir = probe.Usable && probe.DryCentiPct < ShortOfAirCentiPct && o2Loop.FanPermille >= 1000;
        FeedPpm = shortOfAir ? range.LeastPpm
            : !Regulating ? stabilisePpm
            : Fixed.Clamp(Fixed.Min(wantedPpm, FeedPpm == 0 ? stabilisePpm : FeedPpm + FeedRisePpmPerS), range.LeastPpm, range.MostPpm);
    }

    /// <param name="airing">There is a fire, or what is left of one.</param>
    /// <param name="testFanPermille">The fan command of an output test.</param>
    /// <param name="hold">The bed is being disturbed on purpose.</param>
    internal void SetAir(bool airing, int testFanPermille, bool hold)
    {
        Phase phase = phases.Phase;
        target.Slide(Fixed.MulDiv(bed.BurnPpm, 1000, range.FullPpm));
        if (Regulating || (phase == Phase.Stabilise && stuck.AirWanted))
        {
            if (!hold)
            {
                o2Loop.Regulate(target.CentiPct, stuck.AirWanted);
            }
        }
        else if (phase == Phase.Service)
        {
            o2Loop.FanPermille = testFanPermille;
        }
        else if (phase == Phase.Purge || airing || phase == Phase.Charge)
        {
            o2Loop.Hold(_settings[phase == Phase.Purge ? BurnerSetting.FanPurgePct : BurnerSetting.FanIgnitionPct] * 10, target.CentiPct);
        }
        else
        {
            o2Loop.FanPermille = 0;
        }
    }
}
