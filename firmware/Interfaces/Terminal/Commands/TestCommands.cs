namespace BoilerController;

/// <summary>Runs an output by hand. The reply comes at once; the test goes on, and ends by itself.</summary>
internal sealed class TestCommands(OutputTest test, ConsoleReply reply, Cells cells, ServicePin pin)
{
    private const int UsualS = 10;
    private const int UsualFanPct = 50;

    // By TestedOutput. The probe has a command of its own.
    private readonly string[] _names = ["none", "fan", "pump", "auger", "igniter", "probe", "heating-pump", "tank-pump", "mixer-open", "mixer-close", "grate"];
    private string[] _arguments = new string[0];
    private TestedOutput _output;
    private int _seconds;
    private int _fanPct;

    internal void Describe(CommandTable table)
    {
        table.Add("test", "[OUTPUT] [S] [PCT]", "Run an output for S seconds, the fan at PCT %", Choose);
        table.Add("test stop", "", "End a test or a calibration now", Stop);
    }

    private void Choose(string[] arguments)
    {
        if (arguments.Length == 0)
        {
            reply.Line("running: " + _names[(int)test.Output]);
            reply.Line("outputs: fan, pump, heating-pump, tank-pump, mixer-open, mixer-close, grate;");
            reply.Line("  with the service PIN: auger, igniter");
            reply.Ok();
            return;
        }

        int place = _names.Length - 1;
        while (place > 0 && _names[place] != arguments[0])
        {
            place--;
        }

        _output = (TestedOutput)place;
        _arguments = arguments;
        if (!reply.Refused(_output == TestedOutput.None || _output == TestedOutput.Probe ? "unknown output; test alone lists them" : null))
        {
            reply.Then(ReadNumbers);
        }
    }

    private void ReadNumbers(int index)
    {
        _seconds = UsualS;
        _fanPct = UsualFanPct;
        string? refusal = _arguments.Length > 1 && !Cells.TryParse(_arguments[1], 1, OutputTest.SecondsMax, out _seconds)
            ? "a test lasts 1 to " + cells.Number(OutputTest.SecondsMax) + " s"
            : _arguments.Length > 2 && (_output != TestedOutput.Fan || !Cells.TryParse(_arguments[2], 1, 100, out _fanPct))
            ? "only the fan takes a per cent, of 1 to 100"
            : null;
        if (!reply.Refused(refusal))
        {
            reply.Then(Start);
        }
    }

    private void Start(int index)
    {
        bool fires = _output == TestedOutput.Auger || _output == TestedOutput.Igniter;
        if (!reply.Refused((fires ? pin.Admit() : null) ?? test.Start(_output, _seconds, _fanPct * 10)))
        {
            reply.Line(_names[(int)_output] + " runs for " + cells.Number(_seconds) + (fires ? " s, once the fan is proven" : " s"));
            reply.Ok();
        }
    }

    private void Stop(string[] arguments)
    {
        test.Stop();
        reply.Ok();
    }
}
