namespace BoilerController;

/// <summary>Fills a record from the newer of its whole copies at power-up. Its buffer is garbage afterwards.</summary>
internal sealed class RecordLoader(IStorage storage, int[] crcTable)
{
    private readonly byte[] _bytes = new byte[RecordFormat.BytesFor(RecordFormat.WordsMax)];

    internal void Load(StoredRecord record)
    {
        int[] words = new int[record.Words.Length];
        int firstSlot = (int)record.Kind * 2;
        int copies = 0;
        for (int slot = firstSlot; slot < firstSlot + 2; slot++)
        {
            if (!TryRead(slot, record.Kind, words))
            {
                continue;
            }

            int sequence = WordAt(1);
            int lead = copies == 0 ? 1 : unchecked(sequence - record.Sequence);
            copies = lead == 0 ? 2 : 1;
            if (lead > 0)
            {
                record.Sequence = sequence;
                record.NextSlot = slot ^ 1;
                System.Array.Copy(words, record.Words, words.Length);
            }
        }

        System.Array.Copy(record.Words, record.SavedWords, record.SavedWords.Length);
        record.Lost = copies == 0;

        // A power cut or decay has left one copy: make it two again before that one decays.
        if (copies < (record.Mirrored ? 2 : 1))
        {
            record.RequestSave();
        }
    }

    private bool TryRead(int slot, RecordKind kind, int[] words)
    {
        int byteCount = storage.Read(slot, _bytes);
        int wordCount = WordAt(2);
        if (WordAt(0) != RecordFormat.TagOf(kind) || wordCount < 0 || wordCount > RecordFormat.WordsMax
            || byteCount < RecordFormat.BytesFor(wordCount) || !CrcHolds(RecordFormat.HeaderWords + wordCount))
        {
            return false;
        }

        for (int i = 0; i < words.Length; i++)
        {
            words[i] = i < wordCount ? WordAt(RecordFormat.HeaderWords + i) : 0;
        }

        return RecordLimits.Allow(kind, words);
    }

    private bool CrcHolds(int crcIndex)
    {
        byte[] bytes = _bytes;
        int[] table = crcTable;
        int crc = -1;
        for (int at = 0, end = crcIndex * 4; at < end; at++)
        {
            crc = table[(crc ^ bytes[at]) & 0xFF] ^ ((crc >> 8) & 0xFFFFFF);
        }

        return WordAt(crcIndex) == ~crc;
    }

    private int WordAt(int index)
    {
        byte[] bytes = _bytes;
        int at = index * 4;
        return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    }
}
