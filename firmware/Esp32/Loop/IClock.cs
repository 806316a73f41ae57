namespace BoilerController.Esp32;

/// <summary>Time, behind an interface so that the loop can be tested on the host.</summary>
internal interface IClock
{
    /// <summary>Time since the chip was reset.</summary>
    long NowUs();

    /// <summary>May end up to 10 ms early or late.</summary>
    void Sleep(int ms);
}
