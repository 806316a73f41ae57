namespace BoilerController.Simulation;

/// <summary>The constants of a simulated boiler, its fuel and its chimney. The defaults are the 25 kW reference boiler.</summary>
public sealed record BoilerSpec
{
    private const double ReferenceKw = 25;
    private const double ReferenceFuelGPerS = 5850.0 / 3600;

    /// <summary>Rated heat output. <see cref="Sized"/> scales the other constants with it.</summary>
    internal double RatedKw { get; init; } = ReferenceKw;

    /// <summary>What the auger gives while it runs, by its data sheet.</summary>
    public double AugerGPerMin { get; init; } = 200;

    /// <summary>True feed over <see cref="AugerGPerMin"/>.</summary>
    internal double FeedFactor { get; init; } = 1;

    /// <summary>Normal m3/h that the fan adds at 100 %, by its data sheet.</summary>
    public double FanM3PerH { get; init; } = 52;

    /// <summary>Normal m3/h that the chimney draws with the fan off.</summary>
    public double DraughtM3PerH { get; init; } = 4;

    /// <summary>True air over what fan and draught are said to give.</summary>
    internal double AirFactor { get; init; } = 1;

    /// <summary>Standard deviation of the draught in wind.</summary>
    internal double GustM3PerH { get; init; }

    /// <summary>The tachometer's reading at 100 %.</summary>
    public double FanRpm { get; init; } = 2800;

    /// <summary>Time constant of the fan's speed.</summary>
    internal double FanLagS { get; init; } = 5;

    /// <summary>Time in which the fire makes 63 % of its answer to a change of feed.</summary>
    internal double BedLagS { get; init; } = 150;

    /// <summary>Time that the gas takes from the fire to the probe, up to 60 s.</summary>
    internal double ProbeDelayS { get; init; } = 7;

    /// <summary>Dry O2 under which CO climbs steeply: half a point less at full output, half a point more at 30 %.</summary>
    internal double CoKneePct { get; init; } = 6;

    /// <summary>Standard deviation of dry O2 at full output with fixed outputs. Zero also makes the feed even.</summary>
    internal double NoisePct { get; init; } = 0.85;

    /// <summary>Correlation time of the fuel bed's noise.</summary>
    internal double NoiseS { get; init; } = 38;

    /// <summary>Flue gas above the water at full output, when the exchanger is clean.</summary>
    internal double FlueRiseK { get; init; } = 65;

    /// <summary>Time constant of the flue sensor.</summary>
    internal double FlueLagS { get; init; } = 120;

    /// <summary>Mean time that the igniter needs for a charge of dry pellets. Each start differs by up to 20 %.</summary>
    internal double IgnitionS { get; init; } = 270;

    /// <summary>Heat capacity of water and steel.</summary>
    public double CapacityKjPerK { get; init; } = 700;

    /// <summary>Loss through the casing for each kelvin of water above the room.</summary>
    internal double SurfaceWPerK { get; init; } = 7.5;

    /// <summary>Water in the pellets as delivered.</summary>
    internal double MoisturePct { get; init; } = 8;

    /// <summary>Share of the fuel's heat that falls through a clean grate as char.</summary>
    internal double UnburntPct { get; init; } = 0.3;

    /// <summary>What soot adds to <see cref="FlueRiseK"/> for each tonne burnt.</summary>
    internal double FoulingKPerTonne { get; init; }

    /// <summary>Share of the still open grate that each kilogram of fuel clogs.</summary>
    internal double CloggingPerKg { get; init; }

    /// <summary>The boiler room, and so the combustion air.</summary>
    internal double RoomC { get; init; } = 20;

    /// <summary>The water when the simulation begins.</summary>
    internal double StartWaterC { get; init; } = 20;

    internal double Size => RatedKw / ReferenceKw;

    internal double RatedFuelGPerS => ReferenceFuelGPerS * Size;

    /// <summary>A boiler that the seed picks: feed, air and lags up to 25 % off the reference, and a CO knee of 5 to 8 %.</summary>
    public static BoilerSpec Random(int seed)
    {
        Dice dice = new(seed, stream: 1);
        BoilerSpec reference = new();
        return new()
        {
            FeedFactor = Off(),
            AirFactor = Off(),
            BedLagS = reference.BedLagS * Off(),
            FanLagS = reference.FanLagS * Off(),
            ProbeDelayS = reference.ProbeDelayS * Off(),
            FlueLagS = reference.FlueLagS * Off(),
            NoiseS = reference.NoiseS * Off(),
            CapacityKjPerK = reference.CapacityKjPerK * Off(),
            CoKneePct = dice.Between(5, 8),
            FlueRiseK = dice.Between(50, 80),
            IgnitionS = dice.Between(160, 380),
        };

        double Off() => dice.Between(0.75, 1.25);
    }

    /// <summary>This boiler built larger or smaller: auger, fan, draught, capacity and casing scale with the output.</summary>
    public BoilerSpec Sized(double ratedKw)
    {
        double scale = ratedKw / RatedKw;
        return this with
        {
            RatedKw = ratedKw,
            AugerGPerMin = AugerGPerMin * scale,
            FanM3PerH = FanM3PerH * scale,
            DraughtM3PerH = DraughtM3PerH * scale,
            CapacityKjPerK = CapacityKjPerK * scale,
            SurfaceWPerK = SurfaceWPerK * scale,
        };
    }

    /// <summary>Refuses constants with which the model would divide by zero or step past a time constant.</summary>
    internal BoilerSpec Checked()
    {
        Require(RatedKw, 1, 1000);
        Require(AugerGPerMin, 0, 50_000);
        Require(FeedFactor, 0, 10);
        Require(FanM3PerH, 0, 10_000);
        Require(DraughtM3PerH, 0.1, 1000);
        Require(AirFactor, 0.1, 10);
        Require(GustM3PerH, 0, 1000);
        Require(FanRpm, 0, 100_000);
        Require(FanLagS, 1, 120);
        Require(BedLagS, 20, 1000);
        Require(ProbeDelayS, 0, DelayLine.SecondsMax);
        Require(CoKneePct, 0, 15);
        Require(NoisePct, 0, 2);
        Require(NoiseS, 1, 1000);
        Require(FlueRiseK, 0, 400);
        Require(FlueLagS, 1, 1000);
        Require(IgnitionS, 10, 10_000);
        Require(CapacityKjPerK, RatedKw, 1e9);
        Require(SurfaceWPerK, 0, 100 * RatedKw);
        Require(MoisturePct, 0, 50);
        Require(UnburntPct, 0, 10);
        Require(FoulingKPerTonne, 0, 100_000);
        Require(CloggingPerKg, 0, 1);
        Require(RoomC, -40, 60);
        Require(StartWaterC, -40, 120);
        return this;
    }

    private static void Require(double value, double min, double max, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!(value >= min && value <= max))
        {
            throw new ArgumentOutOfRangeException(name, value, $"{name} must be from {min} to {max}.");
        }
    }
}
