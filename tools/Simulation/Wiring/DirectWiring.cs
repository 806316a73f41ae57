namespace BoilerController.Simulation;

/// <summary>
/// Ideal electronics: signals become readings with no chip in between. What remains of the hardware is the
/// probe's warm-up and the external watchdog.
/// </summary>
internal sealed class DirectWiring : IWiring, IBoard
{
    internal const int ProbeWarmUpMs = 35_000;

    /// <summary>The typical time-out of the board's watchdog chip.</summary>
    internal const int WatchdogMs = 1600;

    private static readonly Outputs Dead = new();
    private static readonly Outputs Safe = new() { Pump = true };

    private Signals _signals = new();
    private int _probeHeatedMs;
    private int _unkickedMs;
    private bool _watchdogArmed;
    private bool _watchdogTripped;

    public Outputs Driven { get; } = new();

    public IBoard PowerUp()
    {
        PowerDown();
        return this;
    }

    public void PowerDown()
    {
        Write(Dead);
        _probeHeatedMs = _unkickedMs = 0;
        _watchdogArmed = _watchdogTripped = false;
    }

    public void Advance(int elapsedMs, Signals signals)
    {
        _signals = signals;
        _probeHeatedMs = Driven.ProbeHeater ? Math.Min(ProbeWarmUpMs, _probeHeatedMs + elapsedMs) : 0;
        if (_watchdogArmed && !_watchdogTripped && (_unkickedMs += elapsedMs) > WatchdogMs)
        {
            _watchdogTripped = true;
            Write(Driven);
        }
    }

    public void Read(int elapsedMs, Readings readings)
    {
        Transducer.Convert(_signals, readings);
        readings.WatchdogTripped = _watchdogTripped;
        if (_probeHeatedMs < ProbeWarmUpMs)
        {
            readings.O2WetCentiPct.Invalidate(InvalidCause.NotReady);
        }
    }

    public void Write(Outputs outputs)
    {
        Outputs driven = Driven;
        driven.Auger = outputs.Auger && !_watchdogTripped;
        driven.Igniter = outputs.Igniter && !_watchdogTripped;
        driven.ProbeHeater = outputs.ProbeHeater && !_watchdogTripped;
        driven.FanPermille = outputs.FanPermille;
        driven.Pump = outputs.Pump;
        driven.HeatingPump = outputs.HeatingPump;
        driven.TankPump = outputs.TankPump;
        driven.MixerOpen = outputs.MixerOpen;
        driven.MixerClose = outputs.MixerClose;
        driven.Grate = outputs.Grate;
    }

    public void KickWatchdog()
    {
        _watchdogArmed = true;
        _unkickedMs = 0;
    }

    public void MakeSafe()
    {
        int fanPermille = Driven.FanPermille;
        Write(Safe);
        Driven.FanPermille = fanPermille;
    }
}
