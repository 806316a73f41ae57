namespace BoilerController.Simulation;

/// <summary>What the sensors feel, with their lags and noise. Null is a sensor that is broken or not fitted.</summary>
public sealed class Signals
{
    internal Signals()
    {
    }

    /// <summary>Flue gas.</summary>
    public double? FlueC { get; internal set; }

    /// <summary>Boiler water.</summary>
    public double? WaterC { get; internal set; }

    /// <summary>Return water.</summary>
    public double? ReturnC { get; internal set; }

    /// <summary>Combustion air.</summary>
    public double? AirC { get; internal set; }

    /// <summary>Feeder tube.</summary>
    public double? FeederC { get; internal set; }

    /// <summary>Top of the buffer tank.</summary>
    public double? BufferTopC { get; internal set; }

    /// <summary>Bottom of the buffer tank.</summary>
    public double? BufferBottomC { get; internal set; }

    /// <summary>Hot-water tank.</summary>
    public double? TankC { get; internal set; }

    /// <summary>Outdoor air.</summary>
    public double? OutdoorC { get; internal set; }

    /// <summary>O2 in the wet gas inside the probe, which reports it only when hot.</summary>
    public double? O2WetPct { get; internal set; }

    /// <summary>CO at the cell.</summary>
    public double? CoPpm { get; internal set; }

    /// <summary>The fan's speed.</summary>
    public double? FanRpm { get; internal set; }

    /// <summary>The room thermostat's contact is closed.</summary>
    public bool Demand { get; internal set; }

    /// <summary>The safety temperature limiter is closed.</summary>
    public bool LimiterOk { get; internal set; } = true;

    /// <summary>The door is closed.</summary>
    public bool DoorClosed { get; internal set; } = true;

    /// <summary>The buttons that are held down.</summary>
    public Buttons Buttons { get; internal set; }
}
