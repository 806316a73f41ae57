namespace BoilerController;

/// <summary>The burner's phases. The numbers are published over Modbus.</summary>
/// <remarks>
/// <code>
/// Standby -> Purge -> Charge -> Ignition -> Stabilise -> Run -> BurnOut -> Standby
///   ^ |       ^ |                  |          ^  ^                 |
///   | v       | +--- fire found ---|----------+  +-- wanted again -+
/// Service     +----- no flame -----+
///
/// any phase -> BurnOut on a stop fault;  -> BackBurn -> Lockout on a hot feeder;  -> Lockout on a lockout fault
/// Lockout -> BurnOut or Standby on reset
/// </code>
/// </remarks>
internal enum Phase : byte
{
    Standby = 0,
    Purge = 1,
    Charge = 2,
    Ignition = 3,
    Stabilise = 4,
    Run = 5,
    BurnOut = 6,
    Lockout = 7,
    BackBurn = 8,
    Service = 9,
}

/// <summary>Why a phase began.</summary>
internal enum Cause : byte
{
    PowerUp = 0,
    HeatWanted = 1,
    Purged = 2,
    FireFound = 3,
    Charged = 4,
    FlameSeen = 5,
    NoFlame = 6,
    FlameStable = 7,
    DemandEnded = 8,
    WaterHot = 9,
    Fault = 10,
    FlameLost = 11,
    BurntOut = 12,
    Deadline = 13,
    Reset = 14,
    Pushed = 15,
    Service = 16,
    SwitchedOff = 17,
}
