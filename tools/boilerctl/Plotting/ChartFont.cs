using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace BoilerController.Cli.Plotting;

/// <summary>The charts' own font. ScottPlot brings none, and on a computer without fonts it draws no text.</summary>
internal sealed class ChartFont : IFontResolver
{
    private const string Family = "Inter";

    private readonly Assembly _package = LoadPackage();

    // ScottPlot asks its resolvers in turn, and a font of the same name may be installed.
    static ChartFont() => Fonts.FontResolvers.Insert(0, new ChartFont());

    /// <summary>The name to give ScottPlot. Asking for it makes the font known.</summary>
    internal static string Name => Family;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
        CreateTypeface(fontName, weight > FontWeight.Normal, italic: false);

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic)
    {
        if (fontName != Family)
        {
            return null;
        }

        using SKData file = SKData.CreateCopy(ReadFile(bold ? "/Assets/Inter-Bold.ttf" : "/Assets/Inter-Regular.ttf"));
        return SKTypeface.FromData(file);
    }

    /// <summary>An SVG file only names its font, and whoever views it may not have that one.</summary>
    internal static string WithFallbacks(string svg) =>
        svg.Replace($"font-family=\"{Family}\"", $"font-family=\"{Family}, Helvetica, Arial, sans-serif\"", StringComparison.Ordinal);

    private static Assembly LoadPackage()
    {
        using BinaryReader reader = new(typeof(ChartFont).Assembly.GetManifestResourceStream("Avalonia.Fonts.Inter.dll")!);
        return Assembly.Load(reader.ReadBytes((int)reader.BaseStream.Length));
    }

    /// <summary>The package keeps its files in one resource: the index's length, a version, a count, the index, and the files.</summary>
    private byte[] ReadFile(string path)
    {
        using BinaryReader reader = new(_package.GetManifestResourceStream("!AvaloniaResources")!);
        (int indexBytes, _, int count) = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        for (int i = 0; i < count; i++)
        {
            (string name, int offset, int length) = (reader.ReadString(), reader.ReadInt32(), reader.ReadInt32());
            if (name == path)
            {
                reader.BaseStream.Position = sizeof(int) + indexBytes + offset;
                return reader.ReadBytes(length);
            }
        }

        throw new InvalidOperationException($"The font package has no {path}.");
    }
}
