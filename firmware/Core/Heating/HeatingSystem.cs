namespace BoilerController;

/// <summary>The water side: what it asks of the burner, and its pumps and valves. Every part is off until a setting names it.</summary>
internal sealed class HeatingSystem
{
    /// <summary>What changes over minutes takes turns, one a second, so that no tick pays for it all.</summary>
    internal const int RoundS = 10;

    private const int WaterMinDeciC = -200;
    private const int WaterMaxDeciC = 1200;
    private const int OutdoorMinDeciC = -500;
    private const int OutdoorMaxDeciC = 600;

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
    private readonly ActiveFaults _faults;
    private readonly OptionalSensor _topSensor;
    private readonly OptionalSensor _bottomSensor;
    private readonly OptionalSensor _tankSensor;
    private readonly OptionalSensor _outdoorSensor;
    private readonly BoilerPump _pump;
    private readonly HeatDump _dump;
    private readonly WeatherCurve _weather;
    private readonly HotWaterTank _tank;
    private readonly BufferTank _buffer;
    private readonly WaterSetpoint _setpoint;
    private readonly ReturnMixer _mixer;
    private readonly CyclePause _pause;
    private readonly GrateCleaner _grate;
    private readonly Exercise _pumpExercise = new();
    private readonly Exercise _heatingPumpExercise = new();
    private readonly Exercise _tankPumpExercise = new();
    private readonly Exercise _mixerExercise = new();
    private int _revision;
    private int _turn;

    // Rounds go on a little after the last part is switched off, so that each leaves nothing behind.
    private bool _inRounds;
    private bool _hasAny;
    private bool _hasBuffer;
    private bool _hasTank;
    private bool _hasHeatingPump;
    private bool _hasMixer;
    private bool _hasWeather;

    // A service measurement needs a load, the output that it asks for, and an undisturbed bed.
    private bool _measuring;

    internal HeatingSystem(Settings settings, Readings readings, Status status, ActiveFaults faults)
    {
        _settings = settings;
        _readings = readings;
        _status = status;
        _faults = faults;
        _topSensor = new OptionalSensor(readings.BufferTopDeciC, status, HeatingValue.BufferTopDeciC, WaterMinDeciC, WaterMaxDeciC);
        _bottomSensor = new OptionalSensor(readings.BufferBottomDeciC, status, HeatingValue.BufferBottomDeciC, WaterMinDeciC, WaterMaxDeciC);
        _tankSensor = new OptionalSensor(readings.TankDeciC, status, HeatingValue.TankDeciC, WaterMinDeciC, WaterMaxDeciC);
        _outdoorSensor = new OptionalSensor(readings.OutdoorDeciC, status, HeatingValue.OutdoorDeciC, OutdoorMinDeciC, OutdoorMaxDeciC);
        _pump = new BoilerPump(settings, status, faults);
        _dump = new HeatDump(readings, status, faults);
        _weather = new WeatherCurve(settings, status);
        _tank = new HotWaterTank(settings, status);
        _buffer = new BufferTank(settings, status, faults, _weather, _tank);
        _setpoint = new WaterSetpoint(settings, _weather, _tank);
        _mixer = new ReturnMixer(settings, status);
        _pause = new CyclePause(settings, status);
        _grate = new GrateCleaner(settings, readings, status);
    }

    /// <summary>Once a second. Writes all of its outputs; the guard and output tests may then switch more on.</summary>
    /// <param name="outputs">The outputs to command.</param>
    /// <param name="fired">There is a fire, or what is left of one.</param>
    internal void Step(Outputs outputs, bool fired)
    {
        if (_inRounds)
        {
            MoveParts(outputs, fired);
            return;
        }

        if (_revision != _settings.Revision)
        {
            Configure();
        }

        outputs.Pump = _pump.Step(fired, Demand = _readings.Demand, 0);
        outputs.HeatingPump = false;
        outputs.TankPump = false;
        outputs.MixerOpen = false;
        outputs.MixerClose = false;
        outputs.Grate = false;
    }

    // What must not wait for a turn: the ways out for too much heat, and the motors that run for counted seconds.
    private void MoveParts(Outputs outputs, bool fired)
    {
        int[] live = _status.Values;
        BufferTank buffer = _buffer;
        HotWaterTank tank = _tank;
        Phase phase = (Phase)live[BoilerValue.Phase];
        bool dump = _dump.Step();
        bool room = (_readings.Demand && !_weather.Summer) || _measuring;

        // A buffer takes whatever is hotter than itself, so also what the boiler holds after a burn.
        bool demand = Demand = _hasBuffer ? buffer.Charging : room || tank.Calling;
        bool pump = _pump.Step(fired, demand || buffer.Known || dump, dump ? 0 : buffer.PumpFromDeciC);
        outputs.Pump = pump || _pumpExercise.Running;
        bool heatingPump = _hasHeatingPump && (dump || (room && !tank.Priority));
        live[HeatingValue.HeatingPump] = (outputs.HeatingPump = heatingPump || _heatingPumpExercise.Running) ? 1 : 0;

        // Without a buffer's top to go by, the tank's water comes from the boiler, and only while that is pumped.
        bool tankPump = tank.Pump && (pump || buffer.Known);
        live[HeatingValue.TankPump] = (outputs.TankPump = tankPump || _tankPumpExercise.Running) ? 1 : 0;

        int direction = _hasMixer ? _mixer.Drive(dump || _mixerExercise.Running, phase) : 0;
        outputs.MixerOpen = direction > 0;
        outputs.MixerClose = direction < 0;

        GrateCleaner grate = _grate;
        HoldCombustion = grate.Busy && grate.Move(phase);
        outputs.Grate = grate.Motor;

        // In the order of the signal, so that one round carries a reading through to the burner.
        switch (_turn++)
        {
            case 0:
                _topSensor.Step(_hasBuffer);
                _bottomSensor.Step(_hasBuffer);
                _faults.Set(Fault.BufferSensor, _topSensor.Failed || _bottomSensor.Failed);
                break;
            case 1:
                _tankSensor.Step(_hasTank);
                _outdoorSensor.Step(_hasWeather);
                _faults.Set(Fault.TankSensor, _tankSensor.Failed);
                _faults.Set(Fault.OutdoorSensor, _outdoorSensor.Failed);
                break;
            case 2:
                _weather.Step();
                break;
            case 3:
                tank.Step(buffer.Known ? HeatingValue.BufferTopDeciC : BoilerValue.WaterDeciC, !_hasBuffer && !room && _pump.RunOnLeftS > 0, dump);
                SetpointDeciC = _setpoint.Step(atOnce: false);
                break;
            case 4:
                buffer.Decide(_hasBuffer, room, fired, SetpointDeciC);
                break;
            case 5:
                MeasurementStage stage = (MeasurementStage)live[AccountValue.Measurement];
                _measuring = stage >= MeasurementStage.Starting && stage <= MeasurementStage.Averaging;
                OutputCapPermille = buffer.Known && !_measuring ? buffer.OutputCapPermille(room) : 1000;
                break;
            case 6:
                _mixer.Plan(_hasMixer, fired, pump);
                break;
            case 7:
                int restDays = _settings.Values[HeatingSetting.ExerciseDays];
                bool idle = phase == Phase.Standby;
                _pumpExercise.Step(pump ? 0 : restDays, idle, Exercise.PumpS);
                _heatingPumpExercise.Step(heatingPump || !_hasHeatingPump ? 0 : restDays, idle, Exercise.PumpS);
                _tankPumpExercise.Step(tankPump || !_hasTank ? 0 : restDays, idle, Exercise.PumpS);
                _mixerExercise.Step(pump || !_hasMixer ? 0 : restDays, idle, _settings.Values[HeatingSetting.MixerRunS]);
                break;
            case 8:
                _pause.Step(phase);

                // Nobody should wait for a shower to spare the igniter.
                MayStart = (!_pause.Holding || tank.Calling) && !(_topSensor.Waiting || _bottomSensor.Waiting || _tankSensor.Waiting || _outdoorSensor.Waiting);
                grate.Count(phase, _measuring);
                break;
            default:
                _turn = 0;
                if (_revision != _settings.Revision || !_hasAny)
                {
                    Configure();
                }

                break;
        }
    }

    private void Configure()
    {
        int[] values = _settings.Values;
        _revision = _settings.Revision;
        bool buffer = values[HeatingSetting.Buffer] != 0;
        bool tank = values[HeatingSetting.Tank] != 0;
        bool weather = values[HeatingSetting.Weather] != 0;
        if ((buffer && !_hasBuffer) || (tank && !_hasTank) || (weather && !_hasWeather))
        {
            // A new sensor may say that no fire is needed.
            MayStart = false;
        }

        _hasBuffer = buffer;
        _hasTank = tank;
        _hasWeather = weather;
        _hasHeatingPump = buffer || tank;
        _hasMixer = values[HeatingSetting.Mixer] != 0;
        bool hasAny = buffer || tank || weather || _hasMixer
            || (values[HeatingSetting.CyclePauseMin] | values[HeatingSetting.ExerciseDays] | values[HeatingSetting.GrateAfterMin] | values[HeatingSetting.GrateAfterKg]) != 0;
        _inRounds = hasAny || _hasAny || _grate.Busy;
        _hasAny = hasAny;

        Quality[] qualities = _status.Qualities;
        qualities[HeatingValue.BufferCharging] = buffer ? Quality.Measured : Quality.Absent;
        qualities[HeatingValue.HeatingPump] = _hasHeatingPump ? Quality.Measured : Quality.Absent;
        qualities[HeatingValue.TankPump] = tank ? Quality.Measured : Quality.Absent;
        SetpointDeciC = _setpoint.Step(atOnce: true);
    }
}
