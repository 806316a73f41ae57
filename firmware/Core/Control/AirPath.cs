namespace BoilerController;

/// <summary>The air that the settings' fan curve promises, and when it reaches the probe.</summary>
internal sealed class AirPath(Settings settings)
{
    // The middle of the boilers' spread: the gas takes 3-12 s to reach the probe, which adds some 2 s of its own.
    private const int DelayS = 9;
    private const int ChamberLagS = 7;
    private const int FanLagS = 5;

    /// <summary>The air behind the gas that the probe is reading now.</summary>
    internal int SeenLPerH;

    /// <summary>The air behind the gas that is leaving the fire now.</summary>
    internal int ActingLPerH;

    private readonly int[] _settings = settings.Values;
    private readonly int[] _onTheWayLPerH = new int[DelayS];
    private int _blownLPerH;
    private int _next;

    /// <summary>The settings are in 100 l/h, so this stays within 20,000 + 300,000.</summary>
    internal int AirLPerH(int fanPermille) =>
        (_settings[BurnerSetting.AirDraughtDeciM3PerH] * 100) + (_settings[BurnerSetting.AirFullDeciM3PerH] * fanPermille / 10);

    internal int FanPermille(int airLPerH) =>
        (airLPerH - (_settings[BurnerSetting.AirDraughtDeciM3PerH] * 100)) * 10 / _settings[BurnerSetting.AirFullDeciM3PerH];

    internal void Step(int fanPermille)
    {
        int blownLPerH = _blownLPerH += (AirLPerH(fanPermille) - _blownLPerH) / FanLagS;
        int next = _next = (_next + 1) % DelayS;
        SeenLPerH = _onTheWayLPerH[next];
        _onTheWayLPerH[next] = ActingLPerH += (blownLPerH - ActingLPerH) / ChamberLagS;
    }
}
