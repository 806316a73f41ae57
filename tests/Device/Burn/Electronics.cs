using BoilerController.Drivers;

namespace BoilerController.Device;

/// <summary>The reference board's chips and pins, every optional one fitted, between the real drivers and the integer boiler.</summary>
internal sealed class Electronics
{
    private const int UaZeroCounts = 6080;
    private const int UrWorkingCounts = 4120;
    private const int ProbeWorkingK = 760;

    internal readonly Pin Demand = new();
    internal readonly Pin DoorClosed = new() { High = true };
    internal readonly ExpanderChip Expander = new();
    internal readonly DisplayChip Display = new();
    internal readonly Digest Driven = new();
    internal bool ReturnSensorCut;

    private readonly IntegerBoiler _boiler;
    private readonly RtdChip _flue = new();
    private readonly RtdChip _water = new();
    private readonly RtdChip _return = new();
    private readonly RtdChip _room = new();
    private readonly LambdaChip _lambda = new();
    private readonly AdcChip _adc = new();
    private readonly Pin _closed = new() { High = true };
    private readonly Pin _auger = new();
    private readonly Pin _igniter = new();
    private readonly Pin _pump = new();
    private readonly Pin _kick = new();
    private readonly Pin _fan = new();
    private readonly Pin _heater = new();
    private readonly Pin _tachometer = new();
    private int _probeRiseK;

    internal Electronics(IntegerBoiler boiler)
    {
        _boiler = boiler;
        Sense();
    }

    internal BoardPorts Ports() => new()
    {
        Flue = new Max31865(_flue),
        Water = new Max31865(_water),
        Return = new Max31865(_return),
        Air = new Max31865(_room),
        Feeder = new Max31865(_room),
        BufferTop = new Max31865(_water),
        BufferBottom = new Max31865(_return),
        Tank = new Max31865(_return),
        Outdoor = new Max31865(_room),
        Cj125 = _lambda,
        Ads1115 = _adc,
        ProbeHeater = _heater,
        Fan = _fan,
        FanTachometer = _tachometer,
        Auger = _auger,
        Igniter = _igniter,
        Pump = _pump,
        WatchdogKick = _kick,
        WatchdogOk = _closed,
        Demand = Demand,
        LimiterOk = _closed,
        DoorClosed = DoorClosed,
        Display = Display,
        Expander = Expander,
    };

    internal void AfterTick()
    {
        int relays = (_auger.High ? 1 : 0) | (_igniter.High ? 2 : 0) | (_pump.High ? 4 : 0) | (_kick.High ? 8 : 0) | (Expander.Relays << 4);
        Driven.Add(relays | (_fan.Value << 12) | (_heater.Value << 22));
        if (_auger.High)
        {
            _boiler.RunAugerForATick();
        }
    }

    internal void AfterSecond()
    {
        _boiler.StepOneSecond(_fan.Value, _igniter.High, _pump.High);

        // At 12 V a duty of a third holds the probe at its working temperature.
        _probeRiseK += ((_heater.Value * 23 / 10) - _probeRiseK) / 5;
        Sense();
    }

    private void Sense()
    {
        _flue.Show(_boiler.FlueMilliC);
        _water.Show(_boiler.WaterMilliC);
        _room.Show(IntegerBoiler.RoomMilliC);
        _return.Show(_boiler.WaterMilliC - ((_boiler.WaterMilliC - IntegerBoiler.RoomMilliC) / 8));
        if (ReturnSensorCut)
        {
            _return.ShowOpenCircuit();
        }

        _tachometer.Value = _fan.Value * 2800 * 2 / 60_000;
        int o2 = _boiler.O2WetCentiPct;
        _adc.Counts[0] = UaZeroCounts + (_lambda.Calibrating ? 0 : o2 * (45_000 + (o2 * 29 / 10)) / 10_000);
        _adc.Counts[1] = UrWorkingCounts + (_lambda.Calibrating ? 0 : (ProbeWorkingK - _probeRiseK) * 12);
        _adc.Counts[2] = 12_000 * 40 / 39;
        _adc.Counts[3] = (4 * 960) + (_boiler.CoPpm * 16 * 960 / 5000);
    }
}
