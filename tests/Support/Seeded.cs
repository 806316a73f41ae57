using CsCheck;

namespace BoilerController.Tests;

/// <summary>Property tests whose every case is repeatable; CsCheck's own seed fixes only the first.</summary>
internal static class Seeded
{
    internal static void ForAll<T>(this Gen<T> generator, Action<T> property, int cases = 2000, ulong seed = 1)
    {
        PCG random = new(1, seed);
        for (int i = 0; i < cases; i++)
        {
            T value = generator.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {i} of seed {seed} fails for {Check.Print(value)}", failure);
            }
        }
    }
}
