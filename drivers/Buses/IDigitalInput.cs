namespace BoilerController.Drivers;

/// <summary>An input pin.</summary>
public interface IDigitalInput
{
    /// <summary>True while the pin is high. The caller debounces it.</summary>
    bool Read();
}
