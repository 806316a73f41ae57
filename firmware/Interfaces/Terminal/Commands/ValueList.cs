namespace BoilerController;

/// <summary>Prints live values, or means of them, a line each with what they are.</summary>
internal sealed class ValueList(ValueTable table, ConsoleReply reply, Cells cells)
{
    private int[] _ids = new int[0];
    private Status? _status;
    private ConsoleReply.Slice? _next;

    /// <summary>A line in the same columns, for what is not in the table.</summary>
    internal void Line(string label, string value, string unit) => reply.Line(Cells.Left(label, 52) + value + (unit.Length == 0 ? "" : " " + unit));

    internal void Print(int[] ids, Status status, ConsoleReply.Slice next)
    {
        _ids = ids;
        _status = status;
        _next = next;
        reply.Then(ValueLine);
    }

    private void ValueLine(int index)
    {
        if (index == _ids.Length)
        {
            reply.Then(_next!);
            return;
        }

        ValueInfo row = table.Rows[_ids[index]]!;
        Line(row.Help, cells.Value(row, _status!, 10), row.Unit);
    }
}
