namespace BoilerController;

/// <summary>
/// Refuses an unknown name with "did you mean". An edit distance to every name would take the interpreter many seconds,
/// so names are compared by the letters, and the pairs of neighbouring letters, that they share.
/// </summary>
internal sealed class Suggester
{
    private const int WordLengthMax = 20;
    private const int LikenessPctMin = 58;

    // More than their 50, since two swapped letters spoil three pairs and are the commonest slip.
    private const int SameLettersPct = 65;
    private const int NamesPerStep = 5;

    private readonly NameIndex _names;
    private readonly ConsoleReply _reply;
    private readonly long[] _pairs;
    private readonly long[] _letters;
    private readonly byte[] _pairCounts;
    private readonly byte[] _letterCounts;

    // After the names come their groups, such as "fuel": each is the place of its first name.
    private readonly byte[] _groups;
    private int _count;
    private string _word = "";
    private string _refusal = "";
    private string _otherwise = "";
    private long _wordPairs;
    private long _wordLetters;
    private int _wordPairCount;
    private int _wordLetterCount;
    private int _best;
    private int _bestPct;

    internal Suggester(NameIndex names, ConsoleReply reply)
    {
        _names = names;
        _reply = reply;
        _groups = new byte[names.Count];
        string group = "";
        int count = names.Count;
        for (int place = 0; place < names.Count; place++)
        {
            if (GroupOf(place) != group)
            {
                group = GroupOf(place);
                _groups[count++ - names.Count] = (byte)place;
            }
        }

        _pairs = new long[count];
        _letters = new long[count];
        _pairCounts = new byte[count];
        _letterCounts = new byte[count];
        for (int place = 0; place < count; place++)
        {
            Sign(NameAt(place));
            _pairs[place] = _wordPairs;
            _letters[place] = _wordLetters;
            _pairCounts[place] = (byte)_wordPairCount;
            _letterCounts[place] = (byte)_wordLetterCount;
        }
    }

    /// <summary>Ends the reply with the refusal and the likeliest name, or if none is likely, with the other hint.</summary>
    internal void Refuse(string word, string refusal, string otherwise, bool orGroup = false)
    {
        _count = orGroup ? _pairs.Length : _names.Count;
        _word = word;
        _refusal = refusal;
        _otherwise = otherwise;
        _reply.Then(Begin);
    }

    private static int BitCount(long bits)
    {
        bits -= (bits >> 1) & 0x5555555555555555;
        bits = (bits & 0x3333333333333333) + ((bits >> 2) & 0x3333333333333333);
        return (int)((((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
    }

    private string NameAt(int place) => place < _names.Count ? _names.Names[place] : GroupOf(_groups[place - _names.Count]);

    private string GroupOf(int place)
    {
        int dot = _names.Names[place].IndexOf('.');
        return dot < 0 ? "" : _names.Names[place].Substring(0, dot);
    }

    private void Begin(int index)
    {
        Sign(_word.Length > WordLengthMax ? _word.Substring(0, WordLengthMax) : _word);
        _best = -1;
        _bestPct = LikenessPctMin - 1;
        _reply.Then(Compare, NamesPerStep);
    }

    private void Compare(int place)
    {
        if (place == _count)
        {
            _reply.Error(_refusal + "; " + (_best < 0 ? _otherwise : "did you mean " + NameAt(_best) + "?"));
            return;
        }

        // Dice's coefficient of two sets, neither empty, in halves of a per cent: the two kinds add up to 100.
        long letters = _letters[place];
        int likenessPct = (100 * BitCount(_pairs[place] & _wordPairs) / (_pairCounts[place] + _wordPairCount))
            + (letters == _wordLetters ? SameLettersPct : 100 * BitCount(letters & _wordLetters) / (_letterCounts[place] + _wordLetterCount));
        if (likenessPct > _bestPct)
        {
            _bestPct = likenessPct;
            _best = place;
        }
    }

    private void Sign(string word)
    {
        long pairs = 0;
        long letters = 0;
        int before = '.';
        foreach (char letter in (word + ".").ToCharArray())
        {
            pairs |= 1L << (((before * 11) + letter) % 61);
            letters |= 1L << (letter % 61);
            before = letter;
        }

        _wordPairs = pairs;
        _wordLetters = letters;
        _wordPairCount = BitCount(pairs);
        _wordLetterCount = BitCount(letters);
    }
}
