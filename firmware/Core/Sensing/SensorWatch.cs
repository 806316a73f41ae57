namespace BoilerController;

/// <summary>Bounds one reading, puts it into the status, and raises its fault while it gives no value.</summary>
internal sealed class SensorWatch(Reading reading, int id, int min, int max, Fault fault, Status status, ActiveFaults faults)
{
    // Rides out a glitch and the first conversion after power-up. The guard does not wait for this.
    private const int MissingS = 2;

    // A loose contact gives one fault, not one a second.
    private const int ReturnedS = 5;

    private readonly int[] _values = status.Values;
    private readonly Quality[] _qualities = status.Qualities;

    // The status says "measured", and no fault waits to be cleared.
    private bool _settled;

    // Above 0, seconds without a reading; below 0, seconds until its fault is cleared.
    private int _missingS;

    /// <summary>Once a second.</summary>
    internal void Step()
    {
        int value = reading.Value;
        if (!reading.Valid || value < min || value > max)
        {
            Miss();
            return;
        }

        _values[id] = value;
        if (!_settled)
        {
            Return();
        }
    }

    /// <summary>In place of <see cref="Step"/> while the sensor is not in use.</summary>
    internal void Rest()
    {
        _settled = false;
        _qualities[id] = Quality.Absent;
    }

    private void Return()
    {
        _qualities[id] = Quality.Measured;
        if (_missingS != 0 && (_missingS = _missingS > 0 ? -ReturnedS : _missingS + 1) == 0 && fault != Fault.None)
        {
            faults.Set(fault, false);
        }

        _settled = _missingS == 0;
    }

    private void Miss()
    {
        if (reading.Valid)
        {
            reading.Invalidate(InvalidCause.OutOfRange);
        }

        Rest();
        _missingS = Fixed.Clamp(_missingS + 1, 1, MissingS);
        if (_missingS == MissingS && fault != Fault.None)
        {
            faults.Set(fault, true);
        }
    }
}
