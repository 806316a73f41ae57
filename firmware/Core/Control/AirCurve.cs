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
    private const int SettleS = 480;
    private const int ProbationS = SettleS + 1800;
    private const int FirstLagS = 90;
    private const int SlowLagS = 7200;

    internal int GainPpm = learnt.Words[LearntWord.AirGainPpm] == 0 ? Scale.Full : Fixed.Clamp(learnt.Words[LearntWord.AirGainPpm], GainMinPpm, GainMaxPpm);

    /// <summary>The curve is known well enough to overrule the probe.</summary>
    internal bool Settled = learnt.Words[LearntWord.AirGainPpm] != 0;

    private int _learningS = learnt.Words[LearntWord.AirGainPpm] == 0 ? 0 : ProbationS;
    private int _priorPpm = Scale.Full;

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
        if (_learningS < ProbationS && GainPpm < _priorPpm)
        {
            GainPpm = _priorPpm;
            learnt.Update(LearntWord.AirGainPpm, learnt.Words[LearntWord.AirGainPpm] == 0 ? 0 : GainPpm);
        }
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    /// <param name="measuredPpm">This moment's air need against the settings.</param>
    /// <param name="confirmed">The flue agrees that the fire has changed, so follow quickly.</param>
    internal void Learn(int measuredPpm, bool confirmed)
    {
        // First a running mean, so that the curve can check the probe as early as may be.
        int lagS = !Settled ? Fixed.Max(_learningS, FirstLagS) : confirmed ? SlowLagS / 6 : Fixed.Min(4 * _learningS, SlowLagS);
        GainPpm = Fixed.Lag(GainPpm, measuredPpm, lagS / Scale.SlowStepS);
        _learningS += _learningS < ProbationS ? Scale.SlowStepS : 0;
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
