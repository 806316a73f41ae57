using System.Globalization;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace BoilerController.Cli.Calc;

/// <summary>A calculation's figures, each with its working for the reader and its key for JSON.</summary>
internal sealed class Report
{
    private const int JsonDecimals = 4;

    private readonly List<(string Label, string Result, string Working, bool Heading)> _lines = [];
    private readonly List<string> _warnings = [];
    private readonly JsonObject _json = [];

    internal void Heading(string text) => _lines.Add((text, "", "", true));

    /// <summary>Returns the value, so that the next figure can be worked from it.</summary>
    internal double Figure(string key, string label, double value, int decimals, string unit, string working)
    {
        _json[key] = Math.Round(value, JsonDecimals);
        Line(label, $"{value.ToString("F" + decimals, CultureInfo.InvariantCulture)} {unit}", working);
        return value;
    }

    internal void Line(string label, string result, string working) => _lines.Add((label, result, working, false));

    /// <summary>For JSON alone.</summary>
    internal void Key(string key, JsonNode? value) => _json[key] = value;

    internal void Warn(string warning) => _warnings.Add(warning);

    internal void Print(Terminal terminal, bool json)
    {
        _warnings.ForEach(warning => terminal.Error.WriteLine("boilerctl: warning: " + Terminal.Printable(warning)));
        if (json)
        {
            _json["warnings"] = new JsonArray([.. _warnings.Select(warning => JsonValue.Create(warning))]);
            terminal.WriteJson(_json);
            return;
        }

        Grid grid = new Grid().AddColumn(new GridColumn().NoWrap()).AddColumn(new GridColumn().NoWrap()).AddColumn();
        foreach ((string label, string result, string working, bool heading) in _lines)
        {
            if (heading && grid.Rows.Count > 0)
            {
                grid.AddEmptyRow();
            }

            grid.AddRow(
                heading ? new Text(label, new Style(decoration: Decoration.Bold)) : new Text("  " + label),
                new Text(result),
                new Text(working, new Style(decoration: Decoration.Dim)));
        }

        terminal.Rich().Write(grid);
    }
}
