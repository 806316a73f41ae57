namespace BoilerController;

/// <summary>The specification's exception codes.</summary>
internal enum ModbusRefusal : byte
{
    None = 0,
    IllegalFunction = 1,
    IllegalAddress = 2,
    IllegalValue = 3,
}

/// <summary>Writes to the settings as holding registers. A write acts at once, but reaches the flash only as often as it can bear.</summary>
internal sealed class HoldingRegisters(Settings settings)
{
    internal const int SaveEveryMs = 30 * 60_000;
    internal const int SavesAtOnce = 8;

    /// <summary>There is something for <see cref="SaveWhenDue"/> to do.</summary>
    internal bool Waiting;

    private int _debtMs;
    private bool _unsaved;

    /// <summary>Writes all of the values, which stand high byte first, or none.</summary>
    internal ModbusRefusal Write(int firstRegister, int count, byte[] bytes, int at)
    {
        if (settings.Values[InterfaceSetting.ModbusWrites] == 0)
        {
            return ModbusRefusal.IllegalFunction;
        }

        // The owner's settings stand in short runs, so these loops end early.
        for (int register = firstRegister; register < firstRegister + count; register++)
        {
            if (register >= SettingTable.Capacity || settings.Table.Rows[register] is not { Access: Access.Owner })
            {
                return ModbusRefusal.IllegalAddress;
            }
        }

        for (int i = 0; i < count; i++)
        {
            if (!settings.Table.Rows[firstRegister + i]!.Allows(ValueAt(bytes, at, i)))
            {
                return ModbusRefusal.IllegalValue;
            }
        }

        for (int i = 0; i < count; i++)
        {
            _unsaved |= settings.Change(firstRegister + i, ValueAt(bytes, at, i));
        }

        Waiting = true;
        return ModbusRefusal.None;
    }

    internal void SaveWhenDue(int elapsedMs)
    {
        _debtMs = _debtMs > elapsedMs ? _debtMs - elapsedMs : 0;
        if (_unsaved && _debtMs <= (SavesAtOnce - 1) * SaveEveryMs)
        {
            _unsaved = false;
            _debtMs += SaveEveryMs;
            settings.Record.RequestSave();
        }

        Waiting = _debtMs > 0;
    }

    private static int ValueAt(byte[] bytes, int at, int index) => (short)((bytes[at + (2 * index)] << 8) | bytes[at + (2 * index) + 1]);
}
