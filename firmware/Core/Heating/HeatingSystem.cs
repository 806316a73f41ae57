namespace BoilerController;

/// <summary>The water side: what it asks of the burner, and its pumps and valves.</summary>
internal sealed class HeatingSystem(Settings settings, Readings readings, Status status, ActiveFaults faults)
{
    /// <summary>Heat is called for.</summary>
    internal bool Demand;
    internal int SetpointDeciC;

    /// <summary>False holds back a new fire, but does not end one.</summary>
    internal bool MayStart = true;

    /// <summary>The most output that the system wants.</summary>
    internal int OutputCapPermille = 1000;

    /// <summary>The bed is being disturbed, so the O2 loop and the search must not react.</summary>
    internal bool HoldCombustion;

    private readonly BoilerPump _pump = new(settings, status, faults);

    /// <summary>Once a second. Writes all of its outputs; the guard and output tests may then switch more on.</summary>
    /// <param name="outputs">The outputs to command.</param>
    /// <param name="fired">There is a fire, or what is left of one.</param>
    internal void Step(Outputs outputs, bool fired)
    {
        Demand = readings.Demand;
        SetpointDeciC = settings.Values[OwnerSetting.WaterSetpointDeciC];
        MayStart = true;
        OutputCapPermille = 1000;
        HoldCombustion = false;
        outputs.Pump = _pump.Step(fired, Demand);
        outputs.HeatingPump = outputs.TankPump = outputs.MixerOpen = outputs.MixerClose = outputs.Grate = false;
    }
}
