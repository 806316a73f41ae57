namespace BoilerController;

/// <summary>Integer arithmetic: the one place that rounds. Halves round away from zero, and divisors are positive.</summary>
internal static class Fixed
{
    /// <summary>The caller's ranges keep the quotient within an int.</summary>
    internal static int Div(long dividend, long divisor) =>
        (int)((dividend < 0 ? dividend - (divisor >> 1) : dividend + (divisor >> 1)) / divisor);

    /// <summary>a x b / divisor, with a 64-bit product. Does not call Div: a call costs more than the sum.</summary>
    internal static int MulDiv(int a, int b, int divisor)
    {
        long product = (long)a * b;
        return (int)((product < 0 ? product - (divisor >> 1) : product + (divisor >> 1)) / divisor);
    }

    /// <summary>One step of a first-order lag. It stops within steps / 2 of the target, so scale the state finely.</summary>
    internal static int Lag(int state, int target, int steps)
    {
        int gap = target - state;
        return state + ((gap < 0 ? gap - (steps >> 1) : gap + (steps >> 1)) / steps);
    }

    internal static int Clamp(int value, int min, int max) => value < min ? min : value > max ? max : value;

    internal static int Min(int a, int b) => a < b ? a : b;

    internal static int Max(int a, int b) => a > b ? a : b;

    internal static int Abs(int value) => value < 0 ? -value : value;

    /// <summary>The straight line from (x0, y0) to (x1, y1), level beyond both ends.</summary>
    internal static int Ramp(int x, int x0, int y0, int x1, int y1) =>
        x <= x0 ? y0 : x >= x1 ? y1 : y0 + MulDiv(y1 - y0, x - x0, x1 - x0);
}
