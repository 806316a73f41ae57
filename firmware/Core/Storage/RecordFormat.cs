namespace BoilerController;

/// <summary>
/// A record as bytes: little-endian words of tag, sequence number, word count, the words themselves, and the CRC-32
/// of all before it. docs/storage.md describes it.
/// </summary>
internal static class RecordFormat
{
    internal const int Version = 1;
    internal const int HeaderWords = 3;

    /// <summary>The longest record that is read, which leaves room for a later version's.</summary>
    internal const int WordsMax = 764;

    private const int Polynomial = unchecked((int)0xEDB88320);

    internal static int TagOf(RecordKind kind) => 'B' | ('C' << 8) | (Version << 16) | ((int)kind << 24);

    internal static int BytesFor(int wordCount) => (HeaderWords + wordCount + 1) * 4;

    internal static int[] MakeCrcTable()
    {
        int[] table = new int[256];
        for (int i = 0; i < table.Length; i++)
        {
            int crc = i;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = ((crc >> 1) & int.MaxValue) ^ ((crc & 1) != 0 ? Polynomial : 0);
            }

            table[i] = crc;
        }

        return table;
    }
}
