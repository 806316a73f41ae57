namespace BoilerController;

/// <summary>Fixed-point numbers to and from text. Allocates, so it stays out of the control path.</summary>
internal static class DecimalText
{
    private const int ValueMax = 2_000_000_000;
    private const int IntCharsMax = 12;

    internal static int ScaleOf(int decimals) => decimals == 0 ? 1 : decimals == 1 ? 10 : decimals == 2 ? 100 : 1000;

    /// <summary>With 0 to 3 decimals: (-5, 1) gives "-0.5".</summary>
    internal static string Format(int value, int decimals)
    {
        char[] chars = new char[IntCharsMax];
        int at = Spell(chars, IntCharsMax, value, decimals);
        return new string(chars, at, IntCharsMax - at);
    }

    /// <summary>Writes a number backwards from an end, and returns where it starts. The platform's ToString costs four times as much.</summary>
    internal static int Spell(char[] chars, int end, long value, int decimals)
    {
        long rest = value < 0 ? -value : value;
        do
        {
            chars[--end] = (char)('0' + (rest % 10));
            if (--decimals == 0)
            {
                chars[--end] = '.';
            }
        }
        while ((rest /= 10) > 0 || decimals >= 0);

        if (value < 0)
        {
            chars[--end] = '-';
        }

        return end;
    }

    /// <summary>Takes a decimal point or comma. Refuses digits that the scale would lose, other than zeros.</summary>
    internal static bool TryParse(string text, int decimals, out int value)
    {
        value = 0;
        char[] chars = text.ToCharArray();
        bool negative = chars.Length > 0 && chars[0] == '-';
        int start = negative || (chars.Length > 0 && chars[0] == '+') ? 1 : 0;
        long total = 0;
        int decimalsLeft = decimals;
        bool fraction = false;
        bool anyDigit = false;
        for (int i = start; i < chars.Length; i++)
        {
            int digit = chars[i] - '0';
            if ((chars[i] == '.' || chars[i] == ',') && !fraction)
            {
                fraction = true;
                continue;
            }

            bool beyondScale = fraction && decimalsLeft == 0;
            if (digit < 0 || digit > (beyondScale ? 0 : 9) || total > ValueMax)
            {
                return false;
            }

            anyDigit = true;
            if (!beyondScale)
            {
                total = (total * 10) + digit;
                decimalsLeft -= fraction ? 1 : 0;
            }
        }

        total *= ScaleOf(decimalsLeft);
        if (!anyDigit || total > ValueMax)
        {
            return false;
        }

        value = (int)(negative ? -total : total);
        return true;
    }
}
