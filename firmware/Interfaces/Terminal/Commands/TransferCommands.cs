using System;

namespace BoilerController;

/// <summary>
/// Export and import of the settings that differ from their defaults. An import gathers in a draft, which takes the
/// place of the settings in one step, and only if the count and checksum on its last line agree with what arrived.
/// </summary>
internal sealed class TransferCommands
{
    // A prime above 65,536, so that any one wrong value changes the sum.
    private const int ChecksumModulus = 99_991;
    private const int NamesPerSlice = 5;

    private readonly Settings _settings;
    private readonly ConsoleReply _reply;
    private readonly Cells _cells;
    private readonly SettingReader _reader;
    private readonly ServicePin _pin;
    private readonly Settings _draft;
    private readonly int[] _defaults = new int[SettingTable.Capacity];
    private bool _importing;
    private int _importCount;
    private int _importSum;
    private int _exportCount;
    private int _exportSum;
    private int _place;

    internal TransferCommands(Settings settings, ConsoleReply reply, Cells cells, SettingReader reader, ServicePin pin)
    {
        _settings = settings;
        _reply = reply;
        _cells = cells;
        _reader = reader;
        _pin = pin;
        _draft = new Settings(settings.Table);
        Array.Copy(_draft.Values, _defaults, SettingTable.Capacity);
    }

    internal void Describe(CommandTable table)
    {
        table.Add("export", "", "Print the changed settings, ready to paste back", Export);
        table.Add("import", "", "Begin to take lines of NAME VALUE", Import);
        table.Add("end", "COUNT [CHECKSUM]", "Apply all of the import, or none of it", End);
    }

    /// <summary>Answers a line that begins with a setting's name.</summary>
    internal void Take(string[] words)
    {
        if (!_reply.Refused(!_importing ? "no import has begun; use get NAME or set NAME VALUE" : words.Length != 2 ? "a line of an import is NAME VALUE" : null))
        {
            _reader.Read(words[0], words[1], Stage);
        }
    }

    private static int Sum(int sum, int id, int value) => ((sum * 131) + (id << 16) + (value & 0xFFFF)) % ChecksumModulus;

    private void Export(string[] arguments)
    {
        _place = _exportCount = _exportSum = 0;
        _reply.Line("import");
        _reply.Then(ExportLine, 3);
    }

    private void ExportLine(int index)
    {
        int[] ids = _reader.Names.Ids;
        int count = _reader.Names.Count;
        int[] values = _settings.Values;
        int place = _place;
        if (place == count)
        {
            _reply.Then(ExportEnd);
            return;
        }

        // A slice either passes over a few settings or prints one.
        while (place < count && place < _place + NamesPerSlice && values[ids[place]] == _defaults[ids[place]])
        {
            place++;
        }

        bool passed = place > _place;
        _place = passed ? place : place + 1;

        // Whether the boiler is switched on is not carried along: an import must not light a fire.
        if (!passed && ids[place] != OwnerSetting.Enabled)
        {
            SettingInfo row = _settings.Table.Rows[ids[place]]!;
            _exportCount++;
            _exportSum = Sum(_exportSum, row.Id, values[row.Id]);
            _reply.Line(row.Name + " ", _cells.Setting(row, values[row.Id]));
        }
    }

    private void ExportEnd(int index)
    {
        _reply.Line("end " + _cells.Number(_exportCount) + " " + _cells.Number(_exportSum));
        _reply.Ok();
    }

    private void Import(string[] arguments)
    {
        Array.Copy(_defaults, _draft.Values, SettingTable.Capacity);
        Array.Clear(_draft.Record.Words, 0, SettingTable.Capacity);
        _importCount = _importSum = 0;
        _importing = true;
        _reply.Ok();
    }

    private void Stage(int index)
    {
        int id = _reader.Row.Id;
        if (!_reply.Refused(id == OwnerSetting.Enabled ? "an import does not switch the boiler; use set" : null))
        {
            _draft.Change(id, _reader.Value);
            _importCount++;
            _importSum = Sum(_importSum, id, _reader.Value);
            _reply.Ok();
        }
    }

    private void End(string[] arguments)
    {
        string? refusal = !_importing ? "no import has begun"
            : arguments[0] != _cells.Number(_importCount) ? "the count of good lines is " + _cells.Number(_importCount)
            : arguments.Length > 1 && arguments[1] != _cells.Number(_importSum) ? "the checksum differs: a line was damaged or edited"
            : null;
        _importing = false;
        if (!Abandoned(refusal))
        {
            _reply.Then(CheckAccess, 3);
        }
    }

    private void CheckAccess(int slice)
    {
        int[] now = _settings.Values;
        int[] wanted = _draft.Values;
        int end = (slice + 1) * 16;
        for (int id = slice * 16; id < end; id++)
        {
            if (now[id] != wanted[id] && _settings.Table.Rows[id]!.Access == Access.Service)
            {
                if (!Abandoned(_pin.Admit()))
                {
                    _reply.Then(Apply);
                }

                return;
            }
        }

        if (end == SettingTable.Capacity)
        {
            _reply.Then(Apply);
        }
    }

    // Copied whole: set one by one, they would span ticks, and the burner and the store would see half an import.
    private void Apply(int index)
    {
        _draft.Change(OwnerSetting.Enabled, _settings.Values[OwnerSetting.Enabled]);
        if (!Abandoned(SettingRules.Conflict(_settings.Values, _draft.Values)))
        {
            Array.Copy(_draft.Values, _settings.Values, SettingTable.Capacity);
            Array.Copy(_draft.Record.Words, _settings.Record.Words, SettingTable.Capacity);
            _settings.Revision++;
            _settings.Record.RequestSave();
            _reply.WhenStored(_settings.Record);
        }
    }

    private bool Abandoned(string? refusal) => _reply.Refused(refusal == null ? null : "nothing changed: " + refusal);
}
