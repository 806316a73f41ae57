using System;
using System.Text;

namespace BoilerController.Esp32;

/// <summary>
/// The sending half of a port that never waits. SerialPort.Write returns at once only if everything fits into the
/// UART's 128-byte FIFO, and cannot say how full that is. So bytes queue here, and the clock says how many have left.
/// </summary>
internal abstract class PacedSerialPort : ISerialPort
{
    // Eight short of the FIFO, for the time between reading the clock and writing.
    private const int InFlightBytesMax = 120;

    private readonly byte[] _queue = new byte[1024];
    private readonly Encoding _utf8 = Encoding.UTF8;
    private readonly IClock _clock;
    private readonly int _byteUs;
    private int _sent;
    private int _queued;
    private long _lineIdleAtUs;

    protected PacedSerialPort(IClock clock, int baud, int bitsPerByte)
    {
        _clock = clock;

        // 1 % long and rounded up: taking the line for faster than it is would overfill the FIFO in a long reply.
        _byteUs = (bitsPerByte * 1_010_000 / baud) + 1;
    }

    public abstract int Read(byte[] buffer, int offset, int count);

    public int Write(byte[] buffer, int offset, int count)
    {
        int room = _queue.Length - _queued;
        int taken = count < room ? count : room;
        if (taken > 0)
        {
            Array.Copy(buffer, offset, _queue, _queued, taken);
            _queued += taken;
            Pump();
        }

        return taken;
    }

    public bool TryWrite(string text)
    {
        byte[] bytes = _utf8.GetBytes(text);
        return bytes.Length <= _queue.Length - _queued && Write(bytes, 0, bytes.Length) == bytes.Length;
    }

    /// <summary>Tops up the FIFO. True means that bytes still wait: call again soon, or a Modbus frame gets a gap.</summary>
    internal bool Pump()
    {
        if (_queued == 0) return false;

        long nowUs = _clock.NowUs();
        if (_lineIdleAtUs < nowUs) _lineIdleAtUs = nowUs;
        int room = InFlightBytesMax - (int)((_lineIdleAtUs - nowUs + _byteUs - 1) / _byteUs);
        int waiting = _queued - _sent;
        int count = waiting < room ? waiting : room;
        if (count > 0)
        {
            Transmit(_queue, _sent, count);
            _lineIdleAtUs += count * _byteUs;
            _sent += count;
        }

        if (_sent < _queued) return true;
        _sent = 0;
        _queued = 0;
        return false;
    }

    /// <summary>Hands bytes to the UART, which has room for them.</summary>
    protected abstract void Transmit(byte[] buffer, int offset, int count);
}
