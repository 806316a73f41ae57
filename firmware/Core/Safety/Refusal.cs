namespace BoilerController;

/// <summary>Why a person's confirmation is not taken. The display words each in its own languages.</summary>
internal enum Refusal : byte
{
    None = 0,
    LimiterOpen = 1,
    FeederHot = 2,
    WaterSensorLoose = 3,
    BurnerNotAtRest = 4,
    HopperNotCounted = 5,
    FeederUnknown = 6,
}
