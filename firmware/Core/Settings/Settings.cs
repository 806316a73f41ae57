namespace BoilerController;

/// <summary>The settings' current values. Every one is always within its row's range.</summary>
internal sealed class Settings
{
    // A stored word is 0 for a setting left at its default, or this flag and the value's low 16 bits.
    private const int ChosenFlag = 0x10000;

    internal readonly SettingTable Table;
    internal readonly StoredRecord Record;

    /// <summary>By id. Read it freely; only this class writes it.</summary>
    internal readonly int[] Values = new int[SettingTable.Capacity];

    /// <summary>Counts changes, so that what is derived from settings is worked out again only when needed. Never 0.</summary>
    internal int Revision = 1;

    internal Settings(SettingTable table)
        : this(table, new StoredRecord(RecordKind.Settings, SettingTable.Capacity))
    {
    }

    internal Settings(SettingTable table, StoredRecord record)
    {
        Table = table;
        Record = record;
        foreach (SettingInfo? row in table.Rows)
        {
            if (row == null)
            {
                continue;
            }

            int word = record.Words[row.Id];
            bool chosen = (word & ~0xFFFF) == ChosenFlag && row.Allows(unchecked((short)word));
            Values[row.Id] = chosen ? unchecked((short)word) : row.Default;
            if (word != 0 && !chosen)
            {
                // The default may not suit this boiler, so someone must be told.
                record.Lost = true;
                record.Update(row.Id, 0);
            }
        }
    }

    /// <summary>False if the value is not allowed. The value is stored once <see cref="StoredRecord.Pending"/> has cleared.</summary>
    internal bool Set(int id, int value)
    {
        SettingInfo? row = Table.Rows[id];
        if (row == null || !row.Allows(value))
        {
            return false;
        }

        // Repeating a stored value costs no flash.
        if (Change(id, value) || Record.Words[id] != Record.SavedWords[id])
        {
            Record.RequestSave();
        }

        return true;
    }

    /// <summary>For an allowed value, from a caller that will request the save itself. False if it is the value already.</summary>
    internal bool Change(int id, int value)
    {
        if (Values[id] == value)
        {
            return false;
        }

        Values[id] = value;
        Revision++;
        Record.Words[id] = ChosenFlag | (value & 0xFFFF);
        return true;
    }
}
