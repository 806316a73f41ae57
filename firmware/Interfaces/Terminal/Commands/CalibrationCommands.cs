namespace BoilerController;

/// <summary>Calibrates the auger by weighing a timed run, and the O2 probe in fresh air.</summary>
internal sealed class CalibrationCommands(Controller controller, ConsoleReply reply, Cells cells)
{
    private const int UsualRunS = 60;

    // In less time, a few pellets more or less would be several per cent.
    private const int RunMinS = 10;

    // The auger stops within a second of its test's end. Any more, and it has run for another reason.
    private const int OverrunMaxMs = 1500;

    private readonly Settings _settings = controller.Settings;
    private readonly Burner _burner = controller.Burner;
    private bool _augerRun;
    private int _augerAtStartMs;
    private bool _probeRun;
    private int _passesAtStart;
    private int _seconds;
    private int _rateGPerMin;

    /// <summary>How long the auger ran for a weighing that is still open, or else 0.</summary>
    private int RanMs
    {
        get
        {
            int ranMs = controller.Usage.AugerMs - _augerAtStartMs;
            return _augerRun && _burner.Test.Output == TestedOutput.None && Fixed.Abs(ranMs - _burner.Test.AugerRanMs) <= OverrunMaxMs ? ranMs : 0;
        }
    }

    internal void Describe(CommandTable table)
    {
        table.Add("calibrate", "", "Show how auger and probe are calibrated", _ => reply.Then(Show));
        table.Add("calibrate auger", "[SECONDS]", "Run the auger into the empty pot", ChooseRun).RequirePin();
        table.Add("weighed", "GRAMS", "Set auger.rate from what that run gave", Weighed).RequirePin();
        table.Add("calibrate probe", "", "Calibrate the O2 probe in a cold boiler", StartProbe).RequirePin();
    }

    private void Show(int index)
    {
        int[] values = _settings.Values;
        TestedOutput running = _burner.Test.Output;
        if (index == 0)
        {
            string state = running == TestedOutput.Auger ? "; running" : RanMs > 0 ? "; ran " + cells.Number(RanMs / 100, 1) + " s, to be weighed" : "";
            reply.Line("auger: " + cells.Number(values[BurnerSetting.AugerGPerMin]) + (values[BurnerSetting.AugerWeighed] != 0 ? " g/min, weighed" : " g/min, not weighed") + state);
            return;
        }

        string outcome = running == TestedOutput.Probe ? "; running"
            : !_probeRun ? ""
            : _burner.AirCheck.Passes != _passesAtStart ? "; passed"
            : controller.Faults.Active[(int)Fault.O2Drift] ? "; failed: it does not read air"
            : "; not done: needs 30 min without fire, a hot probe";
        reply.Line("probe: " + cells.Value(controller.ValueTable.Rows[BoilerValue.ProbeSignalDeciPct]!, controller.Status, 0) + " % of a new one" + outcome);
        reply.Ok();
    }

    private void ChooseRun(string[] arguments)
    {
        int fitsS = _burner.Pot.LimitMg / ((_settings.Values[BurnerSetting.AugerGPerMin] * 50 / 3) + 1);
        _seconds = Fixed.Clamp(fitsS, RunMinS, UsualRunS);
        if (arguments.Length == 0 || Cells.TryParse(arguments[0], RunMinS, OutputTest.SecondsMax, out _seconds))
        {
            reply.Then(StartRun);
        }
        else
        {
            reply.Error("a run lasts " + cells.Number(RunMinS) + " to " + cells.Number(OutputTest.SecondsMax) + " s");
        }
    }

    private void StartRun(int index)
    {
        // Hands will be in the pot afterwards, so no call for heat may start the burner.
        string? refusal = _settings.Values[OwnerSetting.Enabled] != 0 ? "set boiler.enabled off first"
            : _burner.Pot.UnlitMg > 0 ? "empty the pot first, and confirm it with pot emptied"
            : _burner.Test.Start(TestedOutput.Auger, _seconds, 0);
        if (!reply.Refused(refusal))
        {
            _augerRun = true;
            _augerAtStartMs = controller.Usage.AugerMs;
            reply.Line("The auger runs for " + cells.Number(_seconds) + " s. When it has stopped, weigh what is in the pot");
            reply.Line("and type weighed GRAMS.");
            reply.Ok();
        }
    }

    private void Weighed(string[] arguments)
    {
        int ranMs = RanMs;
        int deciG = 0;
        string? refusal = _burner.Test.Output == TestedOutput.Auger ? "the auger is still running"
            : ranMs == 0 ? "no run waits to be weighed; begin with calibrate auger"
            : ranMs < (RunMinS * 1000) - 500 ? "the run was cut too short to weigh; repeat it"
            : arguments[0].Length > 7 || !DecimalText.TryParse(arguments[0], 1, out deciG) || deciG <= 0 ? "give the weight in grams, such as 187.5"
            : null;
        if (!reply.Refused(refusal))
        {
            _rateGPerMin = Fixed.MulDiv(deciG, 6000, ranMs);
            reply.Then(CheckRate);
        }
    }

    // Too low a rate would make the controller feed more than it counts.
    private void CheckRate(int index)
    {
        int oldGPerMin = _settings.Values[BurnerSetting.AugerGPerMin];
        SettingInfo row = _settings.Table.Rows[BurnerSetting.AugerGPerMin]!;
        int least = Fixed.Max((oldGPerMin + 1) / 2, row.Min);
        int most = Fixed.Min(oldGPerMin * 2, row.Max);
        if (_rateGPerMin < least || _rateGPerMin > most)
        {
            reply.Error(cells.Number(_rateGPerMin) + " g/min is implausible; by auger.rate it should be " + cells.Number(least) + " to " + cells.Number(most));
        }
        else
        {
            reply.Then(StoreRate);
        }
    }

    private void StoreRate(int index)
    {
        if (!reply.Refused(SettingRules.Conflict(_settings.Values, BurnerSetting.AugerGPerMin, _rateGPerMin)))
        {
            _augerRun = false;
            _settings.Set(BurnerSetting.AugerGPerMin, _rateGPerMin);
            _settings.Set(BurnerSetting.AugerWeighed, 1);
            reply.Line("auger.rate is " + cells.Number(_rateGPerMin) + " g/min. If the pot is empty now, type pot emptied.");
            reply.WhenStored(_settings.Record);
        }
    }

    private void StartProbe(string[] arguments)
    {
        if (!reply.Refused(_burner.Test.Start(TestedOutput.Probe, OutputTest.SecondsMax, 0)))
        {
            _probeRun = true;
            _passesAtStart = _burner.AirCheck.Passes;
            reply.Line("The fan runs and the probe heats for up to 3 min; calibrate shows the result.");
            reply.Ok();
        }
    }
}
