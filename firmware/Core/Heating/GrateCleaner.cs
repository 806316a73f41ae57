namespace BoilerController;

/// <summary>
/// Cleans the grate after so much burn time or fuel. It moves only under a fire that the probe sees, or in standby
/// with an empty pot: a stroke would tip unlit pellets into the hot ash.
/// </summary>
internal sealed class GrateCleaner(Settings settings, Readings readings, Status status)
{
    // The gas of the stroke passes the probe and the CO cell in about this time.
    private const int AfterEffectS = 25;

    // The O2 loop gets this long between two holds, also when a stroke was cut short and is repeated.
    private const int RestS = 300;
    private const int SettledS = 300;
    private const int FireO2CentiPct = 1400;

    internal bool Motor;

    /// <summary>The stroke or its after-effect: at most 55 s.</summary>
    internal bool Hold;

    private int _burntS;

    // Grams an hour, summed each second: at most 200 kg x 3,600,000 and one more second's.
    private int _burntGSPerH;
    private bool _due;
    private int _strokeS;
    private int _restLeftS;

    internal void Step(Phase phase, bool measuring)
    {
        int[] values = settings.Values;
        if (!_due && phase == Phase.Run)
        {
            int afterS = values[HeatingSetting.GrateAfterMin] * 60;
            int afterGSPerH = values[HeatingSetting.GrateAfterKg] * 3_600_000;
            _burntS += afterS > 0 ? 1 : 0;
            _burntGSPerH += afterGSPerH > 0 ? status.Values[BoilerValue.BurnRateGPerH] : 0;
            _due = (afterS > 0 && _burntS >= afterS) || (afterGSPerH > 0 && _burntGSPerH >= afterGSPerH);
        }

        if (_strokeS >= values[HeatingSetting.GrateStrokeS])
        {
            _due = false;
            _burntS = _burntGSPerH = 0;
        }

        Motor = _due && (Motor || _restLeftS == 0) && !measuring && MayMove(phase);
        _strokeS = Motor ? _strokeS + 1 : 0;
        _restLeftS = Motor ? RestS : _restLeftS > 0 ? _restLeftS - 1 : 0;
        Hold = _restLeftS >= RestS - AfterEffectS;
    }

    internal void Stop()
    {
        Motor = Hold = _due = false;
        _burntS = _burntGSPerH = _strokeS = _restLeftS = 0;
    }

    private bool MayMove(Phase phase)
    {
        int[] live = status.Values;
        return readings.DoorClosed && (phase == Phase.Run
            ? live[BoilerValue.PhaseS] >= SettledS && status.Has(BoilerValue.O2DryCentiPct) && live[BoilerValue.O2DryCentiPct] < FireO2CentiPct
            : phase == Phase.Standby && live[BoilerValue.UnlitG] == 0);
    }
}
