namespace BoilerController;

/// <summary>Why the guard refuses to feed. Of several reasons, the one with the lowest number is reported.</summary>
internal enum Veto : byte
{
    NotChecked = 0,
    None = 1,
    LimiterOpen = 2,
    DoorOpen = 3,
    WaterUnknown = 4,
    WaterHot = 5,
    FanUnproven = 6,
    PowerUp = 7,
    Lockout = 8,
    PotFull = 9,
}

/// <summary>
/// The last check before every write of the outputs, on the raw readings. It can switch auger and igniter off and the
/// pump on, and nothing else. It does not know the burner's phase, so an error in the sequence cannot get past it.
/// </summary>
internal sealed class Guard(Settings settings, Readings readings)
{
    internal const int WaterMinDeciC = -400;
    internal const int WaterMaxDeciC = 950;
    internal const int PumpForcedDeciC = 880;
    internal const int PowerUpMs = 30_000;

    // Long enough for a fan to follow a step from its least speed to full.
    private const int FanGraceMs = 5000;

    // A fan that was found good is not looked at again for this long, which spares most ticks the arithmetic.
    private const int FanRecheckMs = 500;

    internal Veto Veto;

    private readonly int[] _settings = settings.Values;
    private readonly Reading _water = readings.WaterDeciC;
    private readonly Reading _fan = readings.FanRpm;
    private int _powerUpLeftMs = PowerUpMs;
    private int _fanTrustedMs;

    /// <summary>The fan is commanded, and its speed has been right in the last few seconds.</summary>
    internal bool FanProven => _fanTrustedMs > 0;

    // From the least reason to the gravest, so that the gravest is the one left.
    internal void Apply(int elapsedMs, Outputs outputs, bool lockedOut, bool potFull)
    {
        Veto veto = lockedOut ? Veto.Lockout : potFull ? Veto.PotFull : Veto.None;
        if (_powerUpLeftMs != 0 && (_powerUpLeftMs = Fixed.Max(_powerUpLeftMs - elapsedMs, 0)) > 0)
        {
            veto = Veto.PowerUp;
        }

        if (outputs.FanPermille <= 0 || ((_fanTrustedMs -= elapsedMs) <= FanGraceMs && !TrustFan(outputs.FanPermille)))
        {
            _fanTrustedMs = 0;
            veto = Veto.FanUnproven;
        }

        int waterDeciC = _water.Value;
        if (waterDeciC < WaterMinDeciC || !_water.Valid)
        {
            outputs.Pump = true;
            veto = Veto.WaterUnknown;
        }
        else if (waterDeciC >= PumpForcedDeciC)
        {
            outputs.Pump = true;
            veto = waterDeciC >= WaterMaxDeciC ? Veto.WaterHot : veto;
        }

        if (!readings.DoorClosed)
        {
            veto = Veto.DoorOpen;
        }

        if (!readings.LimiterOk)
        {
            outputs.Pump = true;
            veto = Veto.LimiterOpen;
        }

        Veto = veto;
        if (veto != Veto.None)
        {
            outputs.Auger = false;

            // A full pot is the one state that lighting it puts right.
            outputs.Igniter &= veto == Veto.PotFull;
        }
    }

    // Right is 40 % of the commanded speed or more. Above twice the rated speed the tachometer counts noise, not turns.
    private bool TrustFan(int fanPermille)
    {
        int fullRpm = _settings[BurnerSetting.FanFullRpm];
        int rpm = _fan.Value;
        if (_fan.Valid && rpm <= 2 * fullRpm && rpm * 2500L >= fullRpm * fanPermille)
        {
            _fanTrustedMs = FanGraceMs + FanRecheckMs;
            return true;
        }

        return FanProven;
    }
}
