namespace BoilerController;

/// <summary>What the board must drive until they are written again.</summary>
public sealed class Outputs
{
    /// <summary>The auger feeds pellets.</summary>
    public bool Auger;

    /// <summary>The hot-air igniter.</summary>
    public bool Igniter;

    /// <summary>The combustion fan's command, 0 to 1000.</summary>
    public int FanPermille;

    /// <summary>The boiler pump.</summary>
    public bool Pump;

    /// <summary>The O2 probe is wanted hot. The board ramps and regulates its heater.</summary>
    public bool ProbeHeater;

    /// <summary>The probe sits in purged air, so the board may calibrate it now.</summary>
    public bool FreshAir;

    /// <summary>The stored <see cref="Readings.ProbeSignalPermille"/>, by which the board corrects the probe.</summary>
    public int ProbeSignalPermille = 1000;

    /// <summary>The heating circuit's pump.</summary>
    public bool HeatingPump;

    /// <summary>The hot-water tank's charging pump.</summary>
    public bool TankPump;

    /// <summary>Drives the return mixing valve towards the system, which cools the boiler's return.</summary>
    public bool MixerOpen;

    /// <summary>Drives the return mixing valve towards the bypass, which warms the boiler's return.</summary>
    public bool MixerClose;

    /// <summary>The grate cleaner's motor.</summary>
    public bool Grate;
}
