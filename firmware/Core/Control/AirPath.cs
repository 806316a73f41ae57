namespace BoilerController;

/// <summary>The air that the settings' fan curve promises, and when it reaches the probe.</summary>
internal sealed class AirPath(Settings settings)
{
    // The middle of the boilers' spread: the gas takes 3-12 s to arrive; fan, chamber and probe add their lags.
    private const int DelayS = 7;
    private const int LagS = 8;

    /// <summary>The air behind the gas that the probe is reading now.</summary>
    internal int SeenLPerH;

    private readonly int[] _settings = settings.Values;
    private readonly int[] _onTheWayLPerH = new int[DelayS];
    private int _next;

    /// <summary>The settings are in 100 l/h, so this stays within 20,000 + 300,000.</summary>
    internal int AirLPerH(int fanPermille) =>
        (_settings[BurnerSetting.AirDraughtDeciM3PerH] * 100) + (_settings[BurnerSetting.AirFullDeciM3PerH] * fanPermille / 10);

    internal int FanPermille(int airLPerH) =>
        Fixed.MulDiv(airLPerH - (_settings[BurnerSetting.AirDraughtDeciM3PerH] * 100), 10, _settings[BurnerSetting.AirFullDeciM3PerH]);

    internal void Step(int fanPermille)
    {
        SeenLPerH = Fixed.Lag(SeenLPerH, _onTheWayLPerH[_next], LagS);
        _onTheWayLPerH[_next] = AirLPerH(fanPermille);
        _next = (_next + 1) % DelayS;
    }
}
