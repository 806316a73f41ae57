namespace BoilerController.Simulation;

/// <summary>What the sensors feel, with their lags and noise. Null is a sensor that is broken or not fitted.</summary>
public sealed class Signals
{
    /// <summary>Flue gas.</summary>
    public double? FlueC { get; set; }

    /// <summary>Boiler water.</summary>
    public double? WaterC { get; set; }

    /// <summary>Return water.</summary>
    public double? ReturnC { get; set; }

    /// <summary>Combustion air.</summary>
    public double? AirC { get; set; }

    /// <summary>Feeder tube.</summary>
    public double? FeederC { get; set; }

    /// <summary>Top of the buffer tank.</summary>
    public double? BufferTopC { get; set; }

    /// <summary>Bottom of the buffer tank.</summary>
    public double? BufferBottomC { get; set; }

    /// <summary>Hot-water tank.</summary>
    public double? TankC { get; set; }

    /// <summary>Outdoor air.</summary>
    public double? OutdoorC { get; set; }

    /// <summary>O2 in the wet gas inside the probe, which reports it only when hot.</summary>
    public double? O2WetPct { get; set; }

    /// <summary>CO at the cell.</summary>
    public double? CoPpm { get; set; }

    /// <summary>The fan's speed.</summary>
    public double? FanRpm { get; set; }

    /// <summary>The room thermostat's contact is closed.</summary>
    public bool Demand { get; set; }

    /// <summary>The safety temperature limiter is closed.</summary>
    public bool LimiterOk { get; set; } = true;

    /// <summary>The door is closed.</summary>
    public bool DoorClosed { get; set; } = true;

    /// <summary>The buttons that are held down.</summary>
    public Buttons Buttons { get; set; }
}
