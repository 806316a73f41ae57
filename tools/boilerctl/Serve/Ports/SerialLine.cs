using BoilerController.Simulation;

namespace BoilerController.Cli.Serve;

/// <summary>One of the firmware's serial ports, with a pseudo-terminal at its far end if one is plugged in.</summary>
internal sealed class SerialLine : IDisposable
{
    private const int BurstBytesMax = 4096;
    private const int UnreadBytesMax = 64 * 1024;

    // At speed, the gap between two bytes of one request would be a long silence to the firmware. So it gets whole bursts.
    private static readonly TimeSpan BurstGap = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan BurstSpanMax = TimeSpan.FromMilliseconds(500);

    private readonly byte[] _burst = new byte[BurstBytesMax];
    private PseudoTerminal? _terminal;
    private int _burstBytes;
    private TimeSpan _firstByteAt;
    private TimeSpan _lastByteAt;

    internal MemoryPort Port { get; } = new();

    internal void Plug(LinkPath? link) => _terminal = link == null ? null : new PseudoTerminal(link);

    /// <summary>Sends bytes to the firmware. False, and nothing sent, if too many wait already.</summary>
    internal bool TrySend(ReadOnlySpan<byte> bytes)
    {
        bool fits = Port.Unread + bytes.Length <= UnreadBytesMax;
        if (fits)
        {
            Port.Send(bytes);
        }

        return fits;
    }

    /// <summary>Takes in what the pseudo-terminal's client has written. Without power it is lost.</summary>
    internal void Receive(TimeSpan now, bool powered)
    {
        if (_terminal != null && _burstBytes < BurstBytesMax && _terminal.Read(_burst.AsSpan(_burstBytes)) is > 0 and int count)
        {
            _firstByteAt = _burstBytes == 0 ? now : _firstByteAt;
            _lastByteAt = now;
            _burstBytes += count;
        }

        bool whole = now - _lastByteAt >= BurstGap || now - _firstByteAt >= BurstSpanMax || _burstBytes == BurstBytesMax;
        if (whole && TrySend(_burst.AsSpan(0, _burstBytes)))
        {
            _burstBytes = 0;
        }

        if (!powered && Port.Unread > 0)
        {
            Port.Read(new byte[Port.Unread], 0, Port.Unread);
        }
    }

    /// <summary>Passes on what the firmware has written, and returns it.</summary>
    internal byte[] Transmit()
    {
        byte[] bytes = Port.Take();
        _terminal?.Write(bytes);
        return bytes;
    }

    public void Dispose() => _terminal?.Dispose();
}
