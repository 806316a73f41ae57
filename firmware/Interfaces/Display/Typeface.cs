namespace BoilerController.Display;

/// <summary>The sizes and weights of letter.</summary>
internal enum Face
{
    Small = 0,
    Bold = 1,

    /// <summary>Two rows high.</summary>
    Tall = 2,

    /// <summary>Tall, dark on light.</summary>
    Inverse = 3,

    /// <summary>Digits four rows high.</summary>
    Large = 4,
}

/// <summary>The glyphs that numbers are made of, which come first in every face.</summary>
internal static class Glyph
{
    internal const int Zero = 1;
    internal const int Minus = 11;
    internal const int Point = 12;
    internal const int Comma = 13;
    internal const int About = 14;
}

/// <summary>A face's glyphs side by side, in the screen's own format, so that one row of a glyph is one native copy.</summary>
internal sealed class Typeface(short[] starts, byte[][] rows)
{
    /// <summary>Each glyph's first column; the next one's ends it. A glyph that the face lacks has no width.</summary>
    internal readonly short[] Starts = starts;

    /// <summary>The columns of all glyphs, for each row from the top.</summary>
    internal readonly byte[][] Rows = rows;
}
