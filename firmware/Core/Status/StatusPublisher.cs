namespace BoilerController;

/// <summary>Copies the burner's state into the status, once a second.</summary>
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
            BoilerValue.FaultCount, BoilerValue.Veto, BoilerValue.PhaseS, BoilerValue.OperatingS,
        ];
        foreach (int id in alwaysThere)
        {
            status.Set(id, 0);
        }
    }

    /// <summary>What the combustion figures are made from.</summary>
    internal void PublishFire()
    {
        Status status = _status;
        Burner burner = _burner;
        bool fire = burner.Flame.Glowing;
        bool measured = fire && burner.Probe.Usable;
        status.Values[BoilerValue.Flame] = fire ? 1 : 0;
        status.Set(BoilerValue.O2DryCentiPct, burner.Probe.DryCentiPct, measured ? Quality.Measured : Quality.Absent);
        status.Set(BoilerValue.O2TargetCentiPct, burner.Target.CentiPct, measured && burner.Regulator.FeedPpm > 0 ? Quality.Measured : Quality.Absent);
        status.Set(
            BoilerValue.BurnRateGPerH,
            Fixed.Min(Fixed.MulDiv(burner.Bed.BurnPpm, _settings[BurnerSetting.FuelFullGPerH], Scale.Full), short.MaxValue),
            !fire ? Quality.Absent : _settings[BurnerSetting.AugerWeighed] != 0 ? Quality.Measured : Quality.Estimate);
    }

    internal void PublishState(Outputs outputs, Veto veto, int setpointDeciC, StoredRecord learnt)
    {
        int[] values = _status.Values;
        int[] counts = _faults.Counts;
        Burner burner = _burner;
        values[BoilerValue.SetpointDeciC] = setpointDeciC;
        values[BoilerValue.OutputDeciPct] = Fixed.MulDiv(burner.Regulator.FeedPpm, 1000, burner.Range.FullPpm);
        values[BoilerValue.FanDeciPct] = outputs.FanPermille;
        values[BoilerValue.AugerDeciPct] = Fixed.Min(burner.Auger.DutyPermille, 1000);
        values[BoilerValue.Igniter] = outputs.Igniter ? 1 : 0;
        values[BoilerValue.Pump] = outputs.Pump ? 1 : 0;
        values[BoilerValue.ProbeHeater] = outputs.ProbeHeater ? 1 : 0;
        values[BoilerValue.FaultCode] = (int)_faults.Gravest;
        values[BoilerValue.FaultCount] = counts[0] + counts[1] + counts[2];
        values[BoilerValue.Veto] = (int)veto;
        values[BoilerValue.PhaseS] = burner.Phases.PhaseS;
        values[BoilerValue.OperatingS] = learnt.SavedWords[LearntWord.OperatingS];
        _status.Set(BoilerValue.UnlitG, Fixed.Min(burner.Pot.UnlitMg / 1000, short.MaxValue), Quality.Estimate);

        int[] words = learnt.Words;
        Quality learntQuality = words[LearntWord.AirGainPpm] != 0 ? Quality.Measured : Quality.Absent;
        _status.Set(BoilerValue.AirTrimDeciPct, (burner.Curve.GainPpm - Scale.Full) / 1000, learntQuality);
        _status.Set(BoilerValue.FeedTrimDeciPct, (burner.Range.FullPpm - Scale.Full) / 1000, learntQuality);
        _status.Set(BoilerValue.BedLagS, burner.Bed.LagMs / 1000, Quality.Estimate);
        int signalPermille = words[LearntWord.ProbeSignalPermille];
        _status.Set(BoilerValue.ProbeSignalDeciPct, signalPermille, signalPermille != 0 ? Quality.Measured : Quality.Absent);
    }
}
