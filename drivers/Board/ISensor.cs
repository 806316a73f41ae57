namespace BoilerController.Drivers;

/// <summary>The source of one reading. Implement it to fit a sensor that the reference board does not have.</summary>
public interface ISensor
{
    /// <summary>
    /// Sets the reading, invalidates it with a cause, or leaves it as it is while a new value is on its way.
    /// Must not block or allocate. <see cref="BoardPorts"/> says how often it is called, and the unit.
    /// </summary>
    void Measure(Reading reading);
}
