namespace BoilerController;

/// <summary>The entrance: bounds every reading, puts it into the status, and names a sensor that gives none.</summary>
internal sealed class SensorCheck(Settings settings, Readings readings, Status status, ActiveFaults faults)
{
    // Rides out a glitch and the first conversion after power-up. The guard does not wait for this.
    private const int MissingS = 2;

    // A loose contact gives one fault, not one a second.
    private const int ReturnedS = 5;

    // By live value: above 0, seconds without a reading; below 0, seconds until its fault is cleared.
    private readonly int[] _missingS = new int[BoilerValue.FanRpm + 1];

    internal void Step()
    {
        Take(readings.WaterDeciC, BoilerValue.WaterDeciC, Guard.WaterMinDeciC, 1600, Fault.WaterSensor);
        Take(readings.ReturnDeciC, BoilerValue.ReturnDeciC, Guard.WaterMinDeciC, 1600, Fault.ReturnSensor);
        Take(readings.FlueDeciC, BoilerValue.FlueDeciC, -400, 8500, Fault.FlueSensor);
        Take(readings.AirDeciC, BoilerValue.AirDeciC, -400, 1000, Fault.AirSensor);
        Take(readings.FeederDeciC, BoilerValue.FeederDeciC, -400, 8500, Fault.FeederSensor);
        Take(readings.FanRpm, BoilerValue.FanRpm, 0, 30_000, Fault.None);
        if (settings.Values[FuelSetting.CoSensor] != 0)
        {
            // A cell's zero wanders a little below 0.
            Take(readings.CoPpm, BoilerValue.CoCellPpm, -50, 30_000, Fault.CoSensor);
            status.Values[BoilerValue.CoCellPpm] = Fixed.Max(status.Values[BoilerValue.CoCellPpm], 0);
        }
        else
        {
            status.Qualities[BoilerValue.CoCellPpm] = Quality.Absent;
        }

        if (faults.Gravest != Fault.None || !readings.DoorClosed || readings.WatchdogTripped || readings.DisplayFailed)
        {
            faults.Set(Fault.CoSensor, faults.Active[(int)Fault.CoSensor] && settings.Values[FuelSetting.CoSensor] != 0);
            faults.Set(Fault.DoorOpen, !readings.DoorClosed);
            faults.Set(Fault.WatchdogTripped, readings.WatchdogTripped);
            faults.Set(Fault.DisplayFailed, readings.DisplayFailed);
        }
    }

    private void Take(Reading reading, int id, int min, int max, Fault fault)
    {
        int value = reading.Value;
        int missingS = _missingS[id];
        if (reading.Valid && value >= min && value <= max)
        {
            status.Values[id] = value;
            status.Qualities[id] = Quality.Measured;
            if (missingS != 0 && (_missingS[id] = missingS > 0 ? -ReturnedS : missingS + 1) == 0 && fault != Fault.None)
            {
                faults.Set(fault, false);
            }

            return;
        }

        if (reading.Valid)
        {
            reading.Invalidate(InvalidCause.OutOfRange);
        }

        status.Clear(id);
        _missingS[id] = Fixed.Clamp(missingS + 1, 1, MissingS);
        if (_missingS[id] == MissingS && fault != Fault.None)
        {
            faults.Set(fault, true);
        }
    }
}
