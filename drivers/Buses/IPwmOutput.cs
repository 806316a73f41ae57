namespace BoilerController.Drivers;

/// <summary>A PWM output that is already running, at duty 0 until it is first set. It is never stopped.</summary>
public interface IPwmOutput
{
    /// <summary>Sets the share of each period that the pin is high, 0 to 1000.</summary>
    void SetDuty(int permille);
}
