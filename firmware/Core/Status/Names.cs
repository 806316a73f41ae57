namespace BoilerController;

/// <summary>The published names of enum values, in their order. nanoFramework keeps no names of its own.</summary>
internal static class Names
{
    internal static string[] Phases() =>
        ["standby", "purge", "charge", "ignition", "stabilise", "run", "burn-out", "lockout", "back-burn", "service"];

    internal static string[] Causes() =>
    [
        "power-up", "heat-wanted", "purged", "fire-found", "charged", "flame-seen", "no-flame", "flame-stable",
        "demand-ended", "water-hot", "fault", "flame-lost", "burnt-out", "deadline", "reset", "pushed", "service", "switched-off",
    ];

    internal static string[] Vetoes() =>
        ["not-checked", "none", "limiter-open", "door-open", "water-unknown", "water-hot", "fan-unproven", "power-up", "lockout", "pot-full"];

    internal static string[] InvalidCauses() =>
        ["not ready", "open circuit", "short circuit", "chip absent", "chip reset", "out of range", "supply voltage", "heater", "no signal"];
}
