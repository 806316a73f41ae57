namespace BoilerController;

/// <summary>The live values: on one screen, on a screen that is redrawn, and as a whole list.</summary>
internal sealed class StatusCommands(Controller controller, ConsoleReply reply, Cells cells, Inbox inbox)
{
    private const int Columns = 3;
    private const int UnitWidth = 7;
    private const int RedrawMs = 2000;

    private readonly Status _status = controller.Status;
    private readonly ValueInfo?[] _rows = controller.ValueTable.Rows;
    private readonly byte[] _inUse = InUse(controller.ValueTable.Rows);
    private readonly int[] _ids =
    [
        BoilerValue.WaterDeciC, BoilerValue.O2DryCentiPct, BoilerValue.OutputDeciPct,
        BoilerValue.SetpointDeciC, BoilerValue.O2TargetCentiPct, CombustionValue.HeatDeciKw,
        BoilerValue.ReturnDeciC, CombustionValue.LambdaCenti, BoilerValue.BurnRateGPerH,
        BoilerValue.FlueDeciC, CombustionValue.CoMgAt10, BoilerValue.AugerDeciPct,
        BoilerValue.AirDeciC, CombustionValue.StackLossCentiPct, BoilerValue.FanDeciPct,
        BoilerValue.FeederDeciC, CombustionValue.CoLossCentiPct, BoilerValue.FanRpm,
        CombustionValue.DewPointDeciC, CombustionValue.UnburntLossCentiPct, BoilerValue.Igniter,
        BoilerValue.Demand, CombustionValue.SurfaceLossCentiPct, BoilerValue.Pump,
        BoilerValue.Flame, CombustionValue.EfficiencyCentiPct, AccountValue.HopperPct,
        HeatingValue.BufferTopDeciC, HeatingValue.BufferBottomDeciC, HeatingValue.BufferCharging,
        HeatingValue.TankDeciC, HeatingValue.TankPump, HeatingValue.HeatingPump,
        HeatingValue.OutdoorDeciC, HeatingValue.OutdoorMeanDeciC, HeatingValue.Summer,
    ];

    // The settings that switch the last rows on.
    private readonly int[] _parts = [HeatingSetting.Buffer, HeatingSetting.Tank, HeatingSetting.Weather];

    private readonly string[] _labels =
    [
        "water     ", "O2, dry     ", "output    ",
        "setpoint  ", "O2 target   ", "heat      ",
        "return    ", "lambda      ", "burn rate ",
        "flue gas  ", "CO at 10 %  ", "auger     ",
        "air       ", "stack loss  ", "fan       ",
        "feeder    ", "CO loss     ", "fan speed ",
        "dew point ", "unburnt loss", "igniter   ",
        "demand    ", "surface loss", "pump      ",
        "flame     ", "efficiency  ", "hopper    ",
        "buffer top", "bottom      ", "charging  ",
        "hot water ", "tank pump   ", "house pump",
        "outdoor   ", "outdoor mean", "summer    ",
    ];

    private bool _watching;
    private string _lineEnd = "";
    private long _redrawAtMs;

    internal void Describe(CommandTable table)
    {
        table.Add("status", "", "Show what the boiler is doing, on one screen", _ => Begin(false));
        table.Add("watch", "", "Redraw the status until a key is pressed", _ => Begin(true));
        table.Add("values", "", "List every live value by its name", _ => reply.Then(ValueLine, 3));
    }

    private void Begin(bool watching)
    {
        _watching = watching;
        bool redrawn = watching && reply.Interactive;
        _lineEnd = redrawn ? "\u001b[K\r\n" : "\r\n";
        if (redrawn)
        {
            reply.Text("\u001b[H\u001b[2J");
        }

        Heading();
    }

    private void Heading()
    {
        _redrawAtMs = reply.NowMs + RedrawMs;
        reply.Text("phase " + Word(BoilerValue.Phase) + " for " + cells.Duration(_status.Values[BoilerValue.PhaseS]) + " (" + Word(BoilerValue.Cause) + ")" + _lineEnd);
        reply.Then(Row);
    }

    private string Word(int id) => _rows[id]!.Choices![_status.Values[id]];

    private void Row(int row)
    {
        int part = row - ((_ids.Length / Columns) - _parts.Length);
        if (part < 0 || controller.Settings.Values[_parts[part]] != 0)
        {
            int first = row * Columns;
            reply.Text(Cell(first, UnitWidth) + Cell(first + 1, UnitWidth) + Cell(first + 2, 0) + _lineEnd);
        }

        if (part == _parts.Length - 1)
        {
            reply.Then(Footing);
        }
    }

    private string Cell(int index, int unitWidth)
    {
        ValueInfo row = _rows[_ids[index]]!;
        return _labels[index] + cells.Value(row, _status, 8) + " " + Cells.Left(row.Unit, unitWidth);
    }

    private void Footing(int index)
    {
        ActiveFaults faults = controller.Faults;
        int others = faults.Counts[0] + faults.Counts[1] + faults.Counts[2] - 1;
        reply.Text("faults: " + faults.Table.Rows[(int)faults.Gravest].Name + (others > 0 ? " and " + cells.Number(others) + " more" : ""));
        reply.Text("; feed veto: " + Word(BoilerValue.Veto) + _lineEnd + "~ estimate, -- no value" + _lineEnd);
        if (_watching)
        {
            reply.Line("Any key ends this.");
            reply.Then(AwaitRedraw);
        }
        else
        {
            reply.Ok();
        }
    }

    private void AwaitRedraw(int index)
    {
        if (inbox.TakeKey())
        {
            reply.Ok();
        }
        else if (reply.NowMs < _redrawAtMs)
        {
            reply.Wait();
        }
        else
        {
            reply.Text(reply.Interactive ? "\u001b[H" : "\r\n");
            Heading();
        }
    }

    private static byte[] InUse(ValueInfo?[] rows)
    {
        byte[] found = new byte[rows.Length];
        int count = 0;
        for (int id = 0; id < rows.Length; id++)
        {
            if (rows[id] != null)
            {
                found[count++] = (byte)id;
            }
        }

        byte[] inUse = new byte[count];
        System.Array.Copy(found, inUse, count);
        return inUse;
    }

    private void ValueLine(int index)
    {
        if (index == _inUse.Length)
        {
            reply.Ok();
            return;
        }

        ValueInfo row = _rows[_inUse[index]]!;
        reply.Line(row.Name + " ", cells.Value(row, _status, 0));
    }
}
