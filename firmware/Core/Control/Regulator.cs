namespace BoilerController;

/// <summary>
/// Gives each phase its feed and its air, and runs the laws that the phase needs: the air every second, and the feed,
/// the bounds and the learning every <see cref="Scale.SlowStepS"/>.
/// </summary>
internal sealed class Regulator(
    Settings settings, PhaseLog phases, Probe probe, FlameDetector flame, FlueHeat flue, FreshAirCheck airCheck,
    StuckProbeSupervisor stuck, DriftSupervisor drift, FuelBed bed, AirPath air, AirCurve curve, AirObserver observer,
    O2Target target, O2Loop o2Loop, HeatLoop heatLoop, FeedRange range)
{
    private const int StabiliseFeedPct = 50;

    // Fresh pellets smother a bed, so the feed rises no faster than this. It may fall at once.
    private const int FeedRisePpmPerS = 10_000;
    private const int SettledS = 240;

    // Until then the fire's size says more about its charge than about the bed's lag.
    private const int ChargeBurntS = 900;
    private const int HeatFellPermille = 880;
    private const int ShortOfAirCentiPct = 300;

    /// <summary>The feed against the fuel rate of full output.</summary>
    internal int FeedPpm;

    /// <summary>The loops are holding their targets on a proven fire.</summary>
    internal bool Regulating;

    private readonly int[] _settings = settings.Values;
    private int _airPasses;
    private bool _probeFailed;
    private bool _tracking;
    private bool _fallingShort;

    private bool Settled => flame.State == FlameState.Proven && phases.Phase == Phase.Run && phases.PhaseS > SettledS;

    /// <summary>Brings the models up to the last second.</summary>
    /// <param name="fedPpm">The feed that the guard let through.</param>
    /// <param name="hold">The bed is being disturbed on purpose.</param>
    internal void Observe(int fedPpm, bool hold)
    {
        bed.Step(fedPpm);
        air.Step(o2Loop.FanPermille);
        observer.Measure();
        if (probe.Failed != _probeFailed)
        {
            _probeFailed = probe.Failed;
            if (probe.Failed && probe.Reads)
            {
                curve.Distrust();
            }

            observer.Forget();
        }

        _tracking = Regulating && probe.Reads && !hold && flame.State == FlameState.Proven && stuck.StillS < StuckProbeSupervisor.QuietS * 2;
        if (_tracking)
        {
            observer.TrackGain();
        }
        else if (probe.Usable && flame.State == FlameState.Seen)
        {
            observer.FollowFire();
        }
    }

    /// <summary>Sets fan and feed for the phase as it now stands.</summary>
    /// <param name="airing">There is a fire, or what is left of one.</param>
    /// <param name="testFanPermille">The fan command of an output test.</param>
    /// <param name="hold">The bed is being disturbed on purpose.</param>
    internal void Act(bool airing, int testFanPermille, bool hold)
    {
        Phase phase = phases.Phase;
        bool fed = phase == Phase.Run || phase == Phase.Stabilise;
        Regulating = fed && flame.State >= FlameState.Proven;
        stuck.Step(fed && probe.DryCentiPct < FlameDetector.FireO2CentiPct, observer.ExpectedCentiPct);
        if (fed && FeedPpm == 0 && !probe.Usable)
        {
            // Nobody can see the new fire, so give it the air for a fierce one.
            bed.Assume(Fixed.Max(bed.BurnPpm, Scale.Full * 8 / 10));
        }

        FeedPpm = !fed ? 0
            : o2Loop.FanPermille >= 1000 && probe.Usable && probe.DryCentiPct < ShortOfAirCentiPct ? range.LeastPpm
            : Regulating && FeedPpm > 0 ? FeedPpm
            : range.FullPpm / 100 * StabiliseFeedPct;

        if (Regulating || stuck.AirWanted)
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
        else if (phase == Phase.Purge || phase == Phase.Charge || airing)
        {
            o2Loop.Hold(_settings[phase == Phase.Purge ? BurnerSetting.FanPurgePct : BurnerSetting.FanIgnitionPct] * 10, target.CentiPct);
        }
        else
        {
            o2Loop.FanPermille = 0;
        }
    }

    /// <summary>Slow: the feed that the water asks for.</summary>
    /// <param name="setpointDeciC">The water temperature to hold.</param>
    /// <param name="heldPermille">An output to hold instead, or 0.</param>
    internal void Steer(int setpointDeciC, int heldPermille)
    {
        bool running = phases.Phase == Phase.Run;
        heatLoop.Observe(running);
        _fallingShort = false;
        if (Regulating)
        {
            int wantedPpm = heldPermille > 0 ? range.FullPpm / 1000 * heldPermille : heatLoop.FeedPpm(setpointDeciC);
            _fallingShort = running && heldPermille == 0 && wantedPpm > FeedPpm && FeedPpm >= range.FullPpm / 100 * 97 && heatLoop.LoadPpm > FeedPpm / 100 * 93;
            FeedPpm = Fixed.Clamp(Fixed.Min(wantedPpm, FeedPpm + (FeedRisePpmPerS * Scale.SlowStepS)), range.LeastPpm, range.MostPpm);
        }
    }

    /// <summary>Slow: checks the probe against the learnt curve, and lets the curve and the bed learn from it.</summary>
    internal void Learn()
    {
        if (airCheck.Passes != _airPasses)
        {
            _airPasses = airCheck.Passes;
            curve.Relearn();
        }

        observer.Expect();
        bool heatFell = flue.SharePermille < HeatFellPermille;
        drift.Step(Settled && curve.Settled, observer.ExcusedCentiPct(), heatFell, target.LoweredCentiPct);
        if (_tracking && probe.Usable && phases.Phase == Phase.Run)
        {
            if (phases.PhaseS > ChargeBurntS)
            {
                observer.TeachBed();
            }

            if (!drift.Suspect)
            {
                curve.Learn(observer.GainPpm + observer.FlickerPpm, heatFell);
            }
        }
    }

    /// <summary>Slow: the O2 target.</summary>
    internal void Aim() => target.Slide(Fixed.MulDiv(bed.BurnPpm, 1000, range.FullPpm));

    /// <summary>Slow, after <see cref="Aim"/>: the CO cell's search for a better target.</summary>
    internal void Search()
    {
        if (_settings[FuelSetting.CoSensor] != 0 && Settled && _tracking && probe.Usable && stuck.StillS < StuckProbeSupervisor.QuietS)
        {
            target.Search(probe.DryCentiPct);
        }
    }

    /// <summary>Slow: the bounds of air and feed.</summary>
    /// <param name="capPermille">A cap on the output.</param>
    internal void Bound(int capPermille)
    {
        o2Loop.Bound(target.CentiPct, drift.Suspect || !curve.Settled);
        range.Step(capPermille, _fallingShort);
    }
}
