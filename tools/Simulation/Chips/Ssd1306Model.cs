namespace BoilerController.Simulation;

/// <summary>An SSD1306 in page addressing. A command that it does not know is a mistake in the driver, and throws.</summary>
internal sealed class Ssd1306Model : I2cChip
{
    private const int Columns = 128;

    private readonly byte[] _memory = new byte[8 * Columns];
    private int _page;
    private int _column;
    private bool _on;
    private bool _chargePump;
    private bool _mirroredColumns;
    private bool _mirroredRows;

    internal Ssd1306Model() => Reset();

    /// <summary>An SSD1309 has a supply of its own instead, and does not know the command.</summary>
    internal bool HasChargePump { get; set; } = true;

    internal int Contrast { get; private set; }

    /// <summary>Whether a pixel glows, counted from the top left of a module mounted the usual way up.</summary>
    internal bool IsLit(int x, int y)
    {
        int column = _mirroredColumns ? x : Columns - 1 - x;
        int row = _mirroredRows ? y : 63 - y;
        return _on && (_chargePump || !HasChargePump) && ((_memory[(row / 8 * Columns) + column] >> (row % 8)) & 1) != 0;
    }

    internal override void Reset()
    {
        Array.Clear(_memory);
        _on = _chargePump = _mirroredColumns = _mirroredRows = false;
        _page = _column = 0;
        Contrast = 0x7F;
    }

    protected override void Receive(byte[] bytes)
    {
        if (bytes[0] == 0x40)
        {
            for (ReadOnlySpan<byte> rest = bytes.AsSpan(1); !rest.IsEmpty;)
            {
                int count = Math.Min(rest.Length, Columns - _column);
                rest[..count].CopyTo(_memory.AsSpan((_page * Columns) + _column));
                _column = (_column + count) % Columns;
                rest = rest[count..];
            }

            return;
        }

        for (int i = 1; i < bytes.Length; i++)
        {
            int command = bytes[i];
            bool hasArgument = command is 0x20 or 0x81 or 0x8D or 0xA8 or 0xD3 or 0xD5 or 0xD9 or 0xDA or 0xDB;
            Obey(command, hasArgument ? bytes[++i] : 0);
        }
    }

    protected override void Reply(byte[] bytes) => throw new NotSupportedException("The display cannot be read over I2C.");

    private void Obey(int command, int argument)
    {
        switch (command, argument)
        {
            case ( <= 0x0F, _): _column = (_column & 0x70) | command; break;
            case ( <= 0x17, _): _column = (_column & 0x0F) | ((command & 7) << 4); break;
            case ( >= 0xB0 and <= 0xB7, _): _page = command & 7; break;
            case (0x81, _): Contrast = argument; break;
            case (0x8D, _) when HasChargePump: _chargePump = (argument & 4) != 0; break;
            case (0xA0 or 0xA1, _): _mirroredColumns = command == 0xA1; break;
            case (0xC0 or 0xC8, _): _mirroredRows = command == 0xC8; break;
            case (0xAE or 0xAF, _): _on = command == 0xAF; break;

            // These repeat the state after a reset, or change only how the panel is driven.
            case (0x20, 2) or (0xA8, 63) or (0xD3, 0) or (0xDA, 0x12) or (0x2E or 0x40 or 0xA4 or 0xA6 or 0xD5 or 0xD9 or 0xDB, _): break;
            default: throw new NotSupportedException($"The display's model has no command {command:X2} {argument:X2}.");
        }
    }
}
