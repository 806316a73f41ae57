namespace BoilerController;

/// <summary>
/// The learnt air curve: how much more air this burner needs than its settings say. It is what the burner runs on
/// without a probe, and what a probe is checked against, so it follows the probe only slowly unless a check in fresh
/// air has just vouched for it.
/// </summary>
internal sealed class AirCurve(StoredRecord learnt)
{
    internal const int GainMinPpm = 400_000;
    internal const int GainMaxPpm = 2_500_000;

    // With the blind margin this covers a quarter more feed and a quarter less air together.
    private const int UnlearntGainPpm = 1_350_000;
    private const int SettleS = 1200;
    private const int ProbationS = SettleS + 1800;

    // The first minutes' mean can be a fifth too high, so it may ask for air but not accuse the probe.
    private const int EarlyS = 360;
    private const int EarlyErrorPct = 20;
    private const int SettleLagS = 300;
    private const int SlowLagS = 7200;

    internal int GainPpm = learnt.Words[LearntWord.AirGainPpm] == 0 ? Scale.Full : Fixed.Clamp(learnt.Words[LearntWord.AirGainPpm], GainMinPpm, GainMaxPpm);

    /// <summary>The curve is known well enough to overrule the probe.</summary>
    internal bool Settled = learnt.Words[LearntWord.AirGainPpm] != 0;

    private int _learningS = learnt.Words[LearntWord.AirGainPpm] == 0 ? 0 : ProbationS;
    private int _priorPpm = Scale.Full;
    private int _earlyPpm;

    /// <summary>The gain that the least air goes by, whatever the probe says; 0 while none is known.</summary>
    internal int FloorGainPpm => _learningS < EarlyS ? 0 : _learningS < SettleS + EarlyS ? Fixed.Max(GainPpm, _earlyPpm) : GainPpm;

    internal int BlindGainPpm => learnt.Words[LearntWord.AirGainPpm] == 0 ? Fixed.Max(GainPpm, UnlearntGainPpm) : GainPpm;

    internal void Relearn()
    {
        Settled = false;
        _priorPpm = _learningS < ProbationS ? Fixed.Max(_priorPpm, GainPpm) : GainPpm;
        _learningS = 0;
    }

    /// <summary>The probe has been caught lying, and may have been lying already when the curve last learnt quickly from it.</summary>
    internal void Distrust()
    {
        int safePpm = Fixed.Max(_priorPpm, FloorGainPpm);
        if (_learningS < ProbationS && GainPpm < safePpm)
        {
            GainPpm = safePpm;
            learnt.Update(LearntWord.AirGainPpm, learnt.Words[LearntWord.AirGainPpm] == 0 ? 0 : GainPpm);
        }
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    /// <param name="measuredPpm">This moment's air need against the settings.</param>
    /// <param name="confirmed">The flue agrees that the fire has changed, so follow quickly.</param>
    internal void Learn(int measuredPpm, bool confirmed)
    {
        GainPpm = Fixed.Lag(GainPpm, measuredPpm, (!Settled ? SettleLagS : confirmed ? SlowLagS / 6 : SlowLagS) / Scale.SlowStepS);
        _learningS += _learningS < ProbationS ? Scale.SlowStepS : 0;
        if (_learningS <= EarlyS)
        {
            _earlyPpm = Fixed.Lag(_earlyPpm, measuredPpm, _learningS / Scale.SlowStepS);
        }
        else if (!Settled)
        {
            GainPpm = Fixed.Max(GainPpm, _earlyPpm / 100 * (100 - EarlyErrorPct));
        }

        if (Settled)
        {
            learnt.Words[LearntWord.AirGainPpm] = GainPpm;
        }
        else if (_learningS >= SettleS)
        {
            Settled = true;
            learnt.Update(LearntWord.AirGainPpm, GainPpm);
        }
    }
}
