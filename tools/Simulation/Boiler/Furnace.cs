namespace BoilerController.Simulation;

/// <summary>The gas side, stepped once a second: air through the grate, the flame, and the heat exchanger.</summary>
internal sealed class Furnace(Dice dice, double startC)
{
    /// <summary>The chamber's gas is well mixed, and renewed in about this time.</summary>
    private const double MixingS = 5;
    private const double GustS = 15;

    /// <summary>Dry O2 moves this many points when the air changes by all of itself, at 7.5 % O2.</summary>
    private const double O2PerAirPct = 13.4;

    /// <summary>The bed's share of the O2 noise; the lumpy feed makes the rest.</summary>
    private const double BedNoiseShare = 0.95;

    // The reference boiler at full output: its gas, and how far an uncooled flame would be above the water.
    private const double RatedGasMolPerS = 0.545;
    private const double RatedFlameRiseK = 1600;

    // Estimates of what a wholly clogged grate, its cleaning stroke and an open door do.
    private const double CloggedAirLoss = 0.3;
    private const double CloggedKneePct = 2;
    private const double CloggedCoMg = 1200;
    private const double CloggedUnburntPct = 3;
    private const double StrokeClearsPerS = 0.03;
    private const double StrokeCoMg = 1500;
    private const double StrokeAirGain = 0.15;
    private const double DoorM3PerH = 25;

    private double _channelling = dice.Normal();
    private double _gust;

    /// <summary>The mixed gas that leaves in a second.</summary>
    internal FlueGas Gas { get; private set; } = FlueGas.Of(default, 0.05);

    internal double FlueC { get; private set; } = startC;

    internal double FoulingK { get; set; }

    /// <summary>0 for a clean grate, 1 for one that is wholly clogged.</summary>
    internal double Clogging { get; set; }

    internal double UnburntPct(BoilerSpec spec) => spec.UnburntPct + (CloggedUnburntPct * Clogging * Clogging);

    /// <summary>This second's dry air, in normal m3/h. It wanders as channels open and close in the bed.</summary>
    internal double DrawAir(BoilerSpec spec, double fanSpeed, double strokeShare, bool doorOpen)
    {
        _channelling = dice.Wander(_channelling, 1 - Lag.Share(spec.NoiseS));
        _gust = dice.Wander(_gust, 1 - Lag.Share(GustS));
        double deviation = BedNoiseShare * spec.NoisePct / O2PerAirPct * Math.Sqrt(1 + (MixingS / spec.NoiseS));
        double grate = (1 - (CloggedAirLoss * Clogging) + (StrokeAirGain * strokeShare)) / (1 + (deviation * _channelling));
        double pulled = Math.Max(0.25 * spec.DraughtM3PerH, spec.DraughtM3PerH + (spec.GustM3PerH * _gust) + (spec.FanM3PerH * fanSpeed));
        return (pulled * spec.AirFactor * grate) + (doorOpen ? DoorM3PerH * spec.Size : 0);
    }

    /// <summary>The gas that this second's release and air make.</summary>
    internal FlueGas Burn(BoilerSpec spec, in Release release, double airMol, double fireLoad, double strokeShare)
    {
        FlueGas gas = FlueGas.Of(release, airMol);
        if (gas.Co2 > 0)
        {
            double kneePct = CoCurve.KneePct(spec.CoKneePct, fireLoad) + (CloggedKneePct * Clogging);
            double coMg = CoCurve.Mg(Gas.O2DryPct, kneePct) + (CloggedCoMg * Clogging * Clogging) + (StrokeCoMg * strokeShare);
            gas = gas.WithCo(Math.Min(gas.Co2 / 2, coMg * gas.M3At10Pct / FlueGas.CoMgPerMol));
        }

        Gas = Gas.Towards(gas, Lag.Share(MixingS));
        return gas;
    }

    /// <summary>Cools the gas against the water, and returns the heat that it still takes up the chimney.</summary>
    internal double Exchange(BoilerSpec spec, in FlueGas gas, double heatKj, double roomC, double waterC, double riseFactor)
    {
        // The faster the gas, the more of its heat slips through. Without a fire this cools the water: the standby loss.
        double flow = gas.WetMol / (RatedGasMolPerS * spec.Size);
        double slip = (spec.FlueRiseK + FoulingK) * riseFactor / RatedFlameRiseK * (0.45 + (0.25 * flow) + (0.3 * flow * flow));
        double flameC = roomC + (heatKj / gas.KjPerK(roomC, FlueC));
        FlueC = waterC + (Math.Min(0.5, slip) * (flameC - waterC));
        return gas.EnthalpyKj(roomC, FlueC);
    }

    internal void Soil(BoilerSpec spec, double fuelG, double strokeShare)
    {
        FoulingK += spec.FoulingKPerTonne * fuelG / 1e6;
        double clogging = Clogging + ((1 - Clogging) * spec.CloggingPerKg * fuelG / 1000);
        Lag.Drain(ref clogging, StrokeClearsPerS * strokeShare);
        Clogging = clogging;
    }
}
