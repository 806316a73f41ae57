namespace BoilerController;

/// <summary>The hopper's level, reckoned from the last confirmed fill and the fuel fed since.</summary>
internal sealed class Hopper(Settings settings, int[] words)
{
    private readonly int[] _settings = settings.Values;
    private int _takenMg;

    /// <summary>False until the first fill is confirmed, and while hopper.capacity is off.</summary>
    internal bool Known => words[AccountWord.HopperKnown] != 0 && _settings[AccountSetting.HopperKg] != 0;

    internal int LevelG => Fixed.Min(words[AccountWord.HopperG], CapacityG);

    internal int LevelPct => Known ? Fixed.MulDiv(LevelG, 100, CapacityG) : 0;

    internal bool Low => Known && LevelG <= CapacityG / 100 * _settings[AccountSetting.HopperWarnPct];

    private int CapacityG => _settings[AccountSetting.HopperKg] * 1000;

    internal void Take(int fuelMg)
    {
        _takenMg += fuelMg;
        int leftG = words[AccountWord.HopperG] - (_takenMg / 1000);
        words[AccountWord.HopperG] = leftG > 0 ? leftG : 0;
        _takenMg %= 1000;
    }

    /// <summary>Null, or why not. Added to an unknown level, the amount becomes the level.</summary>
    internal string? Add(int kg)
    {
        int capacityKg = _settings[AccountSetting.HopperKg];
        if (capacityKg == 0)
        {
            return "hopper.capacity is off";
        }

        if (kg < 1 || kg > capacityKg)
        {
            return "the hopper takes 1 to " + capacityKg.ToString() + " kg (hopper.capacity)";
        }

        words[AccountWord.HopperG] = Fixed.Min(LevelG + (kg * 1000), CapacityG);
        words[AccountWord.HopperKnown] = 1;
        return null;
    }
}
