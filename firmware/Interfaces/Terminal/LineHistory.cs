namespace BoilerController;

/// <summary>The last commands, for the arrow keys.</summary>
internal sealed class LineHistory
{
    private const int Capacity = 8;

    private readonly string[] _lines = new string[Capacity];
    private int _newest;
    private int _count;

    // 0 is the empty line below the newest.
    private int _back;

    internal void Add(string line)
    {
        if (_count == 0 || _lines[_newest] != line)
        {
            _newest = (_newest + 1) % Capacity;
            _lines[_newest] = line;
            _count += _count < Capacity ? 1 : 0;
        }
    }

    internal void Rewind() => _back = 0;

    internal string Older() => Recall(_back + 1);

    internal string Newer() => Recall(_back - 1);

    private string Recall(int back)
    {
        _back = Fixed.Clamp(back, 0, _count);
        return _back == 0 ? "" : _lines[(_newest + 1 - _back + Capacity) % Capacity];
    }
}
