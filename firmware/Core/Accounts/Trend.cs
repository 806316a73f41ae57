namespace BoilerController;

/// <summary>
/// A running mean in one stored word: the plain mean of its first samples, and from then on a lag over that many.
/// The low 8 bits count the samples; the rest is the mean times 256.
/// </summary>
internal sealed class Trend(int[] words, int word, int samplesMax)
{
    private const int SampleMax = 32_000;

    internal int Samples => words[word] & 0xFF;

    internal bool Full => (words[word] & 0xFF) >= samplesMax;

    /// <summary>0 without samples.</summary>
    internal int Mean => (words[word] + 0x8000) >> 16;

    internal static Trend[] Row(int[] words, int firstWord, int count, int samplesMax)
    {
        Trend[] row = new Trend[count];
        for (int i = 0; i < count; i++)
        {
            row[i] = new Trend(words, firstWord + i, samplesMax);
        }

        return row;
    }

    internal void Add(int sample)
    {
        int samples = words[word] & 0xFF;
        samples += samples < samplesMax ? 1 : 0;
        int bounded = sample > SampleMax ? SampleMax : sample < -SampleMax ? -SampleMax : sample;
        words[word] = (Fixed.Lag(words[word] >> 8, bounded << 8, samples) << 8) | samples;
    }

    internal void Clear() => words[word] = 0;
}
