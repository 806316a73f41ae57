using System.CommandLine;
using System.Text.Json.Nodes;
using BoilerController.Cli.Plotting;
using BoilerController.Simulation;

namespace BoilerController.Cli.Sim;

internal sealed class SimCommand : ISubcommand
{
    private const double HoursMax = 366 * 24;

    private readonly Option<string> _scenario = new("--scenario") { Description = $"What happens; see --list. Default: {ScenarioCatalogue.DefaultName}", HelpName = "NAME" };
    private readonly Option<bool> _list = new("--list") { Description = "List the scenarios" };
    private readonly Option<double?> _hours = NumberOption.Real("--hours", "Simulated time, up to a year. Default: the scenario's", 0.001, HoursMax);
    private readonly Option<long?> _seed = NumberOption.Whole("--seed", "Picks the noise; the same seed gives the same run. Default: 1", 0, int.MaxValue);
    private readonly Option<string[]> _set = SetOption.Create();
    private readonly Option<bool> _direct = new("--direct") { Description = "Leave out the drivers and chip models, which is faster" };
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object" };
    private readonly Option<string> _csv = new("--csv") { Description = "Write the live values and the boiler's truth as CSV", HelpName = "FILE" };
    private readonly Option<long?> _csvEvery = NumberOption.Whole("--csv-every", "Seconds from one CSV row to the next. Default: 1", 1, 86_400);
    private readonly Option<string> _plot = new("--plot") { Description = "Draw the run as a picture, .png or .svg", HelpName = "FILE" };

    public Command Create(Terminal terminal)
    {
        Command command = new("sim", "Run the controller against a simulated boiler.\n\nExample: boilerctl sim --scenario load-step --set water.setpoint=70 --plot burn.png")
        {
            _scenario, _list, _hours, _seed, _set, _direct, _json, _csv, _csvEvery, _plot,
        };
        command.SetAction(options =>
        {
            if (options.GetValue(_list))
            {
                List(terminal, options.GetValue(_json));
            }
            else
            {
                Simulate(terminal, options);
            }
        });
        return command;
    }

    private static void List(Terminal terminal, bool json)
    {
        if (json)
        {
            terminal.WriteJson(new() { ["scenarios"] = new JsonArray([.. ScenarioCatalogue.All.Select(Describe)]) });
            return;
        }

        int width = ScenarioCatalogue.All.Max(scenario => scenario.Name.Length);
        foreach (IScenarioGroup group in ScenarioCatalogue.Groups)
        {
            terminal.Out.WriteLine(group.Title);
            foreach (Scenario scenario in group.Scenarios)
            {
                terminal.Out.WriteLine($"  {scenario.Name.PadRight(width)} {scenario.Hours,4} h  {scenario.Description}");
            }
        }

        static JsonNode Describe(Scenario scenario) => new JsonObject { ["name"] = scenario.Name, ["hours"] = scenario.Hours, ["description"] = scenario.Description };
    }

    private static void Run(Rig rig, double hours, Terminal terminal)
    {
        bool showsProgress = terminal.ErrorIsScreen && hours > 48;
        long endS = (long)Math.Round(hours * 3600);
        for (int pct = 1; pct <= 100; pct++)
        {
            rig.Run(TimeSpan.FromSeconds(endS * pct / 100) - rig.Elapsed);
            if (showsProgress)
            {
                terminal.Error.Write(pct < 100 ? $"\r{pct} %" : "\r    \r");
            }
        }
    }

    private Scenario Choose(ParseResult options)
    {
        string name = options.GetValue(_scenario) ?? ScenarioCatalogue.DefaultName;
        Scenario scenario = ScenarioCatalogue.Find(name)
            ?? throw new BadInputException($"There is no scenario '{name}'; there are {string.Join(", ", ScenarioCatalogue.All.Select(known => known.Name))}.");
        return scenario with
        {
            Hours = options.GetValue(_hours) ?? scenario.Hours,
            Settings = [.. scenario.Settings, .. SetOption.Parse(new SettingTable(), options.GetValue(_set)).Select(set => (set.Row.Name, set.Row.Format(set.Value)))],
        };
    }

    private void Simulate(Terminal terminal, ParseResult options)
    {
        Scenario scenario = Choose(options);
        string? csvPath = options.GetValue(_csv);
        string? plotPath = options.GetValue(_plot);
        if (plotPath != null)
        {
            TimeChart.CheckName(_plot.Name, plotPath);
            if (csvPath != null && PendingFile.Resolve(_csv.Name, csvPath) == PendingFile.Resolve(_plot.Name, plotPath))
            {
                throw new BadInputException($"--csv and --plot both name '{plotPath}'.");
            }
        }

        using PendingFile? csvFile = csvPath == null ? null : new(_csv.Name, csvPath);
        using PendingFile? plotFile = plotPath == null ? null : new(_plot.Name, plotPath);
        int seed = (int)(options.GetValue(_seed) ?? 1);
        Rig rig = scenario.Start(seed, options.GetValue(_direct) ? new DirectWiring() : new ChipWiring());
        SimRecord record = new(scenario, seed, rig);
        SimChart? chart = plotFile == null ? null : new(record);
        using (SimCsv? csv = csvFile == null ? null : new(rig, csvFile.Stream, options.GetValue(_csvEvery) ?? 1))
        {
            Run(rig, scenario.Hours, terminal);
        }

        if (plotFile != null)
        {
            chart!.Build().Write(plotFile.Stream, plotPath!);
            plotFile.Commit();
        }

        csvFile?.Commit();
        if (options.GetValue(_json))
        {
            terminal.WriteJson(SimJson.Of(record));
        }
        else
        {
            new SimAccount(record, terminal.Rich()).Write();
        }
    }
}
