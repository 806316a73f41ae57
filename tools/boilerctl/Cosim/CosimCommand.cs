using System.CommandLine;
using BoilerController.Simulation;

namespace BoilerController.Cli.Cosim;

internal sealed class CosimCommand : ISubcommand
{
    private const string Help = """
        Run the controller against your own boiler model or test rig: one JSON object per line in, one out.

        In: dt_ms (default 1000); flue_c, water_c, return_c, air_c, feeder_c, o2_wet_pct, co_ppm, fan_rpm (a number or null); demand, limiter_ok, door_closed; console. docs/cosim.md has the rest.

        Example: echo '{"dt_ms":5000,"water_c":40,"demand":true}' | boilerctl cosim --state flash.bin
        """;

    private readonly Option<string> _state = new("--state") { Description = "The controller's flash. Starting again on the same file is a power cut", HelpName = "FILE" };
    private readonly Option<string[]> _set = SetOption.Create();
    private readonly Option<long?> _uptime = NumberOption.Whole("--uptime-ms", "The clock at the start; it wraps at 2^32. Default: 0", 0, long.MaxValue);

    public Command Create(Terminal terminal)
    {
        Command command = new("cosim", Help) { _state, _set, _uptime };
        command.SetAction(options => Run(terminal, options));
        return command;
    }

    /// <summary>Stores the settings before the first line is read, since there may never be one.</summary>
    private static void Store(Controller controller, List<(SettingInfo Row, int Value)> settings)
    {
        settings.ForEach(setting => controller.Settings.Set(setting.Row.Id, setting.Value));
        while (settings.Count > 0 && !controller.Store.IsIdle)
        {
            controller.Store.Step();
        }

        if (controller.Settings.Record.Failed)
        {
            throw new BadInputException("--set cannot be stored: the file of --state cannot be written.");
        }
    }

    private void Run(Terminal terminal, ParseResult options)
    {
        SettingTable table = new();
        List<(SettingInfo Row, int Value)> settings = [.. SetOption.Parse(table, options.GetValue(_set))];
        IStorage storage = options.GetValue(_state) is string path ? new StateFile(_state.Name, path) : MemoryStorage.Formatted();
        Controller controller = new(storage, table);
        Store(controller, settings);

        Lockstep lockstep = new(controller, (uint)(options.GetValue(_uptime) ?? 0));
        using ReplyWriter replies = new(terminal.Out);
        while (terminal.In.ReadLine() is string line)
        {
            try
            {
                lockstep.Step(StepRequest.Parse(line));
                replies.Write(lockstep);
            }
            catch (BadInputException refusal)
            {
                replies.WriteError(refusal.Message);
            }
        }
    }
}
