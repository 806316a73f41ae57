namespace BoilerController;

/// <summary>What is wrong now, what was wrong before, and the two acknowledgements.</summary>
internal sealed class FaultCommands(Controller controller, ConsoleReply reply, Cells cells)
{
    private const int CodesPerSlice = 12;

    private readonly FaultLog _log = controller.FaultLog;
    private readonly FaultInfo[] _rows = controller.Faults.Table.Rows;
    private readonly string[] _classes = ["lockout", "stop", "warning"];
    private readonly string[] _phaseCells = PhaseCells();
    private readonly string _numbers = Numbers(cells);
    private readonly string[] _causes = controller.ValueTable.Rows[BoilerValue.Cause]!.Choices!;

    // A log's total when the reply began: entries made since then push the others back.
    private int _total;
    private int _count;
    private int _place;
    private int _age;

    internal void Describe(CommandTable table)
    {
        table.Add("faults", "", "Show the active faults and what to check", Faults);
        table.Add("log", "[NUMBER]", "List the stored faults, or one with its readings", Log);
        table.Add("phases", "", "List the last phases and why each began", Phases);
        table.Add("reset", "", "Clear a lockout whose cause is gone", _ => Acknowledge(controller.Acknowledgements.Reset()));
        table.Add("pot emptied", "", "Confirm that the pot holds no unlit fuel", _ => Acknowledge(controller.Acknowledgements.PotEmptied()));
    }

    private static string[] PhaseCells()
    {
        string[] names = Names.Phases();
        for (int phase = 0; phase < names.Length; phase++)
        {
            names[phase] = "  " + Cells.Left(names[phase], 11);
        }

        return names;
    }

    private static string Numbers(Cells cells)
    {
        string numbers = "";
        for (int number = 1; number <= FaultLog.Capacity; number++)
        {
            numbers += cells.Number(number, 0, 3);
        }

        return numbers;
    }

    private void Acknowledge(string? refusal)
    {
        if (!reply.Refused(refusal))
        {
            reply.WhenStored(controller.SafetyRecord);
        }
    }

    private void Faults(string[] arguments)
    {
        _place = 1;
        _count = 0;
        reply.Then(ActiveFault, 2);
    }

    private void ActiveFault(int index)
    {
        bool[] active = controller.Faults.Active;
        int code = _place;
        int end = Fixed.Min(code + CodesPerSlice, active.Length);
        while (code < end && !active[code])
        {
            code++;
        }

        _place = code;
        if (code < end)
        {
            FaultInfo row = _rows[_place++];
            Reading? sensor = _log.SensorOf(row.Code);
            string cause = sensor == null || sensor.Valid ? "" : ": " + Names.InvalidCauses()[(int)sensor.Cause];
            reply.Line(row.Name + " (" + _classes[(int)row.Class] + ")" + cause + "\r\n  " + row.Check);
            _count++;
        }
        else if (code == active.Length)
        {
            EndList("no faults");
        }
    }

    private void EndList(string ifEmpty)
    {
        if (_count == 0)
        {
            reply.Line(ifEmpty);
        }

        reply.Ok();
    }

    private void Log(string[] arguments)
    {
        _total = _log.Total;
        _count = _log.Count;
        if (arguments.Length == 0 || _count == 0)
        {
            reply.Text(_count == 0 ? "" : "no.     ago  phase      fault\r\n");
            reply.Then(LogLine, 2);
        }
        else if (Cells.TryParse(arguments[0], 1, _count, out _place))
        {
            reply.Then(LogDetail);
        }
        else
        {
            reply.Error("the log has entries 1 to " + cells.Number(_count));
        }
    }

    private void LogLine(int place)
    {
        int age = place + _log.Total - _total;
        if (place == _count || age >= FaultLog.Capacity)
        {
            EndList("the log is empty");
            return;
        }

        // Fifty lines must go out in time, so the sensor's cause and the readings are left to the entry's own page.
        string ago = cells.Duration(_log.OperatingS - _log.OperatingSAt(age), 6);
        reply.Line(_numbers.Substring(place * 3, 3) + ago + PhaseCell(_log.PhaseAt(age)), _rows[(int)_log.FaultAt(age)].Name);
    }

    // A stored phase may be one that only a later version knows.
    private string PhaseCell(Phase phase) => (int)phase < _phaseCells.Length ? _phaseCells[(int)phase] : "  --         ";

    private void LogDetail(int index)
    {
        _age = _place - 1 + _log.Total - _total;
        if (_age >= FaultLog.Capacity)
        {
            reply.Error("a newer fault has taken that entry's place");
        }
        else if (index == 0)
        {
            string cause = _log.TryGetCause(_age, out InvalidCause stored) ? ": " + Names.InvalidCauses()[(int)stored] : "";
            string ago = cells.Duration(_log.OperatingS - _log.OperatingSAt(_age));
            reply.Line(_rows[(int)_log.FaultAt(_age)].Name + cause + ", " + ago, " ago in " + PhaseCell(_log.PhaseAt(_age)).Trim());
        }
        else if (index <= _log.ValueIds.Length)
        {
            ValueInfo row = controller.ValueTable.Rows[_log.ValueIds[index - 1]]!;
            reply.Line("  " + Cells.Left(row.Name, 12) + (_log.TryGetReading(_age, index - 1, out int value) ? cells.Number(value, row.Decimals, 8) : "      --"));
        }
        else
        {
            reply.Ok();
        }
    }

    private void Phases(string[] arguments)
    {
        _total = controller.Burner.Phases.Total;
        _count = controller.Burner.Phases.Count;
        reply.Line("     ago  phase      cause");
        reply.Then(PhaseLine, 2);
    }

    private void PhaseLine(int place)
    {
        PhaseLog phases = controller.Burner.Phases;
        int age = place + phases.Total - _total;
        if (place == _count || age >= PhaseLog.Capacity)
        {
            reply.Ok();
            return;
        }

        string ago = cells.Duration(_log.OperatingS - phases.OperatingSAt(age), 6);
        reply.Line(ago + PhaseCell(phases.PhaseAt(age)), _causes[(int)phases.CauseAt(age)]);
    }
}
