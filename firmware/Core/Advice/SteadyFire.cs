namespace BoilerController;

/// <summary>Cuts burning under control into windows of two minutes, and picks those in which the flue sensor has caught up.</summary>
internal sealed class SteadyFire
{
    private const int WindowMs = 120_000;

    // Six minutes: twice the slowest flue sensor's lag.
    private const int SettlingWindows = 3;
    private const int OutputDriftDeciPctMax = 100;

    internal readonly Status Means;

    private readonly Averager _averager;
    private int _settledWindows;
    private int _recentOutputDeciPct;

    internal SteadyFire(Status status)
    {
        _averager = new Averager(status,
        [
            BoilerValue.OutputDeciPct, BoilerValue.FanDeciPct, BoilerValue.FlueDeciC, BoilerValue.WaterDeciC, BoilerValue.AirDeciC,
            BoilerValue.O2DryCentiPct, BoilerValue.O2TargetCentiPct, BoilerValue.AirTrimDeciPct, CombustionValue.EfficiencyCentiPct,
            CombustionValue.StackLossCentiPct, CombustionValue.CoLossCentiPct, CombustionValue.CoMgAt10, CombustionValue.DewPointDeciC,
        ]);
        Means = _averager.Means;
    }

    /// <summary>True when a window is ready to be closed.</summary>
    internal bool Add(int ms, bool underControl)
    {
        if (underControl)
        {
            _averager.Add(ms);
            return _averager.ElapsedMs >= WindowMs;
        }

        _settledWindows = 0;
        if (_averager.ElapsedMs > 0)
        {
            _averager.Restart();
        }

        return false;
    }

    /// <summary>True if the fire was steady, and <see cref="Means"/> are worth learning from.</summary>
    internal bool CloseWindow()
    {
        _averager.Close();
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
