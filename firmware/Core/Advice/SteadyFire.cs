namespace BoilerController;

/// <summary>Cuts burning under control into windows of two minutes, and picks those in which the flue sensor has caught up.</summary>
internal sealed class SteadyFire
{
    private const int WindowMs = 120_000;

    // Six minutes: twice the slowest flue sensor's lag.
    private const int SettlingWindows = 3;
    private const int OutputDriftDeciPctMax = 100;

    internal readonly Averager Averager;
    internal readonly Status Means;

    private int _settledWindows;
    private int _recentOutputDeciPct;

    internal SteadyFire(Status status)
    {
        Averager = new Averager(status,
        [
            BoilerValue.OutputDeciPct, BoilerValue.BurnRateGPerH, BoilerValue.FanDeciPct, BoilerValue.FlueDeciC, BoilerValue.WaterDeciC,
            BoilerValue.AirDeciC, BoilerValue.O2DryCentiPct, BoilerValue.O2TargetCentiPct, BoilerValue.AirTrimDeciPct, CombustionValue.EfficiencyCentiPct,
            CombustionValue.StackLossCentiPct, CombustionValue.CoLossCentiPct, CombustionValue.CoMgAt10, CombustionValue.DewPointDeciC,
        ]);
        Means = Averager.Means;
    }

    /// <summary>True when a window is ready to be closed.</summary>
    internal bool Add(int ms, bool underControl)
    {
        if (underControl)
        {
            Averager.Add(ms);
            return Averager.ElapsedMs >= WindowMs;
        }

        _settledWindows = 0;
        if (Averager.ElapsedMs > 0)
        {
            Averager.Restart();
        }

        return false;
    }

    /// <summary>Once for each closed window: whether its <see cref="Means"/> are worth learning from.</summary>
    internal bool WasSteady()
    {
        int outputDeciPct = Means.Values[BoilerValue.OutputDeciPct];
        int drift = outputDeciPct - _recentOutputDeciPct;
        if (_settledWindows == 0 || drift > OutputDriftDeciPctMax || drift < -OutputDriftDeciPctMax)
        {
            _recentOutputDeciPct = outputDeciPct;
            _settledWindows = 1;
            return false;
        }

        _recentOutputDeciPct += drift / 2;
        return ++_settledWindows > SettlingWindows;
    }
}
