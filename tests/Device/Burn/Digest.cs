namespace BoilerController.Device;

/// <summary>A running hash in the manner of FNV-1a, a word at a time. One word that differs always changes it.</summary>
internal sealed class Digest
{
    private const int Prime = 16777619;

    internal int Value = 1;
    internal int Words;

    internal void Add(int word)
    {
        int mixed = (Value ^ word) * Prime;

        // Without this a difference in the high bits would never reach the low ones.
        Value = mixed ^ ((mixed >> 16) & 0xFFFF);
        Words++;
    }

    internal void Add(byte[] bytes, int offset, int count)
    {
        for (int i = offset; i < offset + count; i++)
        {
            Add(bytes[i]);
        }
    }

    internal void Add(string text)
    {
        foreach (char character in text.ToCharArray())
        {
            Add(character);
        }
    }
}
