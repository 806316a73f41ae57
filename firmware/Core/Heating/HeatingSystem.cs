namespace BoilerController;

/// <summary>The water side: what it asks of the burner, and its pumps and valves. Every part is off until a setting names it.</summary>
internal sealed class HeatingSystem
{
    /// <summary>What changes over minutes takes turns, and is stepped once in this time.</summary>
    internal const int RoundS = 4;

    /// <summary>Heat is called for.</summary>
    internal bool Demand;
    internal int SetpointDeciC;

    /// <summary>False holds back a new fire, but does not end one.</summary>
    internal bool MayStart = true;

    /// <summary>The most output that the system wants.</summary>
    internal int OutputCapPermille = 1000;

    /// <summary>The bed is being disturbed, so the O2 loop and the search must not react.</summary>
    internal bool HoldCombustion;

    private readonly Settings _settings;
    private readonly Readings _readings;
    private readonly Status _status;
    private readonly BoilerPump _pump;
    private readonly HeatDump _dump;
    private readonly HeatingSensors _sensors;
    private readonly WeatherCurve _weather;
    private readonly HotWaterTank _tank;
    private readonly BufferTank _buffer;
    private readonly WaterSetpoint _setpoint;
    private readonly ReturnMixer _mixer;
    private readonly CyclePause _pause;
    private readonly GrateCleaner _grate;
    private readonly Exercise _pumpExercise;
    private readonly Exercise _heatingPumpExercise;
    private readonly Exercise _tankPumpExercise;
    private readonly Exercise _mixerExercise;
    private int _revision;
    private int _slice;
    private bool _hasAny;
    private bool _hasBuffer;
    private bool _hasTank;
    private bool _hasMixer;
    private bool _hasPause;
    private bool _hasGrate;

    internal HeatingSystem(Settings settings, Readings readings, Status status, ActiveFaults faults)
    {
        _settings = settings;
        _readings = readings;
        _status = status;
        _pump = new BoilerPump(settings, status, faults);
        _dump = new HeatDump(readings, status, faults);
        _sensors = new HeatingSensors(settings, readings, status, faults);
        _weather = new WeatherCurve(settings, status);
        _tank = new HotWaterTank(settings, status);
        _buffer = new BufferTank(settings, status, faults, _weather, _tank);
        _setpoint = new WaterSetpoint(settings, _weather, _tank);
        _mixer = new ReturnMixer(settings, status);
        _pause = new CyclePause(settings, status);
        _grate = new GrateCleaner(settings, readings, status);
        _pumpExercise = new Exercise(settings);
        _heatingPumpExercise = new Exercise(settings);
        _tankPumpExercise = new Exercise(settings);
        _mixerExercise = new Exercise(settings);
    }

    /// <summary>Once a second. Writes all of its outputs; the guard and output tests may then switch more on.</summary>
    /// <param name="outputs">The outputs to command.</param>
    /// <param name="fired">There is a fire, or what is left of one.</param>
    internal void Step(Outputs outputs, bool fired)
    {
        if (_revision != _settings.Revision)
        {
            Configure();
        }

        if (!_hasAny)
        {
            Demand = _readings.Demand;
            outputs.Pump = _pump.Step(fired, Demand, 0);
            outputs.HeatingPump = outputs.TankPump = outputs.MixerOpen = outputs.MixerClose = outputs.Grate = false;
            return;
        }

        Phase phase = (Phase)_status.Values[BoilerValue.Phase];
        MeasurementStage stage = (MeasurementStage)_status.Values[AccountValue.Measurement];

        // A service measurement needs a load, the output that it asks for, and an undisturbed bed.
        bool measuring = stage >= MeasurementStage.Starting && stage <= MeasurementStage.Averaging;
        _sensors.Step();
        MoveWater(outputs, fired, phase, measuring);
        OutputCapPermille = measuring ? 1000 : _buffer.OutputCapPermille;
        if (_hasPause)
        {
            _pause.Step(phase);
        }

        // Nobody should wait for a shower to spare the igniter.
        MayStart = !_sensors.Waiting && (_pause.LeftS == 0 || _tank.Calling);
        if (_hasGrate)
        {
            _grate.Step(phase, measuring);
            HoldCombustion = _grate.Hold;
        }

        _status.Values[HeatingValue.Grate] = (outputs.Grate = _grate.Motor) ? 1 : 0;
    }

    private void MoveWater(Outputs outputs, bool fired, Phase phase, bool measuring)
    {
        bool dump = _dump.Step();
        bool room = (_readings.Demand && !_weather.Summer) || measuring;
        if (_hasTank)
        {
            bool residual = !_hasBuffer && !room && _pump.RunOnLeftS > 0;
            _tank.Step(_buffer.Known ? HeatingValue.BufferTopDeciC : BoilerValue.WaterDeciC, residual, dump);
        }

        // A buffer takes whatever is hotter than itself, so also what the boiler holds after a burn.
        Demand = _hasBuffer ? _buffer.Charging : room || _tank.Calling;
        bool pump = _pump.Step(fired, Demand || _buffer.Known || dump, dump ? 0 : _buffer.PumpFromDeciC);
        bool heatingPump = (_hasBuffer || _hasTank) && (dump || (room && !_tank.Priority));

        // Without a buffer's top to go by, the tank's water comes from the boiler, and only while that is pumped.
        bool tankPump = _tank.Pump && (pump || _buffer.Known);
        if (_hasMixer)
        {
            _mixer.Step(dump || _mixerExercise.Running, fired, pump);
        }

        bool idle = phase == Phase.Standby;
        switch (_slice = (_slice + 1) % RoundS)
        {
            case 0:
                _weather.Step();
                break;
            case 1:
                _setpoint.Step(atOnce: false);
                SetpointDeciC = _setpoint.DeciC;
                _pumpExercise.Step(pump, idle, Exercise.PumpS);
                break;
            case 2 when _hasBuffer:
                _buffer.Step(room, fired, SetpointDeciC);
                _status.Values[HeatingValue.BufferCharging] = _buffer.Charging ? 1 : 0;
                break;
            case 3:
                _heatingPumpExercise.Step(heatingPump, idle && (_hasBuffer || _hasTank), Exercise.PumpS);
                _tankPumpExercise.Step(tankPump, idle && _hasTank, Exercise.PumpS);
                _mixerExercise.Step(pump, idle && _hasMixer, _settings.Values[HeatingSetting.MixerRunS]);
                break;
        }

        outputs.Pump = pump || _pumpExercise.Running;
        outputs.MixerOpen = _mixer.Direction > 0;
        outputs.MixerClose = _mixer.Direction < 0;
        _status.Values[HeatingValue.HeatingPump] = (outputs.HeatingPump = heatingPump || _heatingPumpExercise.Running) ? 1 : 0;
        _status.Values[HeatingValue.TankPump] = (outputs.TankPump = tankPump || _tankPumpExercise.Running) ? 1 : 0;
    }

    // Notes which parts are on, and leaves nothing behind of those that are not.
    private void Configure()
    {
        int[] values = _settings.Values;
        _revision = _settings.Revision;
        _hasBuffer = values[HeatingSetting.Buffer] != 0;
        _hasTank = values[HeatingSetting.Tank] != 0;
        _hasMixer = values[HeatingSetting.Mixer] != 0;
        _hasPause = values[HeatingSetting.CyclePauseMin] != 0;
        _hasGrate = values[HeatingSetting.GrateAfterMin] != 0 || values[HeatingSetting.GrateAfterKg] != 0;
        bool hadAny = _hasAny;
        _hasAny = _hasBuffer || _hasTank || _hasMixer || _hasPause || _hasGrate || values[HeatingSetting.Weather] != 0 || values[HeatingSetting.ExerciseDays] != 0;
        if (_hasAny || hadAny)
        {
            ResetParts();
        }

        _setpoint.Step(atOnce: true);
        SetpointDeciC = _setpoint.DeciC;
    }

    private void ResetParts()
    {
        _sensors.Configure();
        _weather.Step();
        _pause.Configure();
        MayStart = true;
        OutputCapPermille = 1000;
        if (!_hasBuffer)
        {
            _buffer.Stop();
        }
        else if (!_buffer.Known)
        {
            // The pump waits for the buffer's first turn.
            _buffer.PumpFromDeciC = Guard.PumpForcedDeciC;
        }

        if (!_hasTank)
        {
            _tank.Calling = _tank.Priority = _tank.Pump = false;
        }

        if (!_hasMixer)
        {
            _mixer.Forget();
        }

        if (!_hasGrate)
        {
            _grate.Stop();
            HoldCombustion = false;
        }

        Show(HeatingValue.BufferCharging, _hasBuffer);
        Show(HeatingValue.HeatingPump, _hasBuffer || _hasTank);
        Show(HeatingValue.TankPump, _hasTank);
        Show(HeatingValue.Grate, _hasGrate);
    }

    private void Show(int id, bool shown) => _status.Qualities[id] = shown ? Quality.Measured : Quality.Absent;
}
