namespace BoilerController;

/// <summary>The bed as a first-order lag from feed to burn rate. The lag is learnt from every change of load.</summary>
internal sealed class FuelBed
{
    private const int DefaultLagMs = 130_000;
    private const int LagMinMs = 60_000;
    private const int LagMaxMs = 260_000;
    private const int ToProbeS = 11;

    // Recursive least squares on the lag's logarithm: its first variance, and the fire's noise (2 x 0.06^2 x 40 s).
    private const int VarianceMaxPpm = 60_000;
    private const int NoisePpm = 400_000 / Scale.SlowStepS;

    /// <summary>Against full output, if the auger gives what its setting says.</summary>
    internal int BurnPpm;

    /// <summary>The burn rate behind the gas that the probe is reading now.</summary>
    internal int SeenPpm;
    internal int LagMs;

    private readonly int[] _learnt;
    private int _sensitivityPpm;
    private int _slowSensitivityPpm;
    private int _variancePpm;

    internal FuelBed(StoredRecord learnt)
    {
        _learnt = learnt.Words;
        int storedMs = _learnt[LearntWord.BedLagMs];
        LagMs = storedMs == 0 ? DefaultLagMs : Fixed.Clamp(storedMs, LagMinMs, LagMaxMs);
        _variancePpm = storedMs == 0 ? VarianceMaxPpm : VarianceMaxPpm / 4;
    }

    internal void Step(int feedPpm)
    {
        // The gaps are under 2,000,000, so a thousand times them fits.
        int lagMs = LagMs;
        int changePpm = (feedPpm - BurnPpm) * 1000 / lagMs;
        SeenPpm += ((BurnPpm += changePpm) - SeenPpm) / ToProbeS;

        // How much higher the burn rate would be now if the lag were e times longer.
        _sensitivityPpm -= changePpm + (_sensitivityPpm * 1000 / lagMs);
    }

    /// <summary>For a fire whose size is known better from elsewhere, as after ignition.</summary>
    internal void Assume(int burnPpm)
    {
        BurnPpm = SeenPpm = burnPpm;
        _sensitivityPpm = _slowSensitivityPpm = 0;
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    /// <param name="surplusPpm">By what share the fire burns harder than modelled, less its slow mean.</param>
    /// <param name="meanS">The time over which that mean is taken.</param>
    internal void Learn(int surplusPpm, int meanS)
    {
        int sharePpm = Fixed.MulDiv(_sensitivityPpm, Scale.Full, Fixed.Max(BurnPpm, Scale.Full / 5));
        _slowSensitivityPpm = Fixed.Lag(_slowSensitivityPpm, sharePpm, meanS / Scale.SlowStepS);
        int signalPpm = sharePpm - _slowSensitivityPpm;

        // Small moves of the feed are the water loop's answer to the noise itself, and would bias the lag.
        if (signalPpm > -40_000 && signalPpm < 40_000)
        {
            _variancePpm += _variancePpm < VarianceMaxPpm ? Scale.SlowStepS : 0;
            return;
        }

        int gainPpm = Fixed.MulDiv(_variancePpm, signalPpm, NoisePpm);
        _variancePpm -= Fixed.MulDiv(Fixed.MulDiv(gainPpm, signalPpm, Scale.Full), _variancePpm, Scale.Full);
        int stepPpm = Fixed.MulDiv(gainPpm, Fixed.Clamp(surplusPpm, -200_000, 200_000), Scale.Full);
        _learnt[LearntWord.BedLagMs] = LagMs = Fixed.Clamp(LagMs + Fixed.MulDiv(LagMs, stepPpm, Scale.Full), LagMinMs, LagMaxMs);
    }
}
