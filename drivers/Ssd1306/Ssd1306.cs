namespace BoilerController.Drivers;

/// <summary>A 128 x 64 SSD1306 or SSD1309 in page addressing.</summary>
internal sealed class Ssd1306(II2cDevice i2c, bool isSsd1309, TickClock clock) : IScreen
{
    private const int PageBytes = 128;
    private const byte Commands = 0x00;
    private const byte Pixels = 0x40;
    private const byte SetContrast = 0x81;
    private const byte DimContrast = 0x01;

    // The chip cannot be asked whether it has been reset, so it is set up again now and then.
    private const int RefreshMs = 60_000;

    // Rows, offset, start line, page addressing, orientation, row wiring, no scroll, normal picture.
    private readonly byte[] _layout = [Commands, 0xA8, 0x3F, 0xD3, 0x00, 0x40, 0x20, 0x02, 0xA1, 0xC8, 0xDA, 0x12, 0x2E, 0xA4, 0xA6];

    // Clock, precharge, level, the SSD1306's charge pump, and on.
    private readonly byte[] _power = isSsd1309
        ? [Commands, 0xD5, 0xA0, 0xD9, 0xD3, 0xDB, 0x20, 0xAF]
        : [Commands, 0xD5, 0x80, 0xD9, 0xF1, 0xDB, 0x40, 0x8D, 0x14, 0xAF];

    private readonly byte _brightContrast = isSsd1309 ? (byte)0x6F : (byte)0xCF;
    private readonly byte[] _contrast = [Commands, SetContrast, 0];
    private readonly byte[] _address = [Commands, 0xB0, 0x00, 0x10];
    private readonly byte[] _page = new byte[1 + PageBytes];
    private readonly Backoff _backoff = new(clock);
    private bool _ready;
    private bool _dimmed;
    private bool _fitted;
    private int _setUpAtMs;

    public int Generation { get; private set; }

    public bool TryWritePage(int page, byte[] frame)
    {
        if (!_ready || clock.I2cBlocked)
        {
            return false;
        }

        _address[1] = (byte)(0xB0 | page);
        _page[0] = Pixels;
        System.Array.Copy(frame, page * PageBytes, _page, 1, PageBytes);
        if (!Send(_address) || !Send(_page))
        {
            return false;
        }

        // Only a page forgives a failure: a bad cable may pass the short set-up every time.
        _backoff.Failures = 0;
        return true;
    }

    public bool TrySetDimmed(bool dimmed)
    {
        _dimmed = dimmed;
        return _ready && !clock.I2cBlocked && SendContrast();
    }

    /// <summary>Sets the chip up when that is due. False if it once answered and no longer does.</summary>
    internal bool Maintain()
    {
        if ((!_ready || clock.NowMs - _setUpAtMs >= RefreshMs) && _backoff.MayTry() && Send(_layout) && SendContrast() && Send(_power))
        {
            _ready = _fitted = true;
            _setUpAtMs = clock.NowMs;
            Generation++;
        }

        return _ready || !_fitted || _backoff.Failures < 2;
    }

    private bool SendContrast()
    {
        _contrast[2] = _dimmed ? DimContrast : _brightContrast;
        return Send(_contrast);
    }

    private bool Send(byte[] bytes)
    {
        if (i2c.Write(bytes))
        {
            return true;
        }

        _ready = false;
        _backoff.Fail();
        return false;
    }
}
