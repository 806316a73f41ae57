namespace BoilerController;

/// <summary>What a technician can run by hand.</summary>
internal enum TestedOutput : byte
{
    None = 0,
    Fan = 1,
    Pump = 2,
    Auger = 3,
    Igniter = 4,

    /// <summary>Purges, heats the probe and calibrates it in air.</summary>
    Probe = 5,
    HeatingPump = 6,
    TankPump = 7,
    MixerOpen = 8,
    MixerClose = 9,
    Grate = 10,
}

/// <summary>Runs one output for a bounded time, from standby. It passes the guard like any other command.</summary>
internal sealed class OutputTest(Settings settings, Usage usage, Pot pot, PhaseLog phases, ActiveFaults faults)
{
    internal const int SecondsMax = 180;

    // Auger and igniter wait for a proven fan, and for the guard's 30 s after power-up.
    private const int WaitMaxS = 40;

    internal TestedOutput Output;
    internal int FanPermille;

    /// <summary>How long the auger ran in its last test: the time to go with a weighing.</summary>
    internal int AugerRanMs;

    private int _wantedS;
    private int _augerAtStartMs;

    /// <summary>Null if the test begins, or else why not.</summary>
    internal string? Start(TestedOutput output, int seconds, int fanPermille)
    {
        if (phases.Phase != Phase.Standby || Output != TestedOutput.None)
        {
            return "tests run only in standby; set boiler.enabled off and wait for it";
        }

        if (seconds < 1 || seconds > SecondsMax)
        {
            return "a test lasts 1 to 180 s";
        }

        bool fires = output == TestedOutput.Auger || output == TestedOutput.Igniter;
        if (fires && faults.Counts[(int)FaultClass.Stop] > 0)
        {
            return "a fault stops auger and igniter; see faults";
        }

        int addedMg = output == TestedOutput.Auger ? seconds * settings.Values[BurnerSetting.AugerGPerMin] * 50 / 3 : 0;
        if (output == TestedOutput.Igniter ? pot.UnlitMg > 0 : fires && pot.UnlitMg + addedMg > pot.LimitMg)
        {
            return "too much unlit fuel for that; empty the pot and confirm it, or run for less time";
        }

        Output = output;
        _wantedS = seconds;
        _augerAtStartMs = usage.AugerMs;
        FanPermille = output == TestedOutput.Fan ? Fixed.Clamp(fanPermille, 0, 1000)
            : fires || output == TestedOutput.Probe ? settings.Values[BurnerSetting.FanPurgePct] * 10
            : 0;
        return null;
    }

    internal void Stop()
    {
        if (Output == TestedOutput.Auger)
        {
            AugerRanMs = usage.AugerMs - _augerAtStartMs;
        }

        Output = TestedOutput.None;
    }

    /// <summary>In the service phase: the test has had its time, or has done what it was for.</summary>
    internal bool IsOver(bool airChecked) => Output switch
    {
        TestedOutput.None => true,
        TestedOutput.Auger => usage.AugerMs - _augerAtStartMs >= (_wantedS * 1000) - 500 || phases.PhaseS >= _wantedS + WaitMaxS,
        TestedOutput.Probe => airChecked || phases.PhaseS >= _wantedS,
        _ => phases.PhaseS >= _wantedS,
    };

    /// <summary>Adds the outputs that the burner does not command itself.</summary>
    internal void Apply(Outputs outputs)
    {
        outputs.Pump |= Output == TestedOutput.Pump;
        outputs.HeatingPump |= Output == TestedOutput.HeatingPump;
        outputs.TankPump |= Output == TestedOutput.TankPump;
        outputs.Grate |= Output == TestedOutput.Grate;
        if (Output == TestedOutput.MixerOpen || Output == TestedOutput.MixerClose)
        {
            outputs.MixerOpen = Output == TestedOutput.MixerOpen;
            outputs.MixerClose = !outputs.MixerOpen;
        }
    }
}
