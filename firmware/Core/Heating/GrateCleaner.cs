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

    /// <summary>A stroke is to begin, is under way or still has its effect.</summary>
    internal bool Busy;
    internal bool Motor;

    private int _burntS;

    // Grams an hour, summed over seconds: at most 200 kg x 3,600,000 and one more round's.
    private int _burntGSPerH;
    private int _strokeLeftS;
    private int _effectLeftS;
    private int _restLeftS;

    /// <summary>Once a round.</summary>
    /// <param name="phase">The burner's phase.</param>
    /// <param name="measuring">A service measurement must not be disturbed.</param>
    internal void Count(Phase phase, bool measuring)
    {
        int[] values = settings.Values;
        int afterS = values[HeatingSetting.GrateAfterMin] * 60;
        int afterGSPerH = values[HeatingSetting.GrateAfterKg] * 3_600_000;
        status.Qualities[HeatingValue.Grate] = (afterS | afterGSPerH) != 0 ? Quality.Measured : Quality.Absent;
        if (Busy)
        {
            return;
        }

        if (phase == Phase.Run)
        {
            _burntS += _burntS < afterS ? HeatingSystem.RoundS : 0;
            _burntGSPerH += _burntGSPerH < afterGSPerH ? status.Values[BoilerValue.BurnRateGPerH] * HeatingSystem.RoundS : 0;
        }

        if (_restLeftS > 0)
        {
            _restLeftS -= HeatingSystem.RoundS;
        }
        else if (((afterS > 0 && _burntS >= afterS) || (afterGSPerH > 0 && _burntGSPerH >= afterGSPerH)) && !measuring && MayMove(phase))
        {
            Busy = true;
            _strokeLeftS = values[HeatingSetting.GrateStrokeS];
            _effectLeftS = AfterEffectS;
            _restLeftS = RestS;
        }
    }

    /// <summary>Each second while <see cref="Busy"/>. True during the stroke and its after-effect: at most 55 s.</summary>
    internal bool Move(Phase phase)
    {
        bool motor = Motor = _strokeLeftS > 0 && MayMove(phase);
        status.Values[HeatingValue.Grate] = motor ? 1 : 0;
        if (!motor)
        {
            _strokeLeftS = 0;
            return Busy = --_effectLeftS >= 0;
        }

        // Only a whole stroke counts as a cleaning.
        if (--_strokeLeftS == 0)
        {
            _burntS = _burntGSPerH = 0;
        }

        return true;
    }

    private bool MayMove(Phase phase)
    {
        int[] live = status.Values;
        return readings.DoorClosed && (phase == Phase.Run
            ? live[BoilerValue.PhaseS] >= SettledS && status.Qualities[BoilerValue.O2DryCentiPct] != Quality.Absent && live[BoilerValue.O2DryCentiPct] < FireO2CentiPct
            : phase == Phase.Standby && live[BoilerValue.UnlitG] == 0);
    }
}
