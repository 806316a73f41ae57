using System;

namespace BoilerController;

/// <summary>Streams live values as CSV that boilerctl replay reads as it is.</summary>
internal sealed class CsvCommand(Controller controller, ConsoleReply reply, Cells cells, Inbox inbox)
{
    private const int EveryMaxS = 3600;

    private readonly ValueInfo?[] _rows = controller.ValueTable.Rows;

    // Few enough for a row a second. CO is the cell's own reading, so that replay never takes an estimate for a measurement.
    private readonly int[] _ids =
    [
        BoilerValue.Phase, BoilerValue.WaterDeciC, BoilerValue.ReturnDeciC, BoilerValue.FlueDeciC, BoilerValue.AirDeciC,
        BoilerValue.FeederDeciC, BoilerValue.O2DryCentiPct, BoilerValue.O2TargetCentiPct, BoilerValue.CoCellPpm,
        BoilerValue.OutputDeciPct, BoilerValue.BurnRateGPerH, BoilerValue.FanDeciPct, BoilerValue.FanRpm,
        CombustionValue.StackLossCentiPct, CombustionValue.CoLossCentiPct, CombustionValue.EfficiencyCentiPct, BoilerValue.FaultCode,
    ];

    // A row takes several ticks to print, but shows one instant.
    private readonly int[] _values = new int[CombustionValue.First + CombustionValue.Count];
    private readonly Quality[] _qualities = new Quality[CombustionValue.First + CombustionValue.Count];
    private string _estimates = "";
    private int _everyS;
    private long _startMs;
    private long _dueMs;

    internal void Describe(CommandTable table) => table.Add("csv", "[SECONDS]", "Stream a log for replay until a key is pressed", Begin);

    private void Begin(string[] arguments)
    {
        _everyS = 1;
        if (arguments.Length > 0 && !Cells.TryParse(arguments[0], 1, EveryMaxS, out _everyS))
        {
            reply.Error("rows come every 1 to 3600 s");
            return;
        }

        reply.Text("time_s");
        reply.Then(Header, 10);
    }

    private void Header(int column)
    {
        if (column < _ids.Length)
        {
            reply.Text("," + _rows[_ids[column]]!.Name);
            return;
        }

        reply.Line(",estimates");
        _startMs = _dueMs = -1;
        reply.Then(AwaitRow);
    }

    private void AwaitRow(int index)
    {
        if (inbox.TakeKey())
        {
            reply.Ok();
            return;
        }

        long nowMs = reply.NowMs;
        if (nowMs < _dueMs)
        {
            reply.Wait();
            return;
        }

        // Rows that a full transmit buffer has held up are left out, not made up for.
        _startMs = _startMs < 0 ? nowMs : _startMs;
        long timeS = (nowMs - _startMs) / 1000;
        _dueMs = _startMs + (((timeS / _everyS) + 1) * _everyS * 1000);
        Array.Copy(controller.Status.Values, _values, _values.Length);
        Array.Copy(controller.Status.Qualities, _qualities, _qualities.Length);
        _estimates = "";
        reply.Text(cells.Number(timeS));
        reply.Then(Field, 3);
    }

    private void Field(int column)
    {
        if (column == _ids.Length)
        {
            reply.Line("," + _estimates.Trim());
            reply.Then(AwaitRow);
            return;
        }

        int id = _ids[column];
        ValueInfo row = _rows[id]!;
        reply.Text(_qualities[id] == Quality.Absent ? "," : "," + (row.Choices != null ? row.Choices[_values[id]] : cells.Number(_values[id], row.Decimals)));
        if (_qualities[id] == Quality.Estimate)
        {
            _estimates = _estimates + " " + row.Name;
        }
    }
}
