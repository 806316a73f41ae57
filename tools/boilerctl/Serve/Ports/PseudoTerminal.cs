using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace BoilerController.Cli.Serve;

/// <summary>A pseudo-terminal that behaves like a wire: it never blocks, and what is sent while no client has it open is lost.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    /// <summary>Lets a client fall some seconds behind a fast CSV stream without losing a row.</summary>
    private const int UnsentBytesMax = 1 << 20;

    private readonly LinkPath _link;
    private readonly List<byte> _unsent = [];
    private SafeFileHandle _master;
    private string _device;

    internal PseudoTerminal(LinkPath link)
    {
        _link = link;
        (_master, _device) = Libc.OpenPseudoTerminal();
        try
        {
            link.PointAt(_device);
        }
        catch
        {
            _master.Dispose();
            throw;
        }
    }

    /// <summary>As of the last read.</summary>
    internal bool HasClient { get; private set; }

    /// <summary>Takes what the client has written, and notices clients coming and going.</summary>
    internal int Read(Span<byte> buffer)
    {
        int count = Libc.Read(_master, buffer);
        bool hadClient = HasClient;
        HasClient = count > 0 || (count < 0 && Libc.ShouldTryAgain);
        if (hadClient && !HasClient)
        {
            TidyUp();
        }

        return Math.Max(count, 0);
    }

    internal void Write(ReadOnlySpan<byte> bytes)
    {
        if (HasClient && _unsent.Count + bytes.Length <= UnsentBytesMax)
        {
            _unsent.AddRange(bytes);
        }

        if (_unsent.Count > 0)
        {
            _unsent.RemoveRange(0, Math.Max(Libc.Write(_master, CollectionsMarshal.AsSpan(_unsent)), 0));
        }
    }

    public void Dispose()
    {
        _link.Remove();
        _master.Dispose();
    }

    private void TidyUp()
    {
        _unsent.Clear();
        if (!Libc.TryMakeRawAndEmpty(_device))
        {
            // A client that was killed leaves its exclusive lock on the device, which only root could open again.
            using SafeFileHandle locked = _master;
            (_master, _device) = Libc.OpenPseudoTerminal();
            _link.PointAt(_device);
        }
    }
}
