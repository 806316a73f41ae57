namespace BoilerController.Drivers;

/// <summary>An output pin. It is low until it is first written.</summary>
public interface IDigitalOutput
{
    /// <summary>Drives the pin high or low.</summary>
    void Write(bool high);
}
