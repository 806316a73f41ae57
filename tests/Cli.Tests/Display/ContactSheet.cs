using SkiaSharp;

namespace BoilerController.Cli.Tests.Display;

/// <summary>Screens side by side as one picture, at twice their size.</summary>
internal static class ContactSheet
{
    private const int Zoom = 2;
    private const int Bezel = 5;
    private const int Gap = 3;
    private const int CellWidth = FakeScreen.Width + (2 * Bezel) + Gap;
    private const int CellHeight = FakeScreen.Height + (2 * Bezel) + Gap;

    private static readonly SKColor Lit = new(0xE8, 0xF4, 0xFF);
    private static readonly SKColor Dark = new(0x0B, 0x0F, 0x14);

    internal static void Save(string path, byte[][] screens, int columns)
    {
        using SKBitmap sheet = new(((columns * CellWidth) - Gap) * Zoom, ((screens.Chunk(columns).Count() * CellHeight) - Gap) * Zoom);
        using SKCanvas canvas = new(sheet);
        using SKPaint dark = new() { Color = Dark };
        using SKPaint lit = new() { Color = Lit };
        canvas.Clear();
        canvas.Scale(Zoom);
        foreach ((int index, byte[] screen) in screens.Index())
        {
            (int left, int top) = Corner(index, columns);
            canvas.DrawRoundRect(left - Bezel, top - Bezel, CellWidth - Gap, CellHeight - Gap, Gap, Gap, dark);
            foreach ((int x, int y, int at, int bit) in Pixels().Where(pixel => (screen[pixel.At] & pixel.Bit) != 0))
            {
                canvas.DrawRect(left + x, top + y, 1, 1, lit);
            }
        }

        using SKData png = sheet.Encode(SKEncodedImageFormat.Png, 100);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, png.ToArray());
    }

    /// <summary>Reads the screens back, so that a comparison does not depend on how the file was compressed.</summary>
    internal static byte[][] Load(string path, int columns)
    {
        using SKBitmap sheet = SKBitmap.Decode(File.ReadAllBytes(path));
        SKColor[] colours = sheet.Pixels;
        int width = sheet.Width;
        byte[][] screens = new byte[((sheet.Height / Zoom) + Gap) / CellHeight * columns][];
        for (int index = 0; index < screens.Length; index++)
        {
            (int left, int top) = Corner(index, columns);
            byte[] screen = screens[index] = new byte[FakeScreen.Width * FakeScreen.Height / 8];
            foreach ((int x, int y, int at, int bit) in Pixels())
            {
                screen[at] |= (byte)(colours[(((top + y) * width) + left + x) * Zoom] == Lit ? bit : 0);
            }
        }

        return screens;
    }

    private static (int Left, int Top) Corner(int index, int columns) => ((index % columns * CellWidth) + Bezel, (index / columns * CellHeight) + Bezel);

    private static IEnumerable<(int X, int Y, int At, int Bit)> Pixels() =>
        from y in Enumerable.Range(0, FakeScreen.Height)
        from x in Enumerable.Range(0, FakeScreen.Width)
        select (x, y, (y / 8 * FakeScreen.Width) + x, 1 << (y % 8));
}
