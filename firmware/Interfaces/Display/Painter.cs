using System;

namespace BoilerController.Display;

/// <summary>Turns one row of the layout into pixels.</summary>
internal sealed class Painter
{
    private const int English = 0;
    private const int NumberGlyphsMax = 14;
    private const int UnitGlyphsMax = 10;

    // Work is counted in glyphs copied. Spelling a digit costs as much again.
    private const int ItemWork = 4;
    private const int UsualFigureWork = ItemWork + 8;
    private const int SliceWork = 26;

    internal readonly byte[] Frame = new byte[Layout.Rows * Layout.Width];

    /// <summary>Counts the items that crossed an edge, or lettering that ran into the lettering before it.</summary>
    internal int Misfits;

    private readonly Layout _layout;
    private readonly Typeface[] _faces = Artwork.Faces();
    private readonly byte[] _patterns = new byte[((int)Pattern.BannerBottom + 1) * Layout.Width];
    private readonly byte[] _figure = new byte[NumberGlyphsMax + UnitGlyphsMax];

    // Holds any int in large digits.
    private readonly byte[] _strip = new byte[3 * Layout.Width];
    private int _row;
    private int _item;
    private int _endX;

    internal Painter(Layout layout)
    {
        _layout = layout;
        Weave(Pattern.Bar, 0x3E, 0x3E);
        Weave(Pattern.Rule, 0x08, 0x08);
        Weave(Pattern.Dots, 0x08, 0x00);
        Weave(Pattern.BannerTop, 0xFE, 0xFE);
        Weave(Pattern.BannerBottom, 0x7F, 0x7F);
    }

    /// <summary>Starts a row from blank. Its items must have been laid out from left to right, after its background.</summary>
    internal void Begin(int row)
    {
        _row = row;
        _item = 0;
        _endX = 0;
        Array.Clear(Frame, row * Layout.Width, Layout.Width);
    }

    /// <summary>Paints as much as fits in a slice, and at least one item. True when the row is finished.</summary>
    internal bool Continue()
    {
        Layout layout = _layout;
        int[] rowBits = layout.RowBits;
        int bit = 1 << _row;
        int spent = 0;
        for (int i = _item, count = layout.Count; i < count; i++)
        {
            if ((rowBits[i] & bit) == 0)
            {
                continue;
            }

            int shape = layout.Shapes[i];
            int content = layout.Contents[i];
            if (shape >= Layout.IsFill)
            {
                Fill(shape, content, layout.Values[i]);
                spent += ItemWork;
                continue;
            }

            int glyphs = layout.Lines[content++] & ~Layout.MoreLines;
            if (spent > 0 && spent + glyphs + (shape >= Layout.IsFigure ? UsualFigureWork : ItemWork) > SliceWork)
            {
                _item = i;
                return false;
            }

            spent += ItemWork + glyphs;
            if (shape >= Layout.IsFigure)
            {
                int first = Spell(shape, layout.Values[i]);
                spent += 2 * (NumberGlyphsMax - first);
                Array.Copy(layout.Lines, content, _figure, NumberGlyphsMax, glyphs);
                Letter(shape, _figure, first, NumberGlyphsMax + glyphs);
            }
            else
            {
                Letter(shape, layout.Lines, content, content + glyphs);
            }
        }

        return true;
    }

    private void Weave(Pattern pattern, byte even, byte odd)
    {
        int start = (int)pattern * Layout.Width;
        _patterns[start] = even;
        _patterns[start + 1] = odd;
        for (int done = 2; done < Layout.Width; done *= 2)
        {
            Array.Copy(_patterns, start, _patterns, start + done, done);
        }
    }

    private void Fill(int shape, int pattern, int endX)
    {
        int x = (shape & Layout.XMask) + ((shape & Layout.After) != 0 ? _endX : 0);
        if (endX > x)
        {
            Array.Copy(_patterns, (pattern * Layout.Width) + x, Frame, (_row * Layout.Width) + x, endX - x);
            Misfits += x < _endX ? 1 : 0;
            _endX = pattern >= (int)Pattern.BannerTop ? 0 : endX;
        }
    }

    // Writes the number backwards from where its unit begins, and returns where it starts.
    private int Spell(int shape, int value)
    {
        byte[] glyphs = _figure;
        int at = NumberGlyphsMax;
        Quality quality = (Quality)((shape >> Layout.QualityShift) & 3);
        if (quality == Quality.Absent)
        {
            glyphs[--at] = Glyph.Minus;
            glyphs[--at] = Glyph.Minus;
            return at;
        }

        int decimals = (shape >> Layout.DecimalsShift) & 3;

        // Counted below zero, where every int has a place.
        for (int rest = value > 0 ? -value : value; rest < 0 || decimals >= 0; rest /= 10)
        {
            glyphs[--at] = (byte)(Glyph.Zero - (rest % 10));
            if (--decimals == 0)
            {
                glyphs[--at] = _layout.Language == English ? (byte)Glyph.Point : (byte)Glyph.Comma;
            }
        }

        if (value < 0)
        {
            glyphs[--at] = Glyph.Minus;
        }

        if (quality == Quality.Estimate)
        {
            glyphs[--at] = Glyph.About;
        }

        return at;
    }

    // Letters go to a strip first, which gives their width without a second pass.
    private void Letter(int shape, byte[] glyphs, int first, int end)
    {
        Typeface face = _faces[(shape >> Layout.FaceShift) & 7];
        short[] starts = face.Starts;
        byte[] columns = face.Rows[_row - ((shape >> Layout.RowShift) & 7)];
        byte[] strip = _strip;
        int width = 0;
        while (first < end)
        {
            int glyph = glyphs[first++];
            int start = starts[glyph];
            int count = starts[glyph + 1] - start;
            Array.Copy(columns, start, strip, width, count);
            width += count;
        }

        int x = (shape & Layout.XMask)
            + ((shape & Layout.After) != 0 ? _endX : (shape & Layout.Ending) != 0 ? -width : (shape & Layout.Around) != 0 ? -width / 2 : 0);
        if (x < _endX || x + width > Layout.Width)
        {
            Misfits++;
            x = Fixed.Max(x, 0);
            width = Fixed.Min(width, Layout.Width - x);
        }

        Array.Copy(strip, 0, Frame, (_row * Layout.Width) + x, width);
        _endX = x + width;
    }
}
