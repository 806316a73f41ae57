namespace BoilerController.Cli.Serve;

/// <summary>The newest items of an endless stream. Each reader keeps its own place, and one that falls behind skips ahead.</summary>
internal sealed class Backlog<T>(int capacity)
{
    private readonly T[] _ring = new T[capacity];
    private long _count;

    internal void Add(params ReadOnlySpan<T> items)
    {
        foreach (T item in items)
        {
            _ring[_count++ % capacity] = item;
        }
    }

    /// <summary>What has come since a place, which starts at 0 and is moved to the end.</summary>
    internal T[] ReadFrom(ref long place)
    {
        T[] items = new T[Math.Min(_count - place, capacity)];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = _ring[(_count - items.Length + i) % capacity];
        }

        place = _count;
        return items;
    }
}
