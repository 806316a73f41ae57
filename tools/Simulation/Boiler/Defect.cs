namespace BoilerController.Simulation;

/// <summary>What can go wrong with a simulated boiler. Each stands from <see cref="Boiler.Inject"/> until <see cref="Boiler.Lift"/>.</summary>
public enum Defect
{
    /// <summary>The water sensor gives no signal.</summary>
    WaterSensorBroken,

    /// <summary>The flue sensor gives no signal.</summary>
    FlueSensorBroken,

    /// <summary>The return sensor gives no signal.</summary>
    ReturnSensorBroken,

    /// <summary>The air sensor gives no signal.</summary>
    AirSensorBroken,

    /// <summary>The feeder sensor gives no signal.</summary>
    FeederSensorBroken,

    /// <summary>The O2 probe gives no signal.</summary>
    ProbeBroken,

    /// <summary>The CO cell gives no signal.</summary>
    CoCellBroken,

    /// <summary>The fan turns, but its tachometer gives no signal.</summary>
    TachometerBroken,

    /// <summary>The water sensor has fallen out of its pocket, and cools towards the room.</summary>
    WaterSensorLoose,

    /// <summary>The probe keeps its last reading exactly.</summary>
    ProbeStuck,

    /// <summary>The probe keeps its last reading, with electrical noise on it.</summary>
    ProbeStuckNoisy,

    /// <summary>The probe reads ever more O2 than there is, which tempts a controller to starve the fire.</summary>
    ProbeDriftsHigh,

    /// <summary>The probe reads ever less O2 than there is.</summary>
    ProbeDriftsLow,

    /// <summary>The CO cell keeps its last reading.</summary>
    CoCellStuck,

    /// <summary>The fan stands, whatever its command.</summary>
    FanStalled,

    /// <summary>The igniter stays cold.</summary>
    IgniterDead,

    /// <summary>Flame and embers go out at once, and nothing lights.</summary>
    FlameOut,

    /// <summary>The hopper holds no pellets. Lifting this fills it.</summary>
    HopperEmpty,

    /// <summary>The auger does not turn.</summary>
    AugerJammed,

    /// <summary>Pellets smoulder in the feeder tube.</summary>
    BackBurn,

    /// <summary>The door is open and lets false air in.</summary>
    DoorOpen,

    /// <summary>The safety temperature limiter is open, as it also is after 100 degC. Lifting this presses its button.</summary>
    LimiterOpen,

    /// <summary>No heat leaves the boiler, though the pump runs.</summary>
    LoadLost,

    /// <summary>The exchanger's baffles are missing: the flue gas is four times as far above the water.</summary>
    BafflesMissing,

    /// <summary>Soot burns in the flue and heats its sensor by 300 K, whatever the burner does.</summary>
    ChimneyFire,

    /// <summary>The boiler room is at -15 degC.</summary>
    Frost,
}

/// <summary>A set of defects.</summary>
internal readonly record struct Defects(ulong Bits)
{
    internal bool Has(Defect defect) => (Bits & Bit(defect)) != 0;

    internal Defects With(Defect defect) => new(Bits | Bit(defect));

    internal Defects Without(Defect defect) => new(Bits & ~Bit(defect));

    private static ulong Bit(Defect defect) => 1UL << (int)defect;
}
