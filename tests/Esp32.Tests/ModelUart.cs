namespace BoilerController.Esp32.Tests;

/// <summary>A UART with a 128-byte FIFO. It fails the test where the real one would make its caller wait.</summary>
internal sealed class ModelUart(IClock clock, int baud, int bitsPerByte) : PacedSerialPort(clock, baud, bitsPerByte)
{
    private readonly IClock _clock = clock;
    private readonly double _byteUs = bitsPerByte * 1e6 / baud;
    private double _idleAtUs;

    internal List<byte> Line { get; } = [];

    /// <summary>How often the line began to send after a silence.</summary>
    internal int Bursts { get; private set; }

    public override int Read(byte[] buffer, int offset, int count) => 0;

    protected override void Transmit(byte[] buffer, int offset, int count)
    {
        long nowUs = _clock.NowUs();
        if (nowUs >= _idleAtUs)
        {
            Bursts++;
            _idleAtUs = nowUs;
        }

        _idleAtUs += count * _byteUs;
        Assert.InRange((_idleAtUs - nowUs) / _byteUs, 0, 128);
        Line.AddRange(buffer.AsSpan(offset, count));
    }
}
