namespace BoilerController;

/// <summary>Shows and changes one setting at a time.</summary>
internal sealed class SettingCommands(Settings settings, ConsoleReply reply, Cells cells, SettingReader reader, ServicePin pin)
{
    private int _first;
    private int _end;
    private string _name = "";

    internal void Describe(CommandTable table)
    {
        table.Add("get", "[NAME]", "Show all settings, a group such as fuel, or one", Get);
        table.Add("set", "NAME VALUE", "Change a setting and store it", arguments => reader.Read(arguments[0], arguments[1], Change));
        table.Add("default", "NAME", "Put a setting back to its default", Restore);
    }

    private static string UnitOf(SettingInfo row, int value) => row.Unit.Length == 0 || (value == 0 && row.ZeroName != null) ? "" : " " + row.Unit;

    private void Get(string[] arguments)
    {
        _name = arguments.Length == 0 ? "" : arguments[0];
        string group = _name.Length == 0 ? "" : _name.TrimEnd('.') + ".";
        _first = reader.Names.First(group);
        _end = reader.Names.End(group);
        if (_first < _end)
        {
            reply.Then(List, 3);
        }
        else
        {
            reply.Then(Show);
        }
    }

    private void List(int index)
    {
        if (_first + index == _end)
        {
            reply.Ok();
            return;
        }

        SettingInfo row = settings.Table.Rows[reader.Names.Ids[_first + index]]!;
        int value = settings.Values[row.Id];
        reply.Line(cells.Left(row.Name + " ", 24) + cells.Setting(row, value) + UnitOf(row, value) + (value == row.Default ? "" : " (changed)"));
    }

    private void Show(int index)
    {
        if (index == 0 && !reader.Find(_name))
        {
            return;
        }

        SettingInfo row = reader.Row;
        if (index == 0)
        {
            reply.Line(cells.Setting(row, settings.Values[row.Id]) + UnitOf(row, settings.Values[row.Id]));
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
