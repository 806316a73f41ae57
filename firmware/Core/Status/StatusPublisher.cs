namespace BoilerController;

/// <summary>Copies the burner's state into the status.</summary>
internal sealed class StatusPublisher
{
    private readonly Status _status;
    private readonly int[] _settings;
    private readonly Burner _burner;
    private readonly ActiveFaults _faults;

    internal StatusPublisher(Status status, Settings settings, Burner burner, ActiveFaults faults)
    {
        _status = status;
        _settings = settings.Values;
        _burner = burner;
        _faults = faults;
        int[] alwaysThere =
        [
            BoilerValue.SetpointDeciC, BoilerValue.OutputDeciPct, BoilerValue.FanDeciPct, BoilerValue.AugerDeciPct,
            BoilerValue.Igniter, BoilerValue.Pump, BoilerValue.ProbeHeater, BoilerValue.Flame, BoilerValue.FaultCode,
            BoilerValue.FaultCount, BoilerValue.Veto, BoilerValue.PhaseS, BoilerValue.OperatingS, BoilerValue.Demand,
        ];
        foreach (int id in alwaysThere)
        {
            status.Set(id, 0);
        }

        status.Qualities[BoilerValue.UnlitG] = status.Qualities[BoilerValue.BedLagS] = Quality.Estimate;
    }

    /// <summary>Every second: what the combustion figures are made from.</summary>
    internal void PublishFire()
    {
        int[] values = _status.Values;
        Quality[] qualities = _status.Qualities;
        Burner burner = _burner;
        bool fire = burner.Flame.Glowing;
        Quality o2 = fire && burner.Probe.Usable ? Quality.Measured : Quality.Absent;
        values[BoilerValue.Flame] = fire ? 1 : 0;
        values[BoilerValue.O2DryCentiPct] = burner.Probe.DryCentiPct;
        qualities[BoilerValue.O2DryCentiPct] = o2;
        values[BoilerValue.O2TargetCentiPct] = burner.Target.CentiPct;
        qualities[BoilerValue.O2TargetCentiPct] = burner.Regulator.FeedPpm > 0 ? o2 : Quality.Absent;

        // At most 20,000 x 25,000.
        values[BoilerValue.BurnRateGPerH] = burner.Bed.BurnPpm / 100 * _settings[BurnerSetting.FuelFullGPerH] / 10_000;
        qualities[BoilerValue.BurnRateGPerH] = !fire ? Quality.Absent : _settings[BurnerSetting.AugerWeighed] != 0 ? Quality.Measured : Quality.Estimate;
    }

    /// <summary>Every second.</summary>
    internal void PublishState(Outputs outputs, Veto veto, int setpointDeciC)
    {
        int[] values = _status.Values;
        int[] counts = _faults.Counts;
        Burner burner = _burner;
        values[BoilerValue.SetpointDeciC] = setpointDeciC;
        values[BoilerValue.OutputDeciPct] = burner.Regulator.FeedPpm * 1000 / burner.Range.FullPpm;
        values[BoilerValue.FanDeciPct] = outputs.FanPermille;
        values[BoilerValue.AugerDeciPct] = burner.Auger.DutyPermille < 1000 ? burner.Auger.DutyPermille : 1000;
        values[BoilerValue.Igniter] = outputs.Igniter ? 1 : 0;
        values[BoilerValue.Pump] = outputs.Pump ? 1 : 0;
        values[BoilerValue.ProbeHeater] = outputs.ProbeHeater ? 1 : 0;
        values[BoilerValue.FaultCode] = (int)_faults.Gravest;
        values[BoilerValue.FaultCount] = counts[0] + counts[1] + counts[2];
        values[BoilerValue.Veto] = (int)veto;
        values[BoilerValue.PhaseS] = burner.Phases.PhaseS;
        values[BoilerValue.UnlitG] = burner.Pot.UnlitMg / 1000;
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    internal void PublishLearnt(StoredRecord learnt)
    {
        int[] values = _status.Values;
        Quality[] qualities = _status.Qualities;
        int[] words = learnt.Words;
        values[BoilerValue.OperatingS] = learnt.SavedWords[LearntWord.OperatingS];
        values[BoilerValue.BedLagS] = _burner.Bed.LagMs / 1000;
        values[BoilerValue.AirTrimDeciPct] = (_burner.Curve.GainPpm - Scale.Full) / 1000;
        values[BoilerValue.FeedTrimDeciPct] = (_burner.Range.FullPpm - Scale.Full) / 1000;
        qualities[BoilerValue.AirTrimDeciPct] = qualities[BoilerValue.FeedTrimDeciPct] = words[LearntWord.AirGainPpm] != 0 ? Quality.Measured : Quality.Absent;
        values[BoilerValue.ProbeSignalDeciPct] = words[LearntWord.ProbeSignalPermille];
        qualities[BoilerValue.ProbeSignalDeciPct] = words[LearntWord.ProbeSignalPermille] != 0 ? Quality.Measured : Quality.Absent;
    }
}
