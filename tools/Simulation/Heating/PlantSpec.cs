namespace BoilerController.Simulation;

/// <summary>What is plumbed between the boiler and the house.</summary>
internal sealed record PlantSpec
{
    /// <summary>0 for no buffer.</summary>
    internal double BufferLitres { get; init; }

    internal bool Tank { get; init; }

    /// <summary>The return valve's true time from end to end; 0 for no valve.</summary>
    internal double MixerRunS { get; init; }

    /// <summary>Buffer and tank when the simulation begins.</summary>
    internal double StartC { get; init; } = 40;

    /// <summary>The settings that tell the controller of these parts.</summary>
    internal (string Name, string Value)[] Settings =>
    [
        ("buffer.enabled", BufferLitres > 0 ? "on" : "off"), ("tank.enabled", Tank ? "on" : "off"), ("mixer.enabled", MixerRunS > 0 ? "on" : "off"),
    ];
}

/// <summary>The plant's sensors, to break them by.</summary>
[Flags]
internal enum PlantSensors
{
    None = 0,
    BufferTop = 1,
    BufferBottom = 2,
    Tank = 4,
    Outdoor = 8,
}
