namespace BoilerController.Drivers;

/// <summary>Counts the rising edges on a pin.</summary>
public interface IPulseCounter
{
    /// <summary>The edges since the last call. Called about once a second.</summary>
    int TakePulses();
}
