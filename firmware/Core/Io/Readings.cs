namespace BoilerController;

/// <summary>All that the board measures. Each member keeps its state until the board writes it again.</summary>
public sealed class Readings
{
    /// <summary>Flue gas at the boiler's outlet.</summary>
    public readonly Reading FlueDeciC = new();

    /// <summary>Boiler water.</summary>
    public readonly Reading WaterDeciC = new();

    /// <summary>Water coming back into the boiler.</summary>
    public readonly Reading ReturnDeciC = new();

    /// <summary>Combustion air.</summary>
    public readonly Reading AirDeciC = new();

    /// <summary>The auger's tube, which a back-burn heats.</summary>
    public readonly Reading FeederDeciC = new();

    /// <summary>O2 in the wet flue gas, as the probe sees it.</summary>
    public readonly Reading O2WetCentiPct = new();

    /// <summary>CO in the dry flue gas. Optional.</summary>
    public readonly Reading CoPpm = new();

    /// <summary>The fan's tachometer.</summary>
    public readonly Reading FanRpm = new();

    /// <summary>Top of the buffer tank. Optional.</summary>
    public readonly Reading BufferTopDeciC = new();

    /// <summary>Bottom of the buffer tank. Optional.</summary>
    public readonly Reading BufferBottomDeciC = new();

    /// <summary>Hot-water tank. Optional.</summary>
    public readonly Reading TankDeciC = new();

    /// <summary>Outdoor air. Optional.</summary>
    public readonly Reading OutdoorDeciC = new();

    /// <summary>
    /// The probe's signal in air against a new probe's. Valid once a calibration has ended while
    /// <see cref="Outputs.FreshAir"/> is set, out of range if it was refused, and not ready otherwise. Optional.
    /// </summary>
    public readonly Reading ProbeSignalPermille = new();

    /// <summary>The room thermostat's contact calls for heat.</summary>
    public bool Demand;

    /// <summary>The safety temperature limiter is closed.</summary>
    public bool LimiterOk;

    /// <summary>The boiler's door is closed.</summary>
    public bool DoorClosed;

    /// <summary>The external watchdog's latch has cut the outputs.</summary>
    public bool WatchdogTripped;

    /// <summary>The display is fitted but does not answer.</summary>
    public bool DisplayFailed;

    /// <summary>The front panel's buttons that are held down, debounced.</summary>
    public Buttons Buttons;
}
