namespace BoilerController.Simulation;

/// <summary>
/// A simulated pellet boiler: outputs in, <see cref="Signals"/> out, and its truth for tests to judge by.
/// It shares no formula with the firmware. The same seed and outputs give the same run.
/// </summary>
public sealed class Boiler
{
    private const double LimiterOpensC = 100;
    private const double LimiterResetsC = 90;
    private const double FrostC = -15;
    private const double BaffleFactor = 4;

    /// <summary>The pump's flow cools the water by this much at rated output.</summary>
    private const double RatedSpreadK = 15;

    /// <summary>The chamber's lining holds the flame's heat about this long before the water has it.</summary>
    private const double LiningLagS = 60;
    private const double StillReturnLagS = 300;

    private readonly FuelBed _bed;
    private readonly Feeder _feeder;
    private readonly Furnace _furnace;
    private BoilerSpec _spec;
    private Defects _defects;
    private double _fanSpeed;
    private double _liningKj;
    private double _returnC;

    // How long each output has been on in the second under way.
    private int _intoSecondMs;
    private int _augerMs;
    private int _igniterMs;
    private int _pumpMs;
    private int _grateMs;

    /// <summary>A cold boiler with an empty pot, asked for heat, under a load of 70 % of its rating.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A constant is outside what the model can simulate.</exception>
    public Boiler(BoilerSpec? spec = null, int seed = 1)
    {
        _spec = (spec ?? new BoilerSpec()).Checked();

        // A stream each, so that two controllers meet the same noise whatever they do.
        _bed = new FuelBed(new Dice(seed, stream: 2));
        _feeder = new Feeder(new Dice(seed, stream: 3), _spec.RoomC);
        _furnace = new Furnace(new Dice(seed, stream: 4), _spec.StartWaterC);
        Sensors = new Sensors(new Dice(seed, stream: 5), _spec);
        WaterC = _returnC = _spec.StartWaterC;
        LoadKw = 0.7 * _spec.RatedKw;
        Signals.FanRpm = 0;
        Sensors.Step(this, _furnace.Gas, _defects);
    }

    /// <summary>The constants. Replace them at any time for new pellets or another draught.</summary>
    internal BoilerSpec Spec
    {
        get => _spec;
        set => _spec = value.Checked();
    }

    /// <summary>What the sensors feel.</summary>
    public Signals Signals { get; } = new() { Demand = true };

    /// <summary>The heat that the house takes while the pump runs and the water is warm enough.</summary>
    public double LoadKw { get; set; }

    /// <summary>The room thermostat calls for heat.</summary>
    internal bool Demand
    {
        get => Signals.Demand;
        set => Signals.Demand = value;
    }

    /// <summary>The boiler's water.</summary>
    public double WaterC { get; private set; }

    /// <summary>The gas at the boiler's outlet.</summary>
    internal double FlueC => _furnace.FlueC;

    /// <summary>O2 in the dry gas, as it leaves the fire.</summary>
    public double O2DryPct => _furnace.Gas.O2DryPct;

    /// <summary>CO in mg/m3 at 10 % O2; 0 without a fire.</summary>
    internal double CoMg => _furnace.Gas is { Co2: > 1e-6 } gas ? gas.Co * FlueGas.CoMgPerMol / gas.M3At10Pct : 0;

    /// <summary>There is a flame.</summary>
    internal bool Burning => _bed.Burning;

    /// <summary>Pellets in the pot that no flame has reached.</summary>
    public double UnlitG => _bed.UnlitG;

    /// <summary>All fuel in the pot, lit or not.</summary>
    internal double BedG => _bed.MassG;

    /// <summary>All that the auger has fed.</summary>
    internal double FuelKg { get; private set; }

    /// <summary>The heat flows of the last whole second.</summary>
    internal HeatFlows LastSecond { get; private set; }

    /// <summary>The heat flows since the start.</summary>
    internal HeatFlows Totals { get; private set; }

    internal IHeatConsumer Consumer { get; set; } = new PlainLoad();

    internal Sensors Sensors { get; }

    /// <summary>How often a flame has appeared, from the igniter or from embers.</summary>
    internal int Lightings => _bed.Lightings;

    internal double ReturnC => _returnC;

    internal double FeederC => _feeder.TubeC;

    internal double RoomC => _defects.Has(Defect.Frost) ? FrostC : _spec.RoomC;

    internal double AirM3PerH { get; private set; }

    /// <summary>The gas that the last second made, and the ash that it left.</summary>
    internal (FlueGas Gas, double AshG) Residues { get; private set; }

    /// <summary>Heat held in the bed's fuel, the lining and the water, beyond what was there at 0 degC.</summary>
    internal double StoredKj => _bed.HeatKj + _liningKj + (_spec.CapacityKjPerK * WaterC);

    /// <summary>Endless unless it is set.</summary>
    internal double HopperKg
    {
        get => _feeder.HopperKg;
        set => _feeder.HopperKg = value;
    }

    /// <summary>What soot adds to the flue gas at full output. Cleaning the exchanger sets it to 0.</summary>
    internal double FoulingK
    {
        get => _furnace.FoulingK;
        set => _furnace.FoulingK = value;
    }

    /// <inheritdoc cref="Furnace.Clogging"/>
    internal double Clogging
    {
        get => _furnace.Clogging;
        set => _furnace.Clogging = Math.Clamp(value, 0, 1);
    }

    /// <summary>Whether a defect stands.</summary>
    internal bool Has(Defect defect) => _defects.Has(defect);

    /// <summary>Breaks something. Contacts show it at once, and everything else within a second.</summary>
    public void Inject(Defect defect) => SetDefects(_defects.With(defect));

    /// <summary>Repairs it. The limiter stays open while the water is above 90 degC.</summary>
    public void Lift(Defect defect)
    {
        if (defect != Defect.LimiterOpen || WaterC <= LimiterResetsC)
        {
            SetDefects(_defects.Without(defect));
        }
    }

    /// <summary>Takes the unlit pellets out of the pot.</summary>
    internal void EmptyPot() => _bed.RemoveUnlit();

    /// <summary>Lets time pass under these outputs. The fan moves with every call, and the rest at each whole second.</summary>
    internal void Advance(int elapsedMs, Outputs driven)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(elapsedMs);
        while (elapsedMs > 0)
        {
            int ms = Math.Min(elapsedMs, 1000 - _intoSecondMs);
            elapsedMs -= ms;
            _intoSecondMs += ms;
            _augerMs += driven.Auger ? ms : 0;
            _igniterMs += driven.Igniter ? ms : 0;
            _pumpMs += driven.Pump ? ms : 0;
            _grateMs += driven.Grate ? ms : 0;
            TurnFan(ms, driven.FanPermille);
            if (_intoSecondMs == 1000)
            {
                StepSecond(driven);
                _intoSecondMs = _augerMs = _igniterMs = _pumpMs = _grateMs = 0;
            }
        }
    }

    private void SetDefects(Defects defects)
    {
        _defects = defects;
        Signals.DoorClosed = !defects.Has(Defect.DoorOpen);
        Signals.LimiterOk = !defects.Has(Defect.LimiterOpen);
    }

    private void TurnFan(int ms, int commandPermille)
    {
        double wanted = _defects.Has(Defect.FanStalled) ? 0 : Math.Clamp(commandPermille, 0, 1000) * 0.001;
        double gap = wanted - _fanSpeed;
        _fanSpeed = Math.Abs(gap) < 1e-6 ? wanted : _fanSpeed + (gap * ms / ((_spec.FanLagS * 1000) + (ms * 0.5)));
        Signals.FanRpm = _defects.Has(Defect.TachometerBroken) ? null : _fanSpeed * _spec.FanRpm;
    }

    private void StepSecond(Outputs driven)
    {
        BoilerSpec spec = _spec;
        double strokeShare = _grateMs / 1000.0;
        double fedKj = Feed(strokeShare);

        AirM3PerH = _furnace.DrawAir(spec, _fanSpeed, strokeShare, _defects.Has(Defect.DoorOpen));
        double airMol = AirM3PerH / (3600 * FlueGas.M3PerMol);
        _bed.Tend(spec, _defects.Has(Defect.IgniterDead) ? 0 : _igniterMs / 1000.0, AirM3PerH);
        Release release = _defects.Has(Defect.FlameOut) ? _bed.Quench() : _bed.Burn(spec, airMol * FlueGas.AirO2Share, _furnace.UnburntPct(spec));
        double fireLoad = release.HeatKj * 0.9 / spec.RatedKw;
        FlueGas gas = _furnace.Burn(spec, release, airMol, fireLoad, strokeShare);
        Residues = (gas, (release.GasifiedG * Wood.AshG) + release.LostCharG);

        double coKj = gas.Co * FlueGas.CoKjPerMol;
        double stackKj = _furnace.Exchange(spec, gas, release.HeatKj - coKj, RoomC, WaterC, _defects.Has(Defect.BafflesMissing) ? BaffleFactor : 1);
        double surfaceKj = spec.SurfaceWPerK * (WaterC - RoomC) / 1000;
        double deliveredKj = Circulate(driven);
        _liningKj += release.HeatKj - coKj - stackKj;
        WaterC += (Lag.Drain(ref _liningKj, Lag.Share(LiningLagS)) - surfaceKj - deliveredKj) / spec.CapacityKjPerK;
        if (WaterC >= LimiterOpensC)
        {
            Inject(Defect.LimiterOpen);
        }

        LastSecond = new(fedKj, release.HeatKj + release.LostKj, deliveredKj, stackKj, coKj, release.LostKj, surfaceKj);
        Totals = Totals.Plus(LastSecond);
        _feeder.Warm(RoomC, WaterC, fireLoad, _defects.Has(Defect.BackBurn));
        Sensors.Step(this, _furnace.Gas, _defects);
    }

    private double Feed(double strokeShare)
    {
        bool blocked = _defects.Has(Defect.AugerJammed) || _defects.Has(Defect.HopperEmpty);
        double fedG = blocked ? 0 : _feeder.Deliver(_spec, _augerMs / 1000.0);
        double waterG = fedG * _spec.MoisturePct / 100;
        _bed.Feed(fedG - waterG, waterG);
        _furnace.Soil(_spec, fedG, strokeShare);
        FuelKg += fedG / 1000;
        return Wood.NetHeatKj(fedG - waterG, waterG);
    }

    private double Circulate(Outputs driven)
    {
        double flowKwPerK = _spec.RatedKw / RatedSpreadK * _pumpMs / 1000;
        double takenKw = Consumer.TakeHeatKw(this, _defects.Has(Defect.LoadLost) ? 0 : flowKwPerK, driven);
        if (flowKwPerK > 0)
        {
            _returnC = WaterC - (takenKw / flowKwPerK);
        }
        else
        {
            // Still water in the return pipe settles between the boiler and the room.
            Lag.Follow(ref _returnC, WaterC - (0.2 * (WaterC - RoomC)), StillReturnLagS);
        }

        return takenKw;
    }
}
