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

    private readonly StoredRecord _learnt;
    private readonly Housekeeping _housekeeping;
    private readonly SensorCheck _sensors;
    private readonly HeatingSystem _heating;
    private readonly FanSupervisor _fan;
    private readonly WaterSupervisor _water;
    private readonly PocketSupervisor _pocket;
    private readonly FireSupervisor _fire;
    private readonly CombustionMonitor _combustion;
    private readonly StatusPublisher _publisher;
    private bool _strained;
    private int _slot;
    private int _slowSlot;
    private int _backlogMs;

    // The first ticks are over. Unlike the elapsed time, this does not wrap.
    private bool _underWay;

    // Whether the safety record may hold a lockout. At power-up it may.
    private bool _lockoutKept = true;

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
        _fan = new FanSupervisor(Faults);
        _water = new WaterSupervisor(Status, Faults);
        _pocket = new PocketSupervisor(Settings, Status, Faults);
        _fire = new FireSupervisor(Settings, Status, Faults);
        Guard = new Guard(Settings, Readings);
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

    /// <param name="elapsedMs">Time since the last tick.</param>
    /// <param name="safetyOnly">The caller steps the store, except while the safety record waits.</param>
    /// <returns>Whether the tick had work beyond the usual, so that the display had better sit it out.</returns>
    internal bool Tick(int elapsedMs, bool safetyOnly = false)
    {
        Outputs outputs = Outputs;
        Burner burner = Burner;
        Usage.ElapsedMs += elapsedMs;
        if (outputs.Auger)
        {
            Usage.AugerMs += elapsedMs;
            burner.Pot.AddAugerRun(elapsedMs);
            if (burner.Phases.Phase == Phase.Service)
            {
                Usage.AugerServiceMs += elapsedMs;
            }
        }

        if (!Readings.LimiterOk && (_underWay || Usage.ElapsedMs > ContactsReadMs))
        {
            Faults.Set(Fault.LimiterOpen, true);
        }

        RunSlot();
        if (elapsedMs != Firmware.TickMs)
        {
            CatchUp(elapsedMs);
        }

        outputs.Auger = burner.Auger.Tick(elapsedMs, outputs.Auger);
        outputs.Igniter = burner.IgniterWanted;
        Guard.Apply(elapsedMs, outputs, (Faults.LockoutBits != 0 || _lockoutKept) && KeepLockout(), burner.Pot.Full);
        if (Store.Busy && (SafetyRecord.Pending || !safetyOnly))
        {
            _strained |= Store.Step() && _slot is >= 2 and <= 5;
        }

        return (_strained || Faults.Changed) && TakeStrain();
    }

    private bool TakeStrain()
    {
        _strained = Faults.Changed = false;
        return true;
    }

    /// <summary>Has the lockouts stored, and says whether they forbid feeding.</summary>
    private bool KeepLockout()
    {
        int bits = Faults.LockoutBits;
        SafetyRecord.Update(SafetyWord.LockoutBits, bits);
        _lockoutKept = bits != 0;

        // Only the push of a back-burn may feed in a lockout, and only once that lockout is safe from a power cut.
        bool pushing = Burner.Phases.Phase == Phase.BackBurn && (SafetyRecord.SavedWords[SafetyWord.LockoutBits] == bits || SafetyRecord.Failed);
        return bits != 0 && !pushing;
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
                Usage.Sample(Outputs);
                _heating.Step(Outputs, Burner.Sequence.Airing);
                Outputs.Pump |= _pocket.PumpWanted;
                Burner.Decide(Bookkeeper.Measurement.HeldOutputPermille > 0);
                if (Burner.Phases.Phase == Phase.Service)
                {
                    Burner.Test.Apply(Outputs);
                }

                break;
            case 3:
                Burner.Act();
                Outputs.FanPermille = Burner.O2Loop.FanPermille;
                Outputs.ProbeHeater = Burner.ProbeHeaterWanted;
                Outputs.FreshAir = Burner.AirCheck.Calibrating;
                Outputs.ProbeSignalPermille = Burner.AirCheck.SignalPermille;
                break;
            case 4:
                _publisher.PublishFire();
                _combustion.Step();
                break;
            case 5:
                _housekeeping.Step();
                _publisher.PublishState(Outputs, Guard.Veto, _heating.SetpointDeciC);
                _strained |= Fuel.Refresh();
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
