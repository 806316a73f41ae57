using CsCheck;

namespace BoilerController.Tests.Maths;

public sealed class FixedTests
{
    // Small divisors make exact halves common.
    private static readonly Gen<int> Divisor = Gen.OneOf(Gen.Int[1, 8], Gen.Int[1, int.MaxValue]);
    private static readonly Gen<int> Large = Gen.OneOf(Gen.Int[-20, 20], Gen.Int[-500_000_000, 500_000_000]);

    [Fact]
    public void DivisionRoundsHalvesAwayFromZero() =>
        Gen.Select(Gen.Int, Divisor, Gen.Double.Unit).ForAll(sum =>
        {
            long dividend = ((long)(sum.Item1 / 2) * sum.Item2) + (long)(sum.Item3 * sum.Item2);
            Assert.Equal(Rounded(dividend, sum.Item2), Fixed.Div(dividend, sum.Item2));
        });

    [Fact]
    public void AProductBeyondAnIntLosesNothing() =>
        Gen.Select(Gen.Int, Gen.Int, Divisor).Where((a, b, divisor) => Math.Abs((decimal)a * b / divisor) < int.MaxValue).ForAll(
            sum => Assert.Equal(Rounded((long)sum.Item1 * sum.Item2, sum.Item3), Fixed.MulDiv(sum.Item1, sum.Item2, sum.Item3)));

    [Fact]
    public void ALagNeverOvershootsAndStopsWithinHalfItsSteps() =>
        Gen.Select(Large, Large, Gen.Int[1, 300]).ForAll(
            lag =>
            {
                (int state, int target, int steps) = lag;
                Assert.Equal(state + Rounded(target - state, steps), Fixed.Lag(state, target, steps));
                for (int next; (next = Fixed.Lag(state, target, steps)) != state; state = next)
                {
                    Assert.True(next >= Math.Min(state, target) && next <= Math.Max(state, target));
                }

                Assert.InRange(Math.Abs(target - state), 0, steps / 2);
            },
            cases: 300);

    [Fact]
    public void ARampIsTheStraightLineAndLevelBeyondItsEnds() =>
        Gen.Select(Large, Large, Gen.Int[1, 1_000_000_000], Large, Large).ForAll(ramp =>
        {
            (int x, int x0, int width, int y0, int y1) = ramp;
            Assert.Equal(y0 + Rounded((long)(y1 - y0) * Math.Clamp(x - x0, 0, width), width), Fixed.Ramp(x, x0, y0, x0 + width, y1));
        });

    [Fact]
    public void BoundsAgreeWithTheFrameworks() =>
        Gen.Select(Gen.Int, Gen.Int, Large).ForAll(values =>
        {
            (int a, int b, int value) = values;
            (int min, int max) = (Math.Min(a, b), Math.Max(a, b));
            Assert.Equal(
                (min, max, Math.Clamp(value, min, max), Math.Abs(value)), (Fixed.Min(a, b), Fixed.Max(a, b), Fixed.Clamp(value, min, max), Fixed.Abs(value)));
        });

    private static int Rounded(long dividend, int divisor) => (int)Math.Round((decimal)dividend / divisor, MidpointRounding.AwayFromZero);
}
