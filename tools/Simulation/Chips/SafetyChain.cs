using BoilerController.Drivers;

namespace BoilerController.Simulation;

/// <summary>The pins, and the hardware between them and the loads, which works whatever the processor does.</summary>
internal sealed class SafetyChain
{
    private const int WatchdogMs = 1600;

    private readonly Tca9535Model _expander;
    private int _sinceKickMs;
    private bool _mayArm;

    internal SafetyChain(Tca9535Model expander)
    {
        _expander = expander;
        expander.Changed = Update;
        (Auger, Igniter, Pump) = (new Pin(Update), new Pin(Update), new Pin(Update));
        (Fan, Heater) = (new PwmPin(Update), new PwmPin(Update));
        (LimiterOk, DoorClosed, LatchOk) = (new Pin(Update) { High = true }, new Pin(Update) { High = true }, new Pin(Update));
        Kick = new Pin(Kicked);
    }

    internal Outputs Driven { get; } = new();

    internal bool Powered { get; private set; }

    internal Pin Auger { get; }

    internal Pin Igniter { get; }

    internal Pin Pump { get; }

    internal PwmPin Fan { get; }

    internal PwmPin Heater { get; }

    internal Pin Kick { get; }

    internal Pin LimiterOk { get; }

    internal Pin DoorClosed { get; }

    /// <summary>Rises with the first kick. Falls when the kicks stop, and stays low until the power has been off.</summary>
    internal Pin LatchOk { get; }

    internal void Connect(BoardPorts ports)
    {
        (ports.Auger, ports.Igniter, ports.Pump, ports.WatchdogKick) = (Auger, Igniter, Pump, Kick);
        (ports.Fan, ports.ProbeHeater) = (Fan, Heater);
        (ports.LimiterOk, ports.DoorClosed, ports.WatchdogOk) = (LimiterOk, DoorClosed, LatchOk);
    }

    internal void Switch(bool powered)
    {
        Powered = _mayArm = powered;
        LatchOk.High = Auger.High = Igniter.High = Pump.High = Kick.High = false;
        _sinceKickMs = 0;
        Fan.SetDuty(0);
        Heater.SetDuty(0);
    }

    internal void Advance(int elapsedMs, Signals signals)
    {
        LimiterOk.Write(signals.LimiterOk);
        DoorClosed.Write(signals.DoorClosed);
        if (LatchOk.High && (_sinceKickMs += elapsedMs) > WatchdogMs)
        {
            LatchOk.Write(false);
        }
    }

    private void Kicked()
    {
        _sinceKickMs = 0;
        if (_mayArm)
        {
            _mayArm = false;
            LatchOk.Write(true);
        }
    }

    private void Update()
    {
        bool alive = LatchOk.High;
        bool mayFire = alive && LimiterOk.High && DoorClosed.High;
        int relays = Powered ? _expander.Port1Outputs : 0;
        Driven.Auger = mayFire && Auger.High;
        Driven.Igniter = mayFire && Igniter.High;
        Driven.Pump = Powered && (Pump.High || !alive || !LimiterOk.High);
        Driven.FanPermille = Powered ? Fan.Permille : 0;
        Driven.ProbeHeater = alive && Heater.Permille > 0;
        Driven.HeatingPump = (relays & 0x01) != 0;
        Driven.TankPump = (relays & 0x02) != 0;
        Driven.MixerOpen = alive && (relays & 0x04) != 0;
        Driven.MixerClose = alive && (relays & 0x08) != 0;
        Driven.Grate = alive && (relays & 0x10) != 0;
    }
}
