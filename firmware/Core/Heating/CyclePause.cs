namespace BoilerController;

/// <summary>Holds the next start back after a burn that ended for want of load. A burn that a fault ended may resume at once.</summary>
internal sealed class CyclePause(Settings settings, Status status)
{
    internal int LeftS;

    private bool _burning;

    internal void Step(Phase phase)
    {
        bool burning = phase == Phase.Run || phase == Phase.Stabilise;
        if (_burning && !burning)
        {
            Cause cause = (Cause)status.Values[BoilerValue.Cause];
            LeftS = cause == Cause.WaterHot || cause == Cause.DemandEnded ? settings.Values[HeatingSetting.CyclePauseMin] * 60 : 0;
        }
        else if (LeftS > 0)
        {
            LeftS = burning ? 0 : LeftS - 1;
        }

        _burning = burning;
        status.Values[HeatingValue.PauseLeftS] = LeftS;
    }

    /// <summary>After a change of settings.</summary>
    internal void Configure()
    {
        int pauseS = settings.Values[HeatingSetting.CyclePauseMin] * 60;
        LeftS = Fixed.Min(LeftS, pauseS);
        _burning &= pauseS > 0;
        status.Set(HeatingValue.PauseLeftS, LeftS, pauseS > 0 ? Quality.Measured : Quality.Absent);
    }
}
