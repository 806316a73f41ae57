namespace BoilerController.Drivers;

/// <summary>O2 and CO: hands each sample of the ADS1115 to its owner, and calls the sensors that replace them.</summary>
internal sealed class GasSensors(BoardPorts ports, O2Probe? probe, TickClock clock)
{
    private readonly Ads1115? _adc = ports.Ads1115 == null ? null : new Ads1115(ports.Ads1115, clock);
    private readonly CoLoop? _coLoop = ports.Co == null ? new CoLoop(ports.CoFullScalePpm) : null;
    private readonly ISensor? _ownO2 = ports.O2;
    private readonly ISensor? _ownCo = ports.Co;
    private readonly bool _hasOwnSensors = ports.O2 != null || ports.Co != null;
    private bool _o2IsNext;

    /// <summary>Four times a second.</summary>
    internal void Step(Outputs outputs, Readings readings)
    {
        if (_hasOwnSensors)
        {
            MeasureOwnSensors(readings);
        }

        Ads1115? adc = _adc;
        if (adc == null)
        {
            return;
        }

        switch (adc.Step())
        {
            case AnalogInput.Ua:
                probe?.SampleUa(adc.Counts, outputs, readings);
                break;
            case AnalogInput.Ur:
                probe?.SampleUr(adc.Counts, readings);
                break;
            case AnalogInput.Supply:
                probe?.SampleSupply(adc.Counts, readings);
                break;
            case AnalogInput.Co:
                _coLoop?.Sample(adc.Counts, readings.CoPpm);
                probe?.CheckMode(readings);
                break;
            case AnalogInput.Lost:
                _coLoop?.Lose(readings.CoPpm);
                probe?.Lose(readings);
                break;
        }
    }

    private void MeasureOwnSensors(Readings readings)
    {
        _o2IsNext = !_o2IsNext;
        if (_o2IsNext)
        {
            _ownO2?.Measure(readings.O2WetCentiPct);
        }
        else
        {
            _ownCo?.Measure(readings.CoPpm);
        }
    }
}
