namespace BoilerController;

/// <summary>Readings in, guarded outputs out. It touches no pin and no clock; <see cref="Firmware"/> runs it on a board.</summary>
public sealed class Controller
{
    internal const int AccessRecordWords = 8;

    private const int CatchUpFromMs = 500;

    // A contact that has not been read yet is not an open limiter.
    private const int ContactsReadMs = 600;

    internal readonly Readings Readings = new();
    internal readonly Outputs Outputs = new();
    internal readonly Status Status = new();
    internal readonly ValueTable ValueTable = new();
    internal readonly Usage Usage = new();
    internal readonly Settings Settings;
    internal readonly Fuel Fuel;
    internal readonly FaultLog FaultLog;
    internal readonly ActiveFaults Faults;
    internal readonly Burner Burner;
    internal readonly Guard Guard;
    internal readonly Bookkeeper Bookkeeper;
    internal readonly Acknowledgements Acknowledgements;
    internal readonly StateStore Store;
    internal readonly StoredRecord SafetyRecord;

    /// <summary>The service PIN and its lock, which the console keeps.</summary>
    internal readonly StoredRecord AccessRecord;

    /// <summary>This tick has had rare and dear work, as the first has. <see cref="SpareTime"/> clears it.</summary>
    internal bool Strained = true;

    private readonly StoredRecord _learnt;
    private readonly OutputStage _stage;
    private readonly Pot _pot;
    private readonly Housekeeping _housekeeping;
    private readonly SensorCheck _sensors;
    private readonly HeatingSystem _heating;
    private readonly FanSupervisor _fan;
    private readonly WaterSupervisor _water;
    private readonly PocketSupervisor _pocket;
    private readonly FireSupervisor _fire;
    private readonly CombustionMonitor _combustion;
    private readonly StatusPublisher _publisher;
    private bool _serving;
    private int _slot;
    private int _slowSlot;
    private int _backlogMs;

    // The first ticks are over. Unlike the elapsed time, this does not wrap.
    private bool _underWay;

    // When the output stage last ran, and how long it may rest. A slot that commands an output ends the rest.
    private int _stagedAtMs;
    private int _restMs;

    /// <summary>Loads what is stored, and allocates all that the control path will ever need.</summary>
    /// <param name="storage">Blank or unreadable storage gives the defaults and the settings-lost lockout.</param>
    /// <param name="settings">The settings' defaults.</param>
    public Controller(IStorage storage, SettingTable settings)
    {
        Store = new StateStore(storage);
        SafetyRecord = Store.Open(RecordKind.Safety, SafetyWord.Count);
        Settings = new Settings(settings, Store.Open(RecordKind.Settings, SettingTable.Capacity));
        AccessRecord = Store.Open(RecordKind.Access, AccessRecordWords);
        _learnt = Store.Open(RecordKind.Learnt, LearntWord.Count);
        StoredRecord logRecord = Store.Open(RecordKind.FaultLog, FaultLog.RecordWords);
        StoredRecord accounts = Store.Open(RecordKind.Accounts, Bookkeeper.RecordWords);

        FaultLog = new FaultLog(logRecord, Status, Readings);
        Faults = new ActiveFaults(FaultLog);
        _housekeeping = new Housekeeping(Store, SafetyRecord, _learnt, logRecord, FaultLog, Faults);
        Fuel = new Fuel(Settings);
        _sensors = new SensorCheck(Settings, Readings, Status, Faults);
        _heating = new HeatingSystem(Settings, Readings, Status, Faults);
        Burner = new Burner(Settings, Readings, Status, Faults, FaultLog, Fuel, Usage, _heating, SafetyRecord, _learnt);
        _pot = Burner.Pot;
        _fan = new FanSupervisor(Faults);
        _water = new WaterSupervisor(Status, Faults);
        _pocket = new PocketSupervisor(Settings, Status, Faults);
        _fire = new FireSupervisor(Settings, Status, Faults);
        Guard = new Guard(Settings, Readings);
        _stage = new OutputStage(Outputs, Burner, Guard, Faults, SafetyRecord);
        Acknowledgements = new Acknowledgements(Readings, Faults, Burner, _fire, _pocket, SafetyRecord);
        _combustion = new CombustionMonitor(Settings, Status, Fuel);
        Bookkeeper = new Bookkeeper(Settings, Status, Usage, Fuel, Faults, accounts);
        _publisher = new StatusPublisher(Status, Settings, Burner, Faults);
        _publisher.PublishLearnt(_learnt);
        Status.Set(BoilerValue.SetpointDeciC, Settings.Values[OwnerSetting.WaterSetpointDeciC]);
        Outputs.ProbeSignalPermille = Burner.AirCheck.SignalPermille;
    }

    /// <summary>Writes the state of a new controller, as a production line would, so that it starts without a lockout.</summary>
    internal static void FormatStorage(IStorage storage) => StateStore.Format(storage);

    /// <summary>True if the outputs have passed the guard anew, and are to be written. The caller also steps the <see cref="Store"/>.</summary>
    internal bool Tick(int elapsedMs)
    {
        int nowMs = Usage.ElapsedMs += elapsedMs;
        if (Outputs.Auger)
        {
            Usage.AugerMs += elapsedMs;
            _pot.AddAugerRun(elapsedMs);
            if (_serving)
            {
                Usage.AugerServiceMs += elapsedMs;
            }
        }

        if (!Readings.LimiterOk && (_underWay || nowMs > ContactsReadMs))
        {
            Faults.Set(Fault.LimiterOpen, true);
        }

        RunSlot();
        if (elapsedMs != Firmware.TickMs)
        {
            CatchUp(elapsedMs);
        }

        if (Faults.Changed)
        {
            Faults.Changed = false;
            Strained = true;
        }
        else if (nowMs - _stagedAtMs < _restMs)
        {
            return false;
        }

        _restMs = _stage.Step(nowMs - _stagedAtMs);
        _stagedAtMs = nowMs;
        return true;
    }

    // Late ticks must not stretch the seconds of the sequence and the control laws. Mere jitter is left to even out.
    private void CatchUp(int elapsedMs)
    {
        _backlogMs = Fixed.Max(_backlogMs + elapsedMs - Firmware.TickMs, -CatchUpFromMs);
        for (; _backlogMs >= CatchUpFromMs; _backlogMs -= Firmware.TickMs)
        {
            RunSlot();
        }
    }

    // One second's work in the order of the signal, so that a reading reaches the fan within that second.
    private void RunSlot()
    {
        switch (_slot++)
        {
            case 0:
                _sensors.Step();
                _fan.Step(Outputs.FanPermille > 0, Guard.FanProven);
                _water.Step();
                _fire.Step();
                break;
            case 1:
                Burner.Observe(Guard.Veto == Veto.None);
                break;
            case 2:
                Decide();
                break;
            case 3:
                Act();
                break;
            case 4:
                _combustion.Step();
                break;
            case 5:
                _housekeeping.Step();
                _publisher.PublishState(Outputs, Guard.Veto, _heating.SetpointDeciC);
                Strained |= Fuel.Refresh();
                break;
            case 6:
                BeginSlowStep();
                break;
            case 7:
                EndSlowStep();
                _underWay = true;
                break;
            case 8:
                Bookkeeper.Count();
                break;
            default:
                Bookkeeper.RunJob();
                _slot = 0;
                break;
        }
    }

    private void Decide()
    {
        Burner burner = Burner;
        Outputs outputs = Outputs;
        Usage.Sample(outputs);
        _heating.Step(outputs, burner.Sequence.Airing);
        outputs.Pump |= _pocket.PumpWanted;
        burner.Decide(Bookkeeper.Measurement.HeldOutputPermille > 0);
        if (_serving = burner.Phases.Phase == Phase.Service)
        {
            burner.Test.Apply(outputs);
        }

        _restMs = 0;
    }

    private void Act()
    {
        Burner burner = Burner;
        Outputs outputs = Outputs;
        burner.Act();
        outputs.FanPermille = burner.O2Loop.FanPermille;
        outputs.ProbeHeater = burner.ProbeHeaterWanted;
        outputs.FreshAir = burner.AirCheck.Calibrating;
        outputs.ProbeSignalPermille = burner.AirCheck.SignalPermille;
        _restMs = 0;
        _publisher.PublishFire();
    }

    private void BeginSlowStep()
    {
        Regulator regulator = Burner.Regulator;
        switch (_slowSlot)
        {
            case 0:
                regulator.Learn();
                break;
            case 1:
                regulator.Aim();
                break;
            case 2:
                regulator.Bound(Fixed.Min(_fire.OutputCapPermille, _heating.OutputCapPermille));
                break;
            case 3:
                regulator.Steer(_heating.SetpointDeciC, Bookkeeper.Measurement.HeldOutputPermille);
                break;
            default:
                Burner.CompareFlue();
                break;
        }
    }

    private void EndSlowStep()
    {
        switch (_slowSlot++)
        {
            case 1:
                Burner.Regulator.Search();
                break;
            case 2:
                _publisher.PublishLearnt(_learnt);
                break;
            case Scale.SlowStepS - 1:
                _pocket.Step(Burner.Regulator.Regulating ? Burner.Bed.BurnPpm : 0, Outputs.Pump, Burner.Sequence.Starting, Burner.Sequence.AirIsFresh);
                _slowSlot = 0;
                break;
        }
    }
}
