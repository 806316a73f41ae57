using System;

namespace BoilerController;

/// <summary>Names in alphabetical order, each with a number, so that finding one takes a few comparisons.</summary>
internal sealed class NameIndex(int capacity)
{
    internal readonly string[] Names = new string[capacity];
    internal readonly int[] Ids = new int[capacity];
    internal int Count;

    internal void Add(string name, int id)
    {
        int place = First(name);
        Array.Copy(Names, place, Names, place + 1, Count - place);
        Array.Copy(Ids, place, Ids, place + 1, Count - place);
        Names[place] = name;
        Ids[place] = id;
        Count++;
    }

    /// <summary>The name's number, or -1.</summary>
    internal int Find(string name)
    {
        int place = First(name);
        return place < Count && Names[place] == name ? Ids[place] : -1;
    }

    /// <summary>The place of the first name that begins so, or where it would stand.</summary>
    internal int First(string prefix)
    {
        string[] names = Names;
        int low = 0;
        int high = Count;
        while (low < high)
        {
            int middle = (low + high) >> 1;
#if NET
            bool before = string.CompareOrdinal(names[middle], prefix) < 0;
#else
            bool before = string.Compare(names[middle], prefix) < 0;
#endif
            if (before)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>The place after the last name that begins so.</summary>
    internal int End(string prefix) => First(prefix + "~");
}
