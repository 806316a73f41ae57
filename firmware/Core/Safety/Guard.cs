namespace BoilerController;

/// <summary>Why the guard refuses to feed. The first reason found is the one reported.</summary>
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
/// The last check before the outputs, in every tick, on the raw readings. It can switch auger and igniter off and the
/// pump on, and nothing else. It does not know the burner's phase, so an error in the sequence cannot get past it.
/// </summary>
internal sealed class Guard(Settings settings, Readings readings)
{
    internal const int WaterMinDeciC = -400;
    internal const int WaterMaxDeciC = 950;
    internal const int PumpForcedDeciC = 880;
    internal const int PowerUpMs = 30_000;

    // Long enough for a fan to follow a step from its least speed to full.
    internal const int FanSlowMaxMs = 5000;

    internal Veto Veto;

    /// <summary>The fan is commanded, and has turned at 40 % of the commanded speed or more in the last few seconds.</summary>
    internal bool FanProven;

    private readonly int[] _settings = settings.Values;
    private readonly Reading _water = readings.WaterDeciC;
    private readonly Reading _fan = readings.FanRpm;
    private int _powerUpLeftMs = PowerUpMs;
    private int _fanTrustedMs;

    internal void Apply(int elapsedMs, Outputs outputs, bool lockedOut, bool potFull)
    {
        int fanPermille = outputs.FanPermille;
        if (fanPermille <= 0)
        {
            _fanTrustedMs = 0;
        }
        else if (_fan.Valid && _fan.Value * 2500L >= _settings[BurnerSetting.FanFullRpm] * fanPermille)
        {
            _fanTrustedMs = FanSlowMaxMs;
        }
        else
        {
            _fanTrustedMs = Fixed.Max(_fanTrustedMs - elapsedMs, 0);
        }

        bool fanProven = FanProven = _fanTrustedMs > 0;
        bool poweringUp = _powerUpLeftMs > 0 && (_powerUpLeftMs -= elapsedMs) > 0;
        int waterDeciC = _water.Value;
        bool waterKnown = _water.Valid && waterDeciC >= WaterMinDeciC;
        Veto veto = Veto = !readings.LimiterOk ? Veto.LimiterOpen
            : !readings.DoorClosed ? Veto.DoorOpen
            : !waterKnown ? Veto.WaterUnknown
            : waterDeciC >= WaterMaxDeciC ? Veto.WaterHot
            : !fanProven ? Veto.FanUnproven
            : poweringUp ? Veto.PowerUp
            : lockedOut ? Veto.Lockout
            : potFull ? Veto.PotFull
            : Veto.None;

        if (veto != Veto.None)
        {
            outputs.Auger = false;

            // A full pot is the one state that lighting it puts right.
            outputs.Igniter &= veto == Veto.PotFull;
        }

        if (!waterKnown || waterDeciC >= PumpForcedDeciC || veto == Veto.LimiterOpen)
        {
            outputs.Pump = true;
        }
    }
}
