using System;
using System.IO;

namespace BoilerController.Esp32;

/// <summary>A file for each slot, in a folder whose name ends with its separator.</summary>
/// <remarks>The platform reports file trouble with several types of exception, and none of them may stop the boiler.</remarks>
internal sealed class FileStorage(string folder) : IStorage
{
    public int Read(int slot, byte[] buffer)
    {
        try
        {
            using FileStream file = new(PathOf(slot), FileMode.Open, FileAccess.Read);
            int total = 0;
            while (total < buffer.Length)
            {
                int count = file.Read(buffer, total, buffer.Length - total);
                if (count <= 0) break;
                total += count;
            }

            return total;
        }
        catch (Exception)
        {
            return 0;
        }
    }

    public bool Write(int slot, byte[] buffer, int count)
    {
        try
        {
            using FileStream file = new(PathOf(slot), FileMode.Create, FileAccess.Write);
            file.Write(buffer, 0, count);

            // Only closing commits the data, and the platform's Dispose would hide a failure to close.
            file.Close();
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private string PathOf(int slot) => folder + "slot" + slot + ".bin";
}
