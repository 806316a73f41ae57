namespace BoilerController.Simulation.Tests;

/// <summary>Plain wiring, and what someone standing at the boiler does to it.</summary>
internal sealed class Hands : IWiring, IBoard
{
    private readonly DirectWiring _wiring = new();

    public Outputs Driven => _wiring.Driven;

    internal Buttons Buttons { get; set; }

    internal bool DoorOpen { get; set; }

    internal bool LimiterOpen { get; set; }

    internal bool FlueShorted { get; set; }

    public IBoard PowerUp()
    {
        _wiring.PowerUp();
        return this;
    }

    public void PowerDown() => _wiring.PowerDown();

    public void Advance(int elapsedMs, Signals signals) => _wiring.Advance(elapsedMs, signals);

    public void Read(int elapsedMs, Readings readings)
    {
        _wiring.Read(elapsedMs, readings);
        readings.Buttons = Buttons;
        readings.DoorClosed = !DoorOpen;
        readings.LimiterOk = !LimiterOpen;
        if (FlueShorted)
        {
            readings.FlueDeciC.Invalidate(InvalidCause.Shorted);
        }
    }

    public void Write(Outputs outputs) => _wiring.Write(outputs);

    public void KickWatchdog() => _wiring.KickWatchdog();

    public void MakeSafe() => _wiring.MakeSafe();
}
