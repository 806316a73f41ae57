namespace BoilerController.Simulation;

/// <summary>Turns the truth into what the sensors feel, once a second: late, lagging, noisy, and wrong where a defect says so.</summary>
internal sealed class Sensors(Dice dice, BoilerSpec start)
{
    private const double AirO2WetPct = 100 * FlueGas.AirO2Share / (1 + FlueGas.AirVapourShare);
    private const double PocketLagS = 12;
    private const double LooseLagS = 240;
    private const double ProbeLagS = 1.5;
    private const double CoCellLagS = 30;
    private const double CoCellPpmMax = 10_000;
    private const double ChimneyFireK = 300;
    private const double DriftPctMax = 10;

    private const double WaterNoiseK = 0.03;
    private const double FlueNoiseK = 0.15;
    private const double ProbeNoisePct = 0.03;
    private const double StuckNoisePct = 0.08;

    private readonly DelayLine _o2OnItsWay = new(AirO2WetPct);
    private readonly DelayLine _coOnItsWay = new(0);
    private double _waterC = start.StartWaterC;
    private double _returnC = start.StartWaterC;
    private double _flueC = start.StartWaterC;
    private double _o2WetPct = AirO2WetPct;
    private double _coPpm;
    private double _driftPct;

    /// <summary>How fast a drifting probe's error grows.</summary>
    internal double DriftPctPerMin { get; set; } = 0.5;

    /// <summary>Where a stuck probe sticks; null for its last reading.</summary>
    internal double? StuckWetPct { get; set; }

    internal void Step(Boiler boiler, in FlueGas gas, Defects defects)
    {
        BoilerSpec spec = boiler.Spec;
        bool loose = defects.Has(Defect.WaterSensorLoose);
        Lag.Follow(ref _waterC, loose ? boiler.RoomC + 5 : boiler.WaterC, loose ? LooseLagS : PocketLagS);
        Lag.Follow(ref _returnC, boiler.ReturnC, PocketLagS);
        Lag.Follow(ref _flueC, boiler.FlueC + (defects.Has(Defect.ChimneyFire) ? ChimneyFireK : 0), spec.FlueLagS);

        Signals signals = boiler.Signals;
        signals.WaterC = Unless(defects.Has(Defect.WaterSensorBroken), _waterC + (WaterNoiseK * dice.Normal()));
        signals.ReturnC = Unless(defects.Has(Defect.ReturnSensorBroken), _returnC + (WaterNoiseK * dice.Normal()));
        signals.FlueC = Unless(defects.Has(Defect.FlueSensorBroken), _flueC + (FlueNoiseK * dice.Normal()));
        signals.AirC = Unless(defects.Has(Defect.AirSensorBroken), boiler.RoomC + (WaterNoiseK * dice.Normal()));
        signals.FeederC = Unless(defects.Has(Defect.FeederSensorBroken), boiler.FeederC + (WaterNoiseK * dice.Normal()));
        signals.O2WetPct = Unless(defects.Has(Defect.ProbeBroken), Probe(_o2OnItsWay.Pass(gas.O2WetPct, spec.ProbeDelayS), defects));
        signals.CoPpm = Unless(defects.Has(Defect.CoCellBroken), CoCell(_coOnItsWay.Pass(gas.CoPpm, spec.ProbeDelayS), defects));
    }

    private static double? Unless(bool broken, double value) => broken ? null : value;

    private double Probe(double arrivingPct, Defects defects)
    {
        // Drawn in every case, so that a defect does not shift the other sensors' noise.
        double noise = dice.Normal();
        bool noisy = defects.Has(Defect.ProbeStuckNoisy);
        if (noisy || defects.Has(Defect.ProbeStuck))
        {
            return Math.Max(0, (StuckWetPct ?? _o2WetPct) + (noisy ? StuckNoisePct * noise : 0));
        }

        int direction = defects.Has(Defect.ProbeDriftsHigh) ? 1 : defects.Has(Defect.ProbeDriftsLow) ? -1 : 0;
        _driftPct = direction == 0 ? 0 : Math.Clamp(_driftPct + (direction * DriftPctPerMin / 60), -DriftPctMax, DriftPctMax);
        Lag.Follow(ref _o2WetPct, Math.Clamp(arrivingPct + _driftPct, 0.01, AirO2WetPct), ProbeLagS);
        return Math.Max(0, _o2WetPct + (ProbeNoisePct * noise));
    }

    private double CoCell(double arrivingPpm, Defects defects)
    {
        double noise = dice.Normal();
        if (defects.Has(Defect.CoCellStuck))
        {
            return _coPpm;
        }

        Lag.Follow(ref _coPpm, Math.Clamp(arrivingPpm, 0.01, CoCellPpmMax), CoCellLagS);
        return Math.Clamp(_coPpm + ((1 + (0.01 * _coPpm)) * noise), 0, CoCellPpmMax);
    }
}
