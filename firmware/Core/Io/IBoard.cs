namespace BoilerController;

/// <summary>The hardware under the controller. No member may block or allocate.</summary>
public interface IBoard
{
    /// <summary>Called first in every tick. A reading that can no longer be refreshed must be invalidated.</summary>
    /// <param name="elapsedMs">Time since the last tick, 1 to 2500.</param>
    /// <param name="readings">Holds what the last tick left in it.</param>
    void Read(int elapsedMs, Readings readings);

    /// <summary>Called with outputs that have passed the guard: whenever they may have changed, and at least twice a second.</summary>
    void Write(Outputs outputs);

    /// <summary>Called last, and only by a tick that ran to its end.</summary>
    void KickWatchdog();

    /// <summary>Auger, igniter and probe heater off, pump on. Must work whatever else has failed.</summary>
    void MakeSafe();
}
