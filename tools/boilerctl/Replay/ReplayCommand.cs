using System.CommandLine;
using System.Diagnostics;
using BoilerController.Cli.Plotting;

namespace BoilerController.Cli.Replay;

/// <summary>boilerctl replay: a log from any boiler or analyser, through the core's maths.</summary>
internal sealed class ReplayCommand : ISubcommand
{
    private const string Description = """
        Work out the losses and efficiency in a log from any boiler or flue gas analyser. Columns with usual names are found by themselves.

        Example: boilerctl replay boiler.csv --report boiler.html
        Example: boilerctl replay boiler.csv --o2 Lambda1 --o2-basis wet --flue T3 --air 18
        """;

    private static readonly Dictionary<string, Unit> TimeUnits = new()
    {
        ["ms"] = Unit.Millisecond,
        ["s"] = Unit.Second,
        ["min"] = Unit.Minute,
        ["h"] = Unit.Hour,
        ["d"] = Unit.Day,
    };

    private readonly Argument<string> _file = new("FILE") { Description = "The log: text with commas, semicolons or tabs; - for standard input" };
    private readonly Dictionary<Role, Option<string>> _columns = new()
    {
        [Role.O2] = ColumnOption("--o2", "O2 in %. A COLUMN is a name, or a number from 1"),
        [Role.Flue] = ColumnOption("--flue", "Flue gas temperature"),
        [Role.Air] = new("--air") { Description = "Combustion air temperature: a column's name or #number, or a fixed value", HelpName = "COLUMN|DEGC" },
        [Role.Co] = ColumnOption("--co", "CO, in ppm unless the log gives a unit; 'none' to estimate it from O2"),
        [Role.Time] = ColumnOption("--time", "Time stamps or elapsed time"),
        [Role.Date] = ColumnOption("--date", "The date, if it has a column of its own"),
        [Role.Water] = ColumnOption("--water", "Boiler water temperature, for advice on fouling"),
        [Role.FuelRate] = ColumnOption("--fuel-rate", "Fuel burnt in kg/h, for the accounts"),
        [Role.Heat] = ColumnOption("--heat", "Heat output in kW, for the accounts"),
        [Role.Load] = ColumnOption("--load", "Output in % of the rated one, for the accounts"),
    };

    private readonly Option<string> _basis = Choice("--o2-basis", "Dry unless the column's name says wet. A lambda probe in the flue reads wet", ["dry", "wet"]);
    private readonly Option<string> _timeUnit = Choice("--time-unit", "The unit of a time that is a plain number", [.. TimeUnits.Keys]);
    private readonly Option<string> _decimal = Choice("--decimal", "The decimal mark, where the log leaves it in doubt", ["point", "comma"]);
    private readonly Option<double?> _interval = NumberOption.Real("--interval", "Seconds between rows, in place of a time column", 0.001, Clock.DayS);
    private readonly Option<double?> _gap = NumberOption.Real("--max-gap", "Seconds between rows above which the time is not counted", 0.001, 7 * Clock.DayS);
    private readonly Option<string> _encoding = new("--encoding") { Description = "Such as windows-1250, if names come out garbled", HelpName = "NAME" };
    private readonly Option<string[]> _set = SetOption.Create();
    private readonly Option<string> _plot = new("--plot") { Description = "Write charts to a .png or .svg file", HelpName = "FILE" };
    private readonly Option<string> _report = new("--report") { Description = "Write a self-contained .html page", HelpName = "FILE" };
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object" };

    public Command Create(Terminal terminal)
    {
        Command command = new("replay", Description) { _file };
        foreach (Option option in (Option[])[.. _columns.Values, _basis, _timeUnit, _interval, _gap, _decimal, _encoding, _set, _plot, _report, _json])
        {
            command.Options.Add(option);
        }

        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private static Option<string> ColumnOption(string name, string description) => new(name) { Description = description, HelpName = "COLUMN" };

    private static Option<string> Choice(string name, string description, string[] choices) => new(name)
    {
        Description = description,
        HelpName = string.Join('|', choices),
        CustomParser = result =>
        {
            string choice = result.Tokens[0].Value.ToLowerInvariant();
            if (!choices.Contains(choice))
            {
                result.AddError($"{name} must be one of {string.Join(", ", choices)}, not '{result.Tokens[0].Value}'.");
            }

            return choice;
        },
    };

    /// <summary>The ending is insisted on, so that a slip of the hand cannot replace another log.</summary>
    private static PendingFile? Output(ParseResult parsed, Option<string> option, string logPath, params string[] endings)
    {
        if (parsed.GetValue(option) is not { } path)
        {
            return null;
        }

        string target = PendingFile.Resolve(option.Name, path);
        string? flaw = File.Exists(logPath) && target.Equals(PendingFile.Resolve("FILE", logPath), StringComparison.OrdinalIgnoreCase) ? "is the log itself"
            : PendingFile.IsDevice(target) || endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) ? null
            : $"must end in {string.Join(" or ", endings)}";
        return flaw == null ? new PendingFile(option.Name, path) : throw new BadInputException($"{option.Name}: '{path}' {flaw}.");
    }

    /// <summary>On standard error, and only on a screen and once the wait can be felt.</summary>
    private static Findings WithProgress(ReplayRequest request, Terminal terminal)
    {
        Stopwatch watch = Stopwatch.StartNew();
        string shown = "";
        try
        {
            return Findings.Of(request, share =>
            {
                string line = $"Reading {share * 100:0} %";
                if (terminal.ErrorIsScreen && watch.ElapsedMilliseconds > 300 && line != shown)
                {
                    terminal.Error.Write("\r" + (shown = line));
                }
            });
        }
        finally
        {
            terminal.Error.Write(shown.Length == 0 ? "" : $"\r{new string(' ', shown.Length)}\r");
        }
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        ReplayRequest request = Request(parsed);
        using PendingFile? plot = Output(parsed, _plot, request.Path, ".png", ".svg");
        using PendingFile? report = Output(parsed, _report, request.Path, ".html", ".htm");
        Findings findings = WithProgress(request, terminal);
        plot?.Stream.Write(findings.Course.Picture(parsed.GetValue(_plot)!));
        report?.Stream.Write(ReplayReport.Page(findings));
        plot?.Commit();
        report?.Commit();
        if (parsed.GetValue(_json))
        {
            terminal.WriteJson(ReplayJson.Of(findings));
        }
        else
        {
            ReplayText.Write(findings, terminal.Rich());
        }
    }

    private ReplayRequest Request(ParseResult parsed)
    {
        Dictionary<Role, string> columns = _columns.Where(pair => parsed.GetValue(pair.Value) != null).ToDictionary(pair => pair.Key, pair => parsed.GetValue(pair.Value)!);
        if (columns.ContainsKey(Role.Time) && parsed.GetValue(_interval) != null)
        {
            throw new BadInputException("give either --time or --interval, not both.");
        }

        double? airC = null;
        if (columns.TryGetValue(Role.Air, out string? air) && NumberText.IsNumber(air))
        {
            Quantity range = Quantity.All[(int)Role.Air];
            airC = range.Read(NumberText.Parse(air), NumberText.UnitOf(air)) is not double.NaN and double value ? value
                : throw new BadInputException($"--air must be a column, or a temperature from {range.Min} to {range.Max} degC, not '{air}'.");
            columns.Remove(Role.Air);
        }

        return new ReplayRequest(parsed.GetRequiredValue(_file))
        {
            Settings = SetOption.Parse(new SettingTable(), parsed.GetValue(_set)).GroupBy(set => set.Row.Id).ToDictionary(sets => sets.Key, sets => sets.Last().Value),
            Columns = columns,
            AirC = airC,
            O2IsWet = parsed.GetValue(_basis) is { } basis ? basis == "wet" : null,
            IntervalS = parsed.GetValue(_interval),
            GapS = parsed.GetValue(_gap),
            TimeUnit = parsed.GetValue(_timeUnit) is { } unit ? TimeUnits[unit] : null,
            DecimalMark = parsed.GetValue(_decimal) is { } mark ? (mark == "point" ? '.' : ',') : null,
            Encoding = parsed.GetValue(_encoding),
        };
    }
}
