namespace BoilerController;

/// <summary>Holds the next start back after a burn that ended for want of load. A burn that a fault ended may resume.</summary>
internal sealed class CyclePause(Settings settings, Status status)
{
    /// <summary>Also during a burn, whose end is seen up to a round late.</summary>
    internal bool Holding;

    private bool _burning;
    private int _leftS;

    /// <summary>Once a round.</summary>
    internal void Step(Phase phase)
    {
        int pauseS = settings.Values[HeatingSetting.CyclePauseMin] * 60;
        bool burning = phase == Phase.Run || phase == Phase.Stabilise;
        int leftS = burning ? 0
            : !_burning ? _leftS - HeatingSystem.RoundS
            : (Cause)status.Values[BoilerValue.Cause] is Cause.WaterHot or Cause.DemandEnded ? pauseS
            : 0;
        _leftS = leftS = leftS < 0 ? 0 : leftS > pauseS ? pauseS : leftS;
        _burning = burning;
        Holding = leftS > 0 || (burning && pauseS > 0);
        status.Set(HeatingValue.PauseLeftS, leftS, pauseS > 0 ? Quality.Measured : Quality.Absent);
    }
}
