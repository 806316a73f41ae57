using System.IO.Compression;

namespace BoilerController.Simulation.Tests.Storage;

/// <summary>Images of the storage slots, and records made from the documented format with none of the product's code.</summary>
internal static class Flash
{
    internal static readonly RecordKind[] Kinds = Enum.GetValues<RecordKind>();

    private static readonly SettingTable Table = new();

    internal static byte[][] Image(this MemoryStorage storage) => [.. Enumerable.Range(0, Kinds.Length * 2).Select(slot => storage.Slot(slot).ToArray())];

    internal static byte[][] With(this byte[][] image, int slot, byte[] bytes) => [.. image[..slot], bytes, .. image[(slot + 1)..]];

    /// <summary>The same bytes in both of a record's slots.</summary>
    internal static byte[][] With(this byte[][] image, RecordKind kind, byte[] bytes) => image.With((int)kind * 2, bytes).With(((int)kind * 2) + 1, bytes);

    /// <summary>Powers up a controller that keeps its state in the image.</summary>
    internal static Controller Boot(this byte[][] image) => new(new ImageStorage(image), Table);

    /// <summary>Powers up a whole boiler on a copy of the image.</summary>
    internal static Rig Install(this byte[][] image)
    {
        Rig rig = new();
        rig.CutPower();
        for (int slot = 0; slot < image.Length; slot++)
        {
            rig.Storage.Slot(slot).Clear();
            rig.Storage.Slot(slot).AddRange(image[slot]);
        }

        rig.RestorePower();
        return rig;
    }

    internal static int[] WordsOf(this Controller controller, RecordKind kind) => controller.Store.RecordOf(kind).Words;

    internal static Controller Settled(this Controller controller)
    {
        while (!controller.Store.IsIdle)
        {
            controller.Store.Step();
        }

        return controller;
    }

    internal static string[] FaultNames(this Controller controller) => [.. controller.Faults.Standing().Select(row => row.Name)];

    internal static byte[] Record(RecordKind kind, int sequence, int[] words, byte version = 1)
    {
        int[] body = [sequence, words.Length, .. words];
        byte[] bytes = [(byte)'B', (byte)'C', version, (byte)kind, .. body.SelectMany(BitConverter.GetBytes)];

        // A gzip stream ends with zlib's CRC-32 of its content, and the length.
        using MemoryStream zipped = new();
        using (GZipStream zip = new(zipped, CompressionLevel.NoCompression))
        {
            zip.Write(bytes);
        }

        return [.. bytes, .. zipped.ToArray()[^8..^4]];
    }

    private sealed class ImageStorage(byte[][] image) : IStorage
    {
        public int Read(int slot, byte[] buffer)
        {
            int count = Math.Min(buffer.Length, image[slot].Length);
            Array.Copy(image[slot], buffer, count);
            return count;
        }

        public bool Write(int slot, byte[] buffer, int count)
        {
            image[slot] = buffer[..count];
            return true;
        }
    }
}
