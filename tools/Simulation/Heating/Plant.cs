namespace BoilerController.Simulation;

/// <summary>
/// The heating system and its house. The boiler pump feeds the radiators directly, or else a buffer or a low-loss
/// header, from whose top the heating pump and the tank pump draw. The return valve sends part of the flow straight back.
/// </summary>
internal sealed class Plant : IHeatConsumer
{
    private const double HeaderLitres = 20;
    private const int BufferLayers = 12;
    private const double HeatingPumpKwPerK = 1;
    private const double TankPumpKwPerK = 0.8;

    private readonly PlantSpec _spec;
    private readonly Weather _weather;
    private readonly Radiators _radiators = new();
    private long _nowS;
    private double _sun;

    internal Plant(PlantSpec spec, Weather weather, int seed = 1)
    {
        if (spec.BufferLitres != 0)
        {
            // A smaller one would be flushed through more than a layer a second.
            ArgumentOutOfRangeException.ThrowIfLessThan(spec.BufferLitres, 100);
        }

        _spec = spec;
        _weather = weather;
        House = new House(weather.At(0).OutdoorC);
        Store = spec.BufferLitres > 0 ? new(spec.BufferLitres, BufferLayers, spec.StartC) : spec.Tank ? new(HeaderLitres, 2, House.WantedC) : null;
        HotWater = spec.Tank ? new HotWater(seed, spec.StartC) : null;
        MixerOpening = spec.MixerRunS > 0 ? 0.5 : 1;
    }

    internal House House { get; }

    /// <summary>The buffer or the header, if there is one.</summary>
    internal LayeredTank? Store { get; }

    internal HotWater? HotWater { get; }

    /// <summary>The share of the boiler's flow that goes to the system.</summary>
    internal double MixerOpening { get; private set; }

    internal double OutdoorC { get; private set; }

    /// <summary>The sensors that give no signal.</summary>
    internal PlantSensors Broken { get; set; }

    /// <summary>Heat held in water and house, beyond what was there at 0 degC.</summary>
    internal double StoredKj => House.StoredKj + _radiators.StoredKj + (Store?.StoredKj ?? 0) + (HotWater?.Tank.StoredKj ?? 0);

    /// <summary>Heat that has gone outdoors, into the cellar and down the drain.</summary>
    internal double SpentKj => House.LostKj + (Store?.LostKj ?? 0) + (HotWater == null ? 0 : HotWater.Tank.LostKj + HotWater.DrawnKj);

    /// <summary>Plumbs this plant to a rig's boiler, and tells the controller of its parts.</summary>
    internal Plant Connect(Rig rig)
    {
        rig.Boiler.Consumer = this;
        foreach ((string name, string value) in _spec.Settings)
        {
            rig.Set(name, value);
        }

        return this;
    }

    public double TakeHeatKw(Boiler boiler, double flowKwPerK, Outputs driven)
    {
        if (_nowS++ % 60 == 0)
        {
            (OutdoorC, _sun) = _weather.At(_nowS / 3600.0);
        }

        if (_spec.MixerRunS > 0 && driven.MixerOpen != driven.MixerClose)
        {
            MixerOpening = Math.Clamp(MixerOpening + ((driven.MixerOpen ? 1 : -1) / _spec.MixerRunS), 0, 1);
        }

        double systemKwPerK = flowKwPerK * MixerOpening;
        double takenKw = systemKwPerK * (boiler.WaterC - (Store?.BottomC ?? _radiators.OutletC));
        double roomKw = Store == null ? _radiators.Step(systemKwPerK, boiler.WaterC, House.RoomC) : Distribute(Store, systemKwPerK, boiler.WaterC, driven);
        House.Step(roomKw, OutdoorC, _sun);
        Sense(boiler.Signals);
        return takenKw;
    }

    private double Distribute(LayeredTank store, double chargeKwPerK, double chargeC, Outputs driven)
    {
        double heatingKwPerK = driven.HeatingPump ? HeatingPumpKwPerK : 0;
        double coilKwPerK = driven.TankPump && HotWater != null ? TankPumpKwPerK : 0;
        double backKw = (heatingKwPerK * _radiators.OutletC) + (coilKwPerK * (HotWater?.Step(_nowS, coilKwPerK, store.TopC) ?? 0));
        double roomKw = _radiators.Step(heatingKwPerK, store.TopC, House.RoomC);
        double drawnKwPerK = heatingKwPerK + coilKwPerK;
        store.Step(chargeKwPerK, chargeC, drawnKwPerK, drawnKwPerK > 0 ? backKw / drawnKwPerK : 0);
        return roomKw;
    }

    private void Sense(Signals signals)
    {
        LayeredTank? buffer = _spec.BufferLitres > 0 ? Store : null;
        signals.Demand = House.Calling;
        signals.BufferTopC = Unless(PlantSensors.BufferTop, buffer?.At(0.8));
        signals.BufferBottomC = Unless(PlantSensors.BufferBottom, buffer?.At(0.2));
        signals.TankC = Unless(PlantSensors.Tank, HotWater?.Tank.At(0.4));
        signals.OutdoorC = Unless(PlantSensors.Outdoor, OutdoorC);
    }

    private double? Unless(PlantSensors sensor, double? valueC) => (Broken & sensor) != 0 ? null : valueC;
}
