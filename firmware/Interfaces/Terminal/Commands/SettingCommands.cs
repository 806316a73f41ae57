namespace BoilerController;

/// <summary>Shows and changes one setting at a time.</summary>
internal sealed class SettingCommands(Settings settings, ConsoleReply reply, Cells cells, SettingReader reader, ServicePin pin)
{
    private readonly SettingInfo?[] _rows = settings.Table.Rows;
    private readonly int[] _values = settings.Values;
    private readonly int[] _ids = reader.Names.Ids;
    private int _first;
    private int _end;
    private string _name = "";
    private SettingInfo? _row;

    internal void Describe(CommandTable table)
    {
        table.Add("get", "[NAME]", "Show all settings, a group such as fuel, or one", Get);
        table.Add("set", "NAME VALUE", "Change a setting and store it", arguments => reader.Read(arguments[0], arguments[1], Change));
        table.Add("default", "NAME", "Put a setting back to its default", Restore);
    }

    private void Get(string[] arguments)
    {
        if (arguments.Length == 0)
        {
            _first = 0;
            _end = reader.Names.Count;
            reply.Then(List, 3);
            return;
        }

        _name = arguments[0];
        int id = reader.Names.Find(_name);
        _row = id < 0 ? null : settings.Table.Rows[id];
        reply.Then(id < 0 ? FindGroup : Show);
    }

    private void FindGroup(int index)
    {
        string group = _name.TrimEnd('.') + ".";
        if (index == 0)
        {
            _first = reader.Names.First(group);
        }
        else if ((_end = reader.Names.End(group)) > _first)
        {
            reply.Then(List, 3);
        }
        else
        {
            reader.RefuseName(_name, orGroup: true);
        }
    }

    private void List(int index)
    {
        int place = _first + index;
        if (place == _end)
        {
            reply.Ok();
            return;
        }

        int id = _ids[place];
        SettingInfo row = _rows[id]!;
        reply.Line(row.Name + " ", WithUnit(row, _values[id]));
    }

    private string WithUnit(SettingInfo row, int value)
    {
        string unit = row.Unit;
        return unit.Length == 0 || (value == 0 && row.ZeroName != null) ? cells.Setting(row, value) : cells.Number(value, row.Decimals) + " " + unit;
    }

    private void Show(int index)
    {
        SettingInfo row = _row!;
        if (index == 0)
        {
            reply.Line(WithUnit(row, _values[row.Id]));
        }
        else if (index == 1)
        {
            reply.Text("range " + row.RangeText());
        }
        else
        {
            reply.Line("; default " + cells.Setting(row, row.Default) + (row.Access == Access.Service ? "; needs the service PIN" : ""));
            reply.Line(row.Name + ": " + row.Help);
            reply.Ok();
        }
    }

    private void Restore(string[] arguments)
    {
        if (reader.Find(arguments[0]))
        {
            reader.Value = reader.Row.Default;
            reply.Then(Change);
        }
    }

    private void Change(int index)
    {
        SettingInfo row = reader.Row;
        if (reply.Refused((row.Access == Access.Service ? pin.Admit() : null) ?? SettingRules.Conflict(settings.Values, row.Id, reader.Value)))
        {
            return;
        }

        if (row.Id == BurnerSetting.AugerGPerMin && reader.Value != settings.Values[row.Id] && settings.Values[BurnerSetting.AugerWeighed] != 0)
        {
            settings.Set(BurnerSetting.AugerWeighed, 0);
            reply.Line("auger.weighed is now off");
        }

        settings.Set(row.Id, reader.Value);
        reply.WhenStored(settings.Record);
    }
}
