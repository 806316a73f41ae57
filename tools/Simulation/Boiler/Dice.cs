namespace BoilerController.Simulation;

/// <summary>Seeded random numbers (SplitMix64) that stay the same on every .NET version, and cost a few nanoseconds.</summary>
internal sealed class Dice(int seed, int stream)
{
    private ulong _state = Scramble(((ulong)(uint)seed << 32) | (uint)stream);

    internal double Between(double low, double high) => low + ((high - low) * (Next() >> 11) / (1UL << 53));

    /// <summary>Nearly normal, with unit variance and never beyond 3.47: the sum of four uniform numbers.</summary>
    internal double Normal()
    {
        const double Mean = 2 * 65535.0;
        const double PerDeviation = 1.7320508075688772 / 65536;
        ulong bits = Next();
        long sum = (long)((bits & 0xFFFF) + ((bits >> 16) & 0xFFFF) + ((bits >> 32) & 0xFFFF) + (bits >> 48));
        return (sum - Mean) * PerDeviation;
    }

    /// <summary>A second later in a wander of unit variance that keeps this share of its past each second.</summary>
    internal double Wander(double value, double kept) => (value * kept) + (Math.Sqrt(1 - (kept * kept)) * Normal());

    private static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    private ulong Next() => Scramble(_state += 0x9E3779B97F4A7C15);
}
