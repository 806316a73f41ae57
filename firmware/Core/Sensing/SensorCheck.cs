namespace BoilerController;

/// <summary>The entrance: bounds every reading, puts it into the status, and names a sensor that gives none.</summary>
internal sealed class SensorCheck
{
    private readonly int[] _settings;
    private readonly int[] _values;
    private readonly Readings _readings;
    private readonly ActiveFaults _faults;
    private readonly SensorWatch _water;
    private readonly SensorWatch _return;
    private readonly SensorWatch _flue;
    private readonly SensorWatch _air;
    private readonly SensorWatch _feeder;
    private readonly SensorWatch _fan;
    private readonly SensorWatch _co;

    internal SensorCheck(Settings settings, Readings readings, Status status, ActiveFaults faults)
    {
        _settings = settings.Values;
        _values = status.Values;
        _readings = readings;
        _faults = faults;
        _water = new(readings.WaterDeciC, BoilerValue.WaterDeciC, Guard.WaterMinDeciC, 1600, Fault.WaterSensor, status, faults);
        _return = new(readings.ReturnDeciC, BoilerValue.ReturnDeciC, Guard.WaterMinDeciC, 1600, Fault.ReturnSensor, status, faults);
        _flue = new(readings.FlueDeciC, BoilerValue.FlueDeciC, -400, 8500, Fault.FlueSensor, status, faults);
        _air = new(readings.AirDeciC, BoilerValue.AirDeciC, -400, 1000, Fault.AirSensor, status, faults);
        _feeder = new(readings.FeederDeciC, BoilerValue.FeederDeciC, -400, 8500, Fault.FeederSensor, status, faults);
        _fan = new(readings.FanRpm, BoilerValue.FanRpm, 0, 30_000, Fault.None, status, faults);
        _co = new(readings.CoPpm, BoilerValue.CoCellPpm, -50, 30_000, Fault.CoSensor, status, faults);
    }

    /// <summary>Once a second.</summary>
    internal void Step()
    {
        _water.Step();
        _return.Step();
        _flue.Step();
        _air.Step();
        _feeder.Step();
        _fan.Step();
        if (_settings[FuelSetting.CoSensor] == 0)
        {
            _co.Rest();
        }
        else
        {
            _co.Step();

            // A cell's zero wanders a little below 0.
            if (_values[BoilerValue.CoCellPpm] < 0)
            {
                _values[BoilerValue.CoCellPpm] = 0;
            }
        }

        Readings readings = _readings;
        ActiveFaults faults = _faults;
        if (faults.Gravest != Fault.None || !readings.DoorClosed || readings.WatchdogTripped || readings.DisplayFailed)
        {
            faults.Set(Fault.CoSensor, faults.Active[(int)Fault.CoSensor] && _settings[FuelSetting.CoSensor] != 0);
            faults.Set(Fault.DoorOpen, !readings.DoorClosed);
            faults.Set(Fault.WatchdogTripped, readings.WatchdogTripped);
            faults.Set(Fault.DisplayFailed, readings.DisplayFailed);
        }
    }
}
