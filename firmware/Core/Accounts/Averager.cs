using System;

namespace BoilerController;

/// <summary>Means over time of some live values. The results are a <see cref="Status"/> of their own, under the same ids.</summary>
internal sealed class Averager(Status status, int[] ids)
{
    private const int ClosedAtOnce = 5;

    /// <summary>As of the last <see cref="CloseSome"/>. Absent if missing for over a quarter of the time; an estimate if ever one.</summary>
    internal readonly Status Means = new();

    internal int ElapsedMs;

    private readonly int[] _values = status.Values;
    private readonly Quality[] _qualities = status.Qualities;
    private readonly long[] _sums = new long[ids.Length];
    private readonly int[] _missingMs = new int[ids.Length];
    private int _estimateBits;
    private int _closed;

    internal void Add(int ms)
    {
        int[] wanted = ids;
        long[] sums = _sums;
        ElapsedMs += ms;
        for (int i = wanted.Length - 1; i >= 0; i--)
        {
            int id = wanted[i];
            Quality quality = _qualities[id];
            if (quality == Quality.Absent)
            {
                _missingMs[i] += ms;
                continue;
            }

            sums[i] += (long)_values[id] * ms;
            if (quality == Quality.Estimate)
            {
                _estimateBits |= 1 << i;
            }
        }
    }

    /// <summary>Works out some of the means: call it until it returns true, and it has begun anew.</summary>
    internal bool CloseSome()
    {
        int[] values = Means.Values;
        Quality[] qualities = Means.Qualities;
        int end = Fixed.Min(_closed + ClosedAtOnce, ids.Length);
        for (int i = _closed; i < end; i++)
        {
            int presentMs = ElapsedMs - _missingMs[i];
            if (presentMs <= 3 * _missingMs[i])
            {
                qualities[ids[i]] = Quality.Absent;
                continue;
            }

            values[ids[i]] = Fixed.Div(_sums[i], presentMs);
            qualities[ids[i]] = (_estimateBits & (1 << i)) != 0 ? Quality.Estimate : Quality.Measured;
        }

        _closed = end;
        if (end == ids.Length)
        {
            Restart();
        }

        return _closed == 0;
    }

    internal void Restart()
    {
        Array.Clear(_sums, 0, _sums.Length);
        Array.Clear(_missingMs, 0, _missingMs.Length);
        _estimateBits = 0;
        _closed = 0;
        ElapsedMs = 0;
    }
}
