namespace BoilerController;

/// <summary>The O2 probe as the rest of the core sees it: hot, in range, trusted, and converted to dry gas.</summary>
internal sealed class Probe(Readings readings, Status status, ActiveFaults faults, Fuel fuel)
{
    // A cold probe gives a steady, plausible reading. The first second is left out of the count by the tick's order.
    private const int WarmUpS = 34;
    private const int WarmUpMaxS = 90;
    private const int MissingMaxS = 5;

    /// <summary>There is a reading from a hot probe, trusted or not.</summary>
    internal bool Reads;

    /// <summary>The reading may be acted on.</summary>
    internal bool Usable;

    /// <summary>Neither usable nor still warming up: the burner must do without.</summary>
    internal bool Failed;
    internal int WetCentiPct;
    internal int DryCentiPct;

    private int _heatedS;
    private int _missingS;

    internal void Step(bool heaterOn)
    {
        Reading reading = readings.O2WetCentiPct;
        int wetCentiPct = reading.Value;
        if (reading.Valid && (wetCentiPct < -500 || wetCentiPct > 3000))
        {
            reading.Invalidate(InvalidCause.OutOfRange);
        }

        int heatedS = _heatedS = !heaterOn ? 0 : _heatedS < WarmUpMaxS ? _heatedS + 1 : WarmUpMaxS;
        Reads = reading.Valid && heatedS >= WarmUpS;
        if (Reads)
        {
            _missingS = 0;
            WetCentiPct = wetCentiPct = wetCentiPct < 0 ? 0 : wetCentiPct;
            int dryCentiPct = wetCentiPct < Scale.AirO2CentiPct ? fuel.DryO2CentiPct(wetCentiPct) : wetCentiPct;
            DryCentiPct = dryCentiPct < Scale.AirO2CentiPct ? dryCentiPct : Scale.AirO2CentiPct;
        }
        else if (heatedS == WarmUpMaxS && ++_missingS >= MissingMaxS)
        {
            faults.Set(Fault.O2Sensor, true);
        }

        Failed = faults.Gravest != Fault.None && StaysFailed();
        Usable = Reads && !Failed;
        status.Values[BoilerValue.O2WetCentiPct] = wetCentiPct;
        status.Qualities[BoilerValue.O2WetCentiPct] = Usable ? Quality.Measured : Quality.Absent;
    }

    private bool StaysFailed()
    {
        bool[] active = faults.Active;
        faults.Set(Fault.O2Sensor, active[(int)Fault.O2Sensor] && !Reads);
        return active[(int)Fault.O2Sensor] || active[(int)Fault.O2Stuck] || active[(int)Fault.O2Drift];
    }
}
