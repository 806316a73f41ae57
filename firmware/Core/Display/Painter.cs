using System;

namespace BoilerController.Display;

/// <summary>Turns one row of the layout into pixels.</summary>
internal sealed class Painter
{
    private const int English = 0;
    private const int NumberGlyphsMax = 14;
    private const int UnitGlyphsMax = 10;

    internal readonly byte[] Frame = new byte[Layout.Rows * Layout.Width];

    /// <summary>Counts the items that crossed an edge, or lettering that ran into the lettering before it.</summary>
    internal int Misfits;

    private readonly Layout _layout;
    private readonly Typeface[] _faces = Artwork.Faces();
    private readonly byte[] _patterns = new byte[4 * Layout.Width];
    private readonly byte[] _figure = new byte[NumberGlyphsMax + UnitGlyphsMax];
    private int _row;
    private int _endX;

    internal Painter(Layout layout)
    {
        _layout = layout;
        Weave(Pattern.Solid, 0xFF, 0xFF);
        Weave(Pattern.Bar, 0x3E, 0x3E);
        Weave(Pattern.Rule, 0x08, 0x08);
        Weave(Pattern.Dots, 0x08, 0x00);
    }

    /// <summary>A row's items must have been laid out from left to right, but for a solid background.</summary>
    internal void Paint(int row)
    {
        Layout layout = _layout;
        int[] rowBits = layout.RowBits;
        int bit = 1 << row;
        _row = row;
        _endX = 0;
        Array.Clear(Frame, row * Layout.Width, Layout.Width);
        for (int i = 0, count = layout.Count; i < count; i++)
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
            }
            else if (shape >= Layout.IsFigure)
            {
                int unitGlyphs = layout.Lines[content];
                Array.Copy(layout.Lines, content + 1, _figure, NumberGlyphsMax, unitGlyphs);
                Letter(shape, _figure, Spell(shape, layout.Values[i]), NumberGlyphsMax + unitGlyphs);
            }
            else
            {
                Letter(shape, layout.Lines, content + 1, content + 1 + (layout.Lines[content] & ~Layout.MoreLines));
            }
        }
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
            _endX = pattern == (int)Pattern.Solid ? 0 : endX;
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
        for (long rest = value < 0 ? -(long)value : value; rest > 0 || decimals >= 0; rest /= 10)
        {
            glyphs[--at] = (byte)(Glyph.Zero + (int)(rest % 10));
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

    private void Letter(int shape, byte[] glyphs, int first, int end)
    {
        Typeface face = _faces[(shape >> Layout.FaceShift) & 7];
        short[] starts = face.Starts;
        int x = (shape & Layout.XMask) + ((shape & Layout.After) != 0 ? _endX : 0);
        if ((shape & (Layout.Ending | Layout.Around)) != 0)
        {
            int width = 0;
            for (int i = first; i < end; i++)
            {
                width += starts[glyphs[i] + 1] - starts[glyphs[i]];
            }

            x -= (shape & Layout.Ending) != 0 ? width : width / 2;
        }

        if (x < _endX)
        {
            Misfits++;
            x = _endX;
        }

        byte[] columns = face.Columns;
        byte[] frame = Frame;
        int source = (_row - ((shape >> Layout.RowShift) & 7)) * face.RowBytes;
        int at = (_row * Layout.Width) + x;
        int rowEnd = (_row + 1) * Layout.Width;
        for (; first < end; first++)
        {
            int glyph = glyphs[first];
            int start = starts[glyph];
            int width = starts[glyph + 1] - start;
            if (at + width > rowEnd)
            {
                Misfits++;
                break;
            }

            if (glyph != Glyph.Space)
            {
                Array.Copy(columns, source + start, frame, at, width);
            }

            at += width;
        }

        _endX = at - (_row * Layout.Width);
    }
}
