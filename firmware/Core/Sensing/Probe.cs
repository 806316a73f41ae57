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
        if (reading.Valid && (reading.Value < -500 || reading.Value > 3000))
        {
            reading.Invalidate(InvalidCause.OutOfRange);
        }

        _heatedS = heaterOn ? Fixed.Min(_heatedS + 1, WarmUpMaxS) : 0;
        Reads = reading.Valid && _heatedS >= WarmUpS;
        if (Reads)
        {
            _missingS = 0;
            WetCentiPct = Fixed.Max(reading.Value, 0);
            DryCentiPct = Fixed.Min(fuel.DryO2CentiPct(Fixed.Min(WetCentiPct, Scale.AirO2CentiPct)), Scale.AirO2CentiPct);
            faults.Set(Fault.O2Sensor, false);
        }
        else if (_heatedS == WarmUpMaxS && ++_missingS >= MissingMaxS)
        {
            faults.Set(Fault.O2Sensor, true);
        }

        bool[] active = faults.Active;
        Failed = active[(int)Fault.O2Sensor] || active[(int)Fault.O2Stuck] || active[(int)Fault.O2Drift];
        Usable = Reads && !Failed;
        status.Set(BoilerValue.O2WetCentiPct, WetCentiPct, Usable ? Quality.Measured : Quality.Absent);
    }
}
