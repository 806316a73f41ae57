using System.Globalization;
using CsCheck;

namespace BoilerController.Tests.Maths;

public sealed class DecimalTextTests
{
    [Fact]
    public void EveryIntIsWrittenAsTheFrameworkWritesItAndReadBackUpToTwoBillion() =>
        Gen.Select(Gen.OneOf(Gen.Int, Gen.OneOfConst(int.MinValue, -2_000_000_001, -2_000_000_000, 2_000_000_000, 2_000_000_001, int.MaxValue)), Gen.Int[0, 3]).ForAll(number =>
        {
            (int value, int decimals) = number;
            string text = DecimalText.Format(value, decimals);
            Assert.Equal((value / Scale(decimals)).ToString($"F{decimals}", CultureInfo.InvariantCulture), text);
            Assert.Equal(Math.Abs((long)value) <= 2_000_000_000 ? value : null, Parse(text, decimals));
        });

    [Fact]
    public void TextIsTakenOnlyIfItIsANumberThatTheScaleHoldsExactly() =>
        Gen.Select(Gen.String[Gen.Char["0000001234599.,-+e /:"], 0, 14], Gen.Int[0, 3]).ForAll(
            input =>
            {
                (string text, int decimals) = input;
                const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
                bool isNumber = decimal.TryParse(text.Replace(',', '.'), Plain, CultureInfo.InvariantCulture, out decimal number);
                decimal scaled = number * Scale(decimals);
                Assert.Equal(isNumber && decimal.IsInteger(scaled) && Math.Abs(scaled) <= 2_000_000_000 ? (int)scaled : null, Parse(text, decimals));
            },
            cases: 20_000);

    [Theory]
    [InlineData("18446744073709551621")]
    [InlineData("4294967301")]
    [InlineData("٥")]
    public void NumbersThatWouldWrapAndForeignDigitsAreRefused(string text) => Assert.Null(Parse(text, 0));

    private static decimal Scale(int decimals) => (decimal)Math.Pow(10, decimals);

    private static int? Parse(string text, int decimals) => DecimalText.TryParse(text, decimals, out int value) ? value : null;
}
