namespace System.Text;

internal sealed class Encoding
{
    public static extern Encoding UTF8 { get; }

    public extern byte[] GetBytes(string text);
}
