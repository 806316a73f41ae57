namespace BoilerController.Simulation;

/// <summary>The real firmware wired to a simulated boiler, with storage that outlives power cuts. Time moves in ticks of 100 ms.</summary>
public sealed class Rig
{
    internal const int TickMs = Firmware.TickMs;

    private readonly SettingTable _settings;
    private readonly PriorityQueue<Action<Rig>, (long DueMs, int Order)> _agenda = new();
    private Action<Firmware>? _attach;
    private int _scheduled;
    private long _nextDueMs = long.MaxValue;
    private long _nextTickMs;
    private long _clockFrozenUntilMs;

    /// <summary>Powers up a factory-new controller.</summary>
    /// <param name="boiler">The reference boiler if null.</param>
    /// <param name="wiring">Wraps the board under test. If null, signals become readings with no chips in between.</param>
    /// <param name="settings">The settings' defaults; the reference boiler's if null.</param>
    /// <param name="uptimeMs">The firmware's clock at the start.</param>
    /// <exception cref="ArgumentException">The defaults conflict, so that the console would refuse them.</exception>
    public Rig(Boiler? boiler = null, IWiring? wiring = null, SettingTable? settings = null, uint uptimeMs = 0)
    {
        Boiler = boiler ?? new Boiler();
        Wiring = wiring ?? new DirectWiring();
        _settings = settings ?? new SettingTable();
        if (settings != null && SettingRules.Conflict(new Settings(new SettingTable()).Values, new Settings(settings).Values) is string conflict)
        {
            throw new ArgumentException(conflict);
        }

        Boot(uptimeMs);
    }

    /// <summary>Raised after every 100 ms, whether or not the firmware ran in them.</summary>
    internal event Action<Rig>? Ticked;

    /// <summary>Raised at every whole second, when the boiler's truth has just moved.</summary>
    internal event Action<Rig>? SecondPassed;

    /// <summary>The boiler, whose truth a test should judge by.</summary>
    public Boiler Boiler { get; }

    /// <summary>What reaches the motors and heaters now.</summary>
    public Outputs Driven => Wiring.Driven;

    /// <summary>Simulated time since the rig was made.</summary>
    internal TimeSpan Elapsed => TimeSpan.FromMilliseconds(ElapsedMs);

    /// <summary>The name of the burner's phase, such as "run". In a power cut it is the last one.</summary>
    public string PhaseName => Phase.Name();

    /// <summary>The names of the active faults and warnings.</summary>
    public IEnumerable<string> FaultNames => Controller.Faults.Standing().Select(row => row.Name);

    internal IWiring Wiring { get; }

    internal MemoryStorage Storage { get; } = MemoryStorage.Formatted();

    /// <summary>A new one after every power cut.</summary>
    internal Controller Controller { get; private set; }

    internal Firmware Firmware { get; private set; }

    internal Phase Phase => Controller.CurrentPhase();

    internal bool Powered { get; private set; }

    internal long ElapsedMs { get; private set; }

    /// <summary>The firmware's clock. Changing it makes it jump.</summary>
    internal uint ClockMs { get; set; }

    /// <summary>More than 100 makes every tick late.</summary>
    internal int TickEveryMs { get; set; } = TickMs;

    /// <summary>Changes a setting as the console would, with no PIN asked. The following ticks store it.</summary>
    /// <exception cref="ArgumentException">There is no such setting, or the value is not allowed.</exception>
    internal void Set(string name, string value)
    {
        if (Controller.Settings.TrySet(name, value) is string refusal)
        {
            throw new ArgumentException(refusal);
        }
    }

    /// <summary>A live value of the controller in its unit, such as "o2_dry_pct"; null while it is absent.</summary>
    /// <exception cref="ArgumentException">There is no such value.</exception>
    public double? Value(string name) => Controller.Status.Real(
        (Array.Find(ControllerAccess.Values.Rows, row => row?.Name == name) ?? throw new ArgumentException($"there is no value '{name}'")).Id);

    /// <summary>Lets time pass.</summary>
    public void Run(TimeSpan duration)
    {
        for (long endMs = ElapsedMs + (long)duration.TotalMilliseconds; ElapsedMs < endMs;)
        {
            Tick();
        }
    }

    /// <summary>Lets time pass until a condition holds. False if it still does not at the limit.</summary>
    public bool RunUntil(Func<Rig, bool> condition, TimeSpan limit)
    {
        for (long endMs = ElapsedMs + (long)limit.TotalMilliseconds; !condition(this); Tick())
        {
            if (ElapsedMs >= endMs)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Stops the firmware and every output at once. The fire burns on in the chimney's draught.</summary>
    public void CutPower()
    {
        Powered = false;
        Wiring.PowerDown();
    }

    /// <summary>Starts a new firmware on the same storage, with its clock at 0. Does nothing while there is power.</summary>
    public void RestorePower()
    {
        if (!Powered)
        {
            Boot(0);
        }
    }

    /// <summary>Does something once <see cref="Elapsed"/> has reached a time, before the next tick.</summary>
    internal void At(TimeSpan time, Action<Rig> action)
    {
        long dueMs = (long)time.TotalMilliseconds;
        _agenda.Enqueue(action, (dueMs, _scheduled++));
        _nextDueMs = Math.Min(_nextDueMs, dueMs);
    }

    /// <summary>Connects a console, a screen or the like to this firmware and to each that follows a power cut.</summary>
    internal void Attach(Action<Firmware> attach)
    {
        _attach += attach;
        attach(Firmware);
    }

    /// <summary>The firmware hangs for a while; its clock and the boiler go on.</summary>
    internal void StallFirmware(TimeSpan duration) => _nextTickMs = ElapsedMs + (long)duration.TotalMilliseconds;

    /// <summary>The firmware ticks on, but its clock stands for a while.</summary>
    internal void FreezeClock(TimeSpan duration) => _clockFrozenUntilMs = ElapsedMs + (long)duration.TotalMilliseconds;

    /// <summary>100 ms: the boiler moves under the outputs as they stand, and then the firmware sees the result.</summary>
    internal void Tick()
    {
        if (ElapsedMs >= _nextDueMs)
        {
            DoWhatIsDue();
        }

        Boiler.Advance(TickMs, Wiring.Driven);
        Wiring.Advance(TickMs, Boiler.Signals);
        ClockMs += ElapsedMs >= _clockFrozenUntilMs ? TickMs : 0u;
        ElapsedMs += TickMs;
        if (Powered && ElapsedMs >= _nextTickMs)
        {
            _nextTickMs = ElapsedMs + TickEveryMs;
            Firmware.Tick(ClockMs);
            if (Storage.PowerLost)
            {
                CutPower();
            }
        }

        Ticked?.Invoke(this);
        if (ElapsedMs % 1000 == 0)
        {
            SecondPassed?.Invoke(this);
        }
    }

    private void DoWhatIsDue()
    {
        while (_agenda.TryPeek(out _, out (long DueMs, int Order) next) && next.DueMs <= ElapsedMs)
        {
            _agenda.Dequeue()(this);
        }

        _nextDueMs = _agenda.TryPeek(out _, out (long DueMs, int Order) later) ? later.DueMs : long.MaxValue;
    }

    [System.Diagnostics.CodeAnalysis.MemberNotNull(nameof(Controller), nameof(Firmware))]
    private void Boot(uint uptimeMs)
    {
        Storage.RestorePower();
        IBoard board = Wiring.PowerUp();
        Controller = new Controller(Storage, _settings);
        Firmware = new Firmware(board, Controller);
        _attach?.Invoke(Firmware);
        ClockMs = uptimeMs;
        _nextTickMs = _clockFrozenUntilMs = 0;
        Powered = true;
    }
}
