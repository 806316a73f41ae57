namespace BoilerController.Simulation;

/// <summary>The gains of a conventional controller. With both O2 gains at 0 it is a fixed air curve.</summary>
/// <param name="WaterPerK">Share of full output for each kelvin of error.</param>
/// <param name="WaterIntegralS">The water loop's integral time.</param>
/// <param name="AirPerPoint">Share of the air for each point of O2 error.</param>
/// <param name="AirPerPointS">The same for each point and second.</param>
/// <param name="FeedForwardLagS">By how much the air follows the feed.</param>
/// <param name="O2FilterS">Smoothing of the probe's signal.</param>
internal sealed record YardstickGains(double WaterPerK, double WaterIntegralS, double AirPerPoint, double AirPerPointS, double FeedForwardLagS, double O2FilterS)
{
    internal bool IsFixedCurve => AirPerPoint == 0 && AirPerPointS == 0;

    internal YardstickGains WithoutTrim() => this with { AirPerPoint = 0, AirPerPointS = 0 };
}

/// <summary>
/// What the firmware is measured against: a PI loop on the water, air by lagged feed-forward, and a PI trim of that air.
/// It has the firmware's targets, limits and auger cycle, and is spared any doubt: it is told when the flame is alight.
/// </summary>
internal sealed class Yardstick(Boiler boiler, YardstickGains gains)
{
    /// <summary>A burner without a probe is set this much leaner, to stay clear of its CO knee.</summary>
    internal const double FixedCurveMarginPct = 2;
    internal const double SetpointC = 75;

    private const double FeedMin = 0.3;
    private const double FeedMax = 1.3;
    private const double FullDuty = 5850.0 / 60 / 200;
    private const double FullAirM3PerH = 5.85 * 4.3;
    private const int CycleS = 5;
    private const int ChargeS = 57;
    private const int BurnOutS = 900;

    private readonly Outputs _outputs = new() { ProbeHeater = true };

    // A fixed curve is set with an analyser when the boiler is commissioned; a trim has to find that out by itself.
    private readonly double _commissioned = gains.IsFixedCurve ? boiler.Spec.FeedFactor / boiler.Spec.AirFactor : 1;
    private bool _running;
    private int _lightingS;
    private int _stoppedS = BurnOutS;
    private int _second;
    private double _pulseMs;
    private double _waterIntegral = 0.5;
    private double _bed;
    private double _o2Pct = 9;
    private double _trim = 1;

    internal void RunSecond(BurnFigures? figures)
    {
        double waterC = boiler.Signals.WaterC!.Value;
        _running = waterC < SetpointC + 8 && (_running || (_lightingS > 0 && boiler.Burning));
        _lightingS = !_running && (_lightingS > 0 || waterC < SetpointC - 4) ? _lightingS + 1 : 0;
        _stoppedS = _running || _lightingS > 0 ? 0 : _stoppedS + 1;
        double feed = _running ? Feed(waterC) : 0;
        _bed = _lightingS > 0 ? 0.6 : _bed + ((feed - _bed) / gains.FeedForwardLagS);
        double targetPct = 10 - (2.5 * Math.Clamp((_bed - 0.3) / 0.7, 0, 1)) + (gains.IsFixedCurve ? FixedCurveMarginPct : 0);

        _outputs.FanPermille = _running ? Fan(targetPct) : _lightingS > 0 ? 350 : _stoppedS < BurnOutS ? Math.Max(350, FanFor(targetPct, _trim)) : 0;
        _outputs.Igniter = _lightingS > 0;
        _outputs.Pump = waterC > 48;
        _pulseMs = _lightingS is > 0 and <= ChargeS ? 1000 : _second++ % CycleS == 0 ? feed * FullDuty * CycleS * 1000 : _pulseMs;
        int onMs = (int)Math.Clamp(_pulseMs, 0, 1000);
        _pulseMs -= onMs;
        _outputs.Auger = true;
        boiler.Advance(onMs, _outputs);
        _outputs.Auger = false;
        boiler.Advance(1000 - onMs, _outputs);

        if (_running)
        {
            figures?.AddRunning(targetPct, SetpointC, _outputs.FanPermille, null);
        }
        else
        {
            figures?.AddIdle();
        }
    }

    private double Feed(double waterC)
    {
        double proportional = gains.WaterPerK * (SetpointC - waterC);
        double fanLimit = 0.94 * 56 / (FullAirM3PerH * _commissioned * _trim * 21 / (21 - 7.5 - (gains.IsFixedCurve ? FixedCurveMarginPct : 0)));
        double most = Math.Max(FeedMin, Math.Min(FeedMax, fanLimit));
        double wanted = _waterIntegral + proportional;
        if ((wanted < most || proportional < 0) && (wanted > FeedMin || proportional > 0))
        {
            _waterIntegral += proportional / gains.WaterIntegralS;
        }

        return Math.Clamp(wanted, FeedMin, most);
    }

    private int Fan(double targetPct)
    {
        // Wet to dry for pellets of 8 % moisture.
        double wetPct = boiler.Signals.O2WetPct!.Value;
        _o2Pct += ((wetPct / (0.847 + (0.0069 * wetPct))) - _o2Pct) / gains.O2FilterS;
        double error = targetPct - _o2Pct;
        int fanPermille = FanFor(targetPct, _trim * (1 + (gains.AirPerPoint * error)));
        if ((fanPermille < 1000 || error < 0) && (fanPermille > 100 || error > 0))
        {
            _trim = Math.Clamp(_trim * (1 + (gains.AirPerPointS * error)), 0.4, 2.5);
        }

        return fanPermille;
    }

    private int FanFor(double o2Pct, double trim) =>
        (int)Math.Round(Math.Clamp(((FullAirM3PerH * _bed * _commissioned * trim * 21 / (21 - o2Pct)) - 4) / 52, 0.1, 1) * 1000);
}
