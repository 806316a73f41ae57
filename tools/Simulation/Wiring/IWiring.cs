namespace BoilerController.Simulation;

/// <summary>The electronics between a simulated boiler and the firmware.</summary>
public interface IWiring
{
    /// <summary>What reaches the motors and heaters now.</summary>
    Outputs Driven { get; }

    /// <summary>Resets the electronics as a returning supply does, and gives a new board for a new firmware.</summary>
    IBoard PowerUp();

    /// <summary>Everything goes dead until the next <see cref="PowerUp"/>.</summary>
    void PowerDown();

    /// <summary>Lets time pass with these signals at the sensors, whether or not the firmware ticks.</summary>
    void Advance(int elapsedMs, Signals signals);
}
