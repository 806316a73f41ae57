using BoilerController.Drivers;
using nanoFramework.TestFramework;

namespace BoilerController.Device;

[TestClass]
public static class MathsTests
{
    [DataRow(5, 1, 2, 3)]
    [DataRow(-5, 1, 2, -3)]
    [DataRow(-4, 1, 3, -1)]
    [DataRow(2_000_000_000, -2_000_000_000, 2_000_000_000, -2_000_000_000)]
    public static void HalvesRoundAwayFromZero(int a, int b, int divisor, int expected)
    {
        Assert.AreEqual(expected, Fixed.MulDiv(a, b, divisor));
        Assert.AreEqual(expected, Fixed.Div((long)a * b, divisor));
    }

    [DataRow(145, 4800, 1296, 6917)]
    [DataRow(170, 11_000, 2100, 12_400)]
    public static void ExcessAirAndStackLossAreLyckas(int flueC, int o2MilliPct, int lambdaMilli, int stackMilliPct)
    {
        Assert.AreEqual(lambdaMilli, LossFormulas.LambdaMilli(o2MilliPct));
        Assert.AreEqual(stackMilliPct, LossFormulas.SiebertStackMilliPct(flueC * 100, 1500, o2MilliPct));
    }

    // IEC 60751's resistances in 0.1 ohm.
    [DataRow(9216, -200)]
    [DataRow(10_000, 0)]
    [DataRow(13_851, 1000)]
    [DataRow(21_205, 3000)]
    public static void APlatinumSensorFollowsItsTable(int deciOhm, int deciC) => Assert.AreEqual(deciC, Pt1000.DeciC(Fixed.MulDiv(deciOhm, 32768, 43_000)));

    [DataRow(-5, 1, "-0.5")]
    [DataRow(7, 3, "0.007")]
    [DataRow(-2_000_000_000, 2, "-20000000.00")]
    public static void NumbersGoToTextAndBack(int value, int decimals, string text)
    {
        Assert.AreEqual(text, DecimalText.Format(value, decimals));
        Assert.IsTrue(DecimalText.TryParse(text, decimals, out int parsed));
        Assert.AreEqual(value, parsed);
    }

    [TestMethod]
    public static void ASweepOfAllSizesAndSignsEqualsTheHosts()
    {
        int[] expected = HostResults.Maths();
        int[] hashes = MathsSweep.Hashes();
        Assert.AreEqual(expected[MathsSweep.Rounding], hashes[MathsSweep.Rounding], "rounding");
        Assert.AreEqual(expected[MathsSweep.Losses], hashes[MathsSweep.Losses], "losses");
        Assert.AreEqual(expected[MathsSweep.Text], hashes[MathsSweep.Text], "text");
    }
}
