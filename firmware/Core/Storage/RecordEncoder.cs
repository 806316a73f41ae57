namespace BoilerController;

/// <summary>Turns a snapshot of a record's words into the bytes of <see cref="RecordFormat"/>, a slice at a time.</summary>
internal sealed class RecordEncoder(int[] crcTable, int wordsMax)
{
    // A word costs the interpreter about 100 operations.
    private const int SliceBytes = 7 * 4;

    internal readonly byte[] Bytes = new byte[RecordFormat.BytesFor(wordsMax)];

    /// <summary>How many of <see cref="Bytes"/> are encoded.</summary>
    internal int Length;

    private readonly int[] _words = new int[RecordFormat.HeaderWords + wordsMax];
    private int _crcAt;
    private int _crc;

    internal void Begin(RecordKind kind, int sequence, int[] words)
    {
        _words[0] = RecordFormat.TagOf(kind);
        _words[1] = sequence;
        _words[2] = words.Length;
        System.Array.Copy(words, 0, _words, RecordFormat.HeaderWords, words.Length);
        _crcAt = (RecordFormat.HeaderWords + words.Length) * 4;
        Length = 0;
        _crc = -1;
    }

    /// <summary>True once the record is complete.</summary>
    internal bool EncodeSlice()
    {
        byte[] bytes = Bytes;
        int[] table = crcTable;
        int crc = _crc;
        int at = Length;
        int end = _crcAt - at > SliceBytes ? at + SliceBytes : _crcAt;
        for (; at < end; at += 4)
        {
            int word = _words[at >> 2];
            bytes[at] = (byte)word;
            bytes[at + 1] = (byte)(word >> 8);
            bytes[at + 2] = (byte)(word >> 16);
            bytes[at + 3] = (byte)(word >> 24);
            crc ^= word;
            crc = table[crc & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
            crc = table[crc & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
            crc = table[crc & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
            crc = table[crc & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
        }

        if (at < _crcAt)
        {
            _crc = crc;
            Length = at;
            return false;
        }

        crc = ~crc;
        bytes[at] = (byte)crc;
        bytes[at + 1] = (byte)(crc >> 8);
        bytes[at + 2] = (byte)(crc >> 16);
        bytes[at + 3] = (byte)(crc >> 24);
        Length = at + 4;
        return true;
    }

    /// <summary>Copies out as much of the snapshot as fits.</summary>
    internal void CopyTo(int[] words) => System.Array.Copy(_words, RecordFormat.HeaderWords, words, 0, words.Length);
}
