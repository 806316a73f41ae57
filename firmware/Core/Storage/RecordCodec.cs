namespace BoilerController;

/// <summary>
/// A record as bytes: little-endian words of tag, sequence number, word count, the words themselves, and the CRC-32
/// of all before it. Encoding goes a slice at a time.
/// </summary>
internal sealed class RecordCodec
{
    internal const int FormatVersion = 1;
    internal const int WordsMax = 764;

    private const int HeaderWords = 3;
    private const int SliceWords = 10;
    private const int Polynomial = unchecked((int)0xEDB88320);

    internal readonly byte[] Bytes;

    /// <summary>How many of <see cref="Bytes"/> are encoded.</summary>
    internal int Length;

    private readonly int[] _words;
    private readonly int[] _crcTable;
    private int _wordCount;
    private int _crc;

    internal RecordCodec()
        : this(MakeCrcTable(), WordsMax)
    {
    }

    /// <summary>A small codec that only encodes, and shares another's table.</summary>
    internal RecordCodec(RecordCodec other, int wordsMax)
        : this(other._crcTable, wordsMax)
    {
    }

    private RecordCodec(int[] crcTable, int wordsMax)
    {
        _crcTable = crcTable;
        _words = new int[HeaderWords + wordsMax];
        Bytes = new byte[(HeaderWords + wordsMax + 1) * 4];
    }

    internal void Begin(RecordKind kind, int sequence, int[] words)
    {
        _words[0] = TagOf(kind);
        _words[1] = sequence;
        _words[2] = words.Length;
        System.Array.Copy(words, 0, _words, HeaderWords, words.Length);
        _wordCount = HeaderWords + words.Length;
        Length = 0;
        _crc = -1;
    }

    /// <summary>True once the record is complete.</summary>
    internal bool EncodeSlice()
    {
        int end = Fixed.Min((Length >> 2) + SliceWords, _wordCount);
        for (int i = Length >> 2; i < end; i++)
        {
            Append(_words[i]);
        }

        if (end < _wordCount)
        {
            return false;
        }

        Append(~_crc);
        return true;
    }

    /// <summary>Checks the first count bytes of <see cref="Bytes"/>. If they are a whole record of that kind, it becomes the current one.</summary>
    internal bool TryDecode(RecordKind kind, int count, out int sequence)
    {
        sequence = WordAt(1);
        int payloadWords = WordAt(2);
        if (WordAt(0) != TagOf(kind) || payloadWords < 0 || payloadWords > WordsMax || count < (HeaderWords + payloadWords + 1) * 4)
        {
            return false;
        }

        _wordCount = HeaderWords + payloadWords;
        Length = 0;
        _crc = -1;
        for (int i = 0; i < _wordCount; i++)
        {
            Append(_words[i] = WordAt(i));
        }

        return WordAt(_wordCount) == ~_crc;
    }

    /// <summary>Copies out the current record's words. Those it lacks become 0.</summary>
    internal void CopyTo(int[] words)
    {
        System.Array.Clear(words, 0, words.Length);
        System.Array.Copy(_words, HeaderWords, words, 0, Fixed.Min(words.Length, _wordCount - HeaderWords));
    }

    private static int[] MakeCrcTable()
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

    private static int TagOf(RecordKind kind) => 'B' | ('C' << 8) | (FormatVersion << 16) | ((int)kind << 24);

    private int WordAt(int index) =>
        Bytes[index * 4] | (Bytes[(index * 4) + 1] << 8) | (Bytes[(index * 4) + 2] << 16) | (Bytes[(index * 4) + 3] << 24);

    private void Append(int word)
    {
        byte[] bytes = Bytes;
        int at = Length;
        bytes[at] = (byte)word;
        bytes[at + 1] = (byte)(word >> 8);
        bytes[at + 2] = (byte)(word >> 16);
        bytes[at + 3] = (byte)(word >> 24);
        Length = at + 4;

        int[] table = _crcTable;
        int crc = _crc ^ word;
        crc = table[crc & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
        crc = table[crc & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
        crc = table[crc & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
        _crc = table[crc & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
    }
}
