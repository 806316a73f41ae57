namespace BoilerController.Display;

/// <summary>What a stretch of a row is filled with.</summary>
internal enum Pattern
{
    Bar = 0,
    Rule = 1,
    Dots = 2,

    // Backgrounds, which lettering may cover.
    BannerTop = 3,
    BannerBottom = 4,
}

/// <summary>
/// What is on the screen, as a list of items on 8 rows of 128 pixels. A page writes the whole list each time, which
/// is cheap; only the rows whose items differ from the last time are painted, which is not.
/// </summary>
internal sealed class Layout
{
    internal const int Width = 128;
    internal const int Rows = 8;

    /// <summary>Added to an x, which then is where the item ends.</summary>
    internal const int Ending = 1 << 8;

    /// <summary>Added to an x, which then is the item's middle.</summary>
    internal const int Around = 1 << 9;

    /// <summary>Added to an x, which then counts from the end of the row's previous item.</summary>
    internal const int After = 1 << 10;

    internal const int Right = Ending + Width;
    internal const int Centre = Around + (Width / 2);

    // A shape is x and its flags, and these fields: one comparison on the interpreter in place of six.
    internal const int XMask = 0xFF;
    internal const int RowShift = 11;
    internal const int FaceShift = 14;
    internal const int DecimalsShift = 17;
    internal const int QualityShift = 19;
    internal const int IsFigure = 1 << 21;
    internal const int IsFill = 1 << 22;

    /// <summary>A line of text is its length and its glyphs. This bit of the length says that another line follows.</summary>
    internal const int MoreLines = 0x80;

    private const int Capacity = 24;

    internal readonly int[] Shapes = new int[Capacity];

    /// <summary>Where in <see cref="Lines"/> an item's text or unit is; a fill's pattern.</summary>
    internal readonly int[] Contents = new int[Capacity];

    /// <summary>A figure's value; the x at which a fill ends.</summary>
    internal readonly int[] Values = new int[Capacity];

    /// <summary>The rows that each item covers, as bits.</summary>
    internal readonly int[] RowBits = new int[Capacity];
    internal int Count;
    internal int ChangedRowBits;
    internal int Language;

    /// <summary>The texts of that language alone, to spare the heap.</summary>
    internal byte[] Lines = Artwork.Lines(0);

    // By face and row, as they stand in a shape.
    private readonly byte[] _rowBitsByShape =
    [
        0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80,
        0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80,
        0x03, 0x06, 0x0C, 0x18, 0x30, 0x60, 0xC0, 0x80,
        0x03, 0x06, 0x0C, 0x18, 0x30, 0x60, 0xC0, 0x80,
        0x0F, 0x1E, 0x3C, 0x78, 0xF0, 0xE0, 0xC0, 0x80,
    ];

    private short[] _lineStarts = Artwork.LineStarts(0);
    private int _lastCount;

    internal void Begin(int language)
    {
        if (language != Language)
        {
            Language = language;
            Lines = Artwork.Lines(language);
            _lineStarts = Artwork.LineStarts(language);
            ChangedRowBits = 0xFF;
        }

        _lastCount = Count > _lastCount ? Count : _lastCount;
        Count = 0;
    }

    internal void End()
    {
        for (int i = Count; i < _lastCount; i++)
        {
            ChangedRowBits |= RowBits[i];
            Shapes[i] = -1;
        }

        _lastCount = Count;
    }

    internal void Write(int row, int x, Face face, Text text) =>
        Put(x | (row << RowShift) | ((int)face << FaceShift), _lineStarts[(int)text], 0);

    /// <summary>All the lines of a text, from the left edge.</summary>
    internal void Paragraph(int row, Text text)
    {
        int line = _lineStarts[(int)text];
        for (int length = MoreLines; length >= MoreLines; line += 1 + length - MoreLines)
        {
            length = Lines[line];
            Put(row++ << RowShift, line, 0);
        }
    }

    /// <summary>A number and its unit: dashes if it is absent, and marked if it is an estimate.</summary>
    internal void Figure(int row, int x, Face face, int value, int decimals, Quality quality, Text unit) => Put(
        IsFigure | x | (row << RowShift) | ((int)face << FaceShift) | (decimals << DecimalsShift) | ((int)quality << QualityShift),
        _lineStarts[(int)unit],
        quality == Quality.Absent ? 0 : value);

    /// <summary>Fills one row from x up to endX.</summary>
    internal void Fill(int row, int x, int endX, Pattern pattern) => Put(IsFill | x | (row << RowShift), (int)pattern, endX);

    private void Put(int shape, int content, int value)
    {
        int i = Count++;
        if (Shapes[i] != shape || Contents[i] != content || Values[i] != value)
        {
            ChangedRowBits |= RowBits[i] | (RowBits[i] = _rowBitsByShape[(shape >> RowShift) & 0x3F]);
            Shapes[i] = shape;
            Contents[i] = content;
            Values[i] = value;
        }
    }
}
