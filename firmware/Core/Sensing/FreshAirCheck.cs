namespace BoilerController;

/// <summary>In the purge of a cold boiler the probe must read air. That is when the board calibrates it, too.</summary>
internal sealed class FreshAirCheck(Readings readings, Probe probe, ActiveFaults faults, StoredRecord learnt)
{
    private const int SettleS = 5;
    private const int DoneS = 25;

    // Air is 20.7 % wet. The band allows for an uncalibrated probe, and for weather and altitude.
    private const int AirMinCentiPct = 1880;
    private const int AirMaxCentiPct = 2280;

    /// <summary>The board may calibrate now.</summary>
    internal bool Calibrating;

    /// <summary>The check has run in this spell of fresh air.</summary>
    internal bool Done;

    /// <summary>Counts the checks passed, each of which vouches for the probe afresh.</summary>
    internal int Passes;

    /// <summary>The probe's signal in air as last calibrated.</summary>
    internal int SignalPermille = learnt.Words[LearntWord.ProbeSignalPermille] == 0 ? 1000 : learnt.Words[LearntWord.ProbeSignalPermille];

    private int _freshS;

    internal void Step(bool airIsFresh)
    {
        _freshS = airIsFresh && probe.Reads ? _freshS + 1 : 0;
        Calibrating = _freshS > SettleS && _freshS <= DoneS;
        Done = _freshS >= DoneS;
        if (!Calibrating)
        {
            return;
        }

        Reading signal = readings.ProbeSignalPermille;
        if (signal.Valid)
        {
            learnt.Words[LearntWord.ProbeSignalPermille] = SignalPermille = Fixed.Clamp(signal.Value, 500, 1500);
        }

        if (Done)
        {
            bool refused = !signal.Valid && signal.Cause == InvalidCause.OutOfRange;
            bool passed = !refused && probe.WetCentiPct >= AirMinCentiPct && probe.WetCentiPct <= AirMaxCentiPct;
            Passes += passed ? 1 : 0;
            faults.Set(Fault.O2Drift, !passed);
            learnt.RequestSave();
        }
    }
}
