namespace BoilerController.Simulation.Tests;

/// <summary>
/// A second boiler, built unlike the simulator on purpose, so that the control cannot be fitted to one model: the bed
/// is a single lag, a charge lights all at once, the noise is in the burn rate, and the flue follows a power law.
/// </summary>
internal sealed class PlainBoiler : IBoard
{
    private const double FullGPerS = 1.625;

    private readonly Random _random;
    private readonly Firmware _firmware;
    private readonly Queue<double> _gas = new();
    private readonly double _fanLagS;
    private readonly double _mixingS;
    private readonly double _noiseS;
    private readonly double _probeNoisePct;
    private readonly double _flueRiseK;
    private readonly double _flueLagS;
    private readonly double _fluePower;
    private readonly double _igniterRiseK;
    private readonly double _ignitionS;
    private uint _clockMs;
    private double _fan;
    private double _flicker;
    private double _probePct = 20.9;
    private double _flueC = 20;
    private double _heatedS;
    private double _kindledS;
    private double _takenKw;

    /// <summary>The air's way to the probe is drawn from the seed, unless it is given.</summary>
    internal PlainBoiler(int seed, (double FanLagS, double MixingS, int DelayS)? air = null)
    {
        _random = new Random(seed);
        FeedFactor = Between(0.75, 1.25);
        AirFactor = Between(0.75, 1.25);
        BedLagS = Between(80, 190);
        _fanLagS = Between(2, 6);
        _mixingS = Between(4, 10);
        _noiseS = Between(25, 63);
        _probeNoisePct = Between(0.02, 0.12);
        _flueRiseK = Between(50, 80);
        _flueLagS = Between(60, 180);
        _fluePower = Between(0.7, 1.3);
        _igniterRiseK = Between(0, 8);
        _ignitionS = Between(120, 480);
        int delayS = (int)Between(3, 13);
        (_fanLagS, _mixingS, delayS) = air ?? (_fanLagS, _mixingS, delayS);
        for (; delayS > 0; delayS--)
        {
            _gas.Enqueue(20.9);
        }

        Controller = new Controller(MemoryStorage.Formatted(), new SettingTable());
        _firmware = new Firmware(this, Controller);
    }

    internal Controller Controller { get; }

    internal double FeedFactor { get; set; }

    internal double AirFactor { get; set; }

    internal double BedLagS { get; }

    internal double NoiseShare { get; set; } = 0.066;

    internal double LoadKw { get; set; } = 16;

    internal bool Burning { get; set; }

    internal double BedG { get; private set; }

    internal double O2DryPct { get; private set; } = 20.9;

    internal double WaterC { get; set; } = 20;

    /// <summary>What a faulty probe makes of the wet O2.</summary>
    internal Func<double, double?> Probe { get; set; } = wetPct => wetPct;

    public void Read(int elapsedMs, Readings readings)
    {
    }

    public void Write(Outputs outputs) => BedG += outputs.Auger ? FeedFactor * 200 / 600 : 0;

    public void KickWatchdog()
    {
    }

    public void MakeSafe()
    {
    }

    internal void RunSecond()
    {
        Outputs outputs = Controller.Outputs;
        _fan += ((outputs.FanPermille / 10.0) - _fan) / _fanLagS;
        _flicker += (-_flicker / _noiseS) + (Math.Sqrt(2 / _noiseS) * Normal());
        _kindledS = outputs.Igniter && BedG > 80 ? _kindledS + 1 : 0;
        Burning = Burning ? BedG > 8 : _kindledS > _ignitionS;

        double airM3PerS = AirFactor * (4 + (0.52 * _fan)) / 3600;
        double burnGPerS = Burning ? Math.Min(BedG / BedLagS * (1 + (NoiseShare * _flicker)), airM3PerS / 0.0043) : 0;
        BedG -= burnGPerS;
        O2DryPct += ((20.9 * (1 - (burnGPerS * 0.0043 / airM3PerS))) - O2DryPct) / _mixingS;
        _gas.Enqueue(O2DryPct);
        double arrivedPct = _gas.Dequeue();
        _probePct += ((arrivedPct * (0.848 + (0.0067 * arrivedPct))) - _probePct) / 2;

        _takenKw = outputs.Pump ? Math.Min(LoadKw, Math.Max(0, WaterC - 20)) : 0;
        WaterC += ((burnGPerS * 17.1 * 0.91) - _takenKw - (0.004 * (WaterC - 20))) / 700;
        _flueC += (WaterC + (_flueRiseK * Math.Pow(burnGPerS / FullGPerS, _fluePower)) + (outputs.Igniter ? _igniterRiseK : 0) - _flueC) / _flueLagS;
        _heatedS = outputs.ProbeHeater ? _heatedS + 1 : 0;

        Transducer.Convert(
            new Signals
            {
                WaterC = WaterC + (0.04 * Normal()),
                ReturnC = WaterC - (0.6 * _takenKw),
                FlueC = _flueC + (0.2 * Normal()),
                AirC = 20,
                FeederC = 30,
                FanRpm = 28 * _fan,
                O2WetPct = _heatedS < 35 ? null : Probe(_probePct + (_probeNoisePct * Normal())),
                Demand = true,
            },
            Controller.Readings);
        for (int tick = 0; tick < 10; tick++)
        {
            _firmware.Tick(_clockMs += 100);
        }
    }

    private double Between(double low, double high) => low + ((high - low) * _random.NextDouble());

    private double Normal() => Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(2 * Math.PI * _random.NextDouble());
}
