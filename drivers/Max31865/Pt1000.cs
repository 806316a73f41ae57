namespace BoilerController.Drivers;

/// <summary>The platinum curve of IEC 60751, backwards: R = 1000 ohm x (1 + A T + B T^2).</summary>
internal static class Pt1000
{
    /// <summary>
    /// From a 15-bit ratio to 4300 ohm, for -62 to 702 degC. With u = (R / 1000 ohm - 1) / A and z = -u B / A,
    /// the root is a continued fraction, cut here at T = u (1 - 2z) / (1 - 3z + z^2).
    /// </summary>
    internal static int DeciC(int code)
    {
        int uMilliK = (code * 33576 / 1000) - 255865; // At most 630,000.
        int zPpm = uMilliK * 1478 / 10000;
        return Fixed.MulDiv(uMilliK, 1000000 - (2 * zPpm), 100 * (1000000 - (3 * zPpm) + (zPpm / 10 * zPpm / 100000)));
    }
}
