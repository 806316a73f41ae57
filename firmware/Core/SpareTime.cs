namespace BoilerController;

/// <summary>
/// Decides who gets the rest of a tick, since two slices of work make a long one. The safety record waits for nothing,
/// and a strained tick takes only Modbus. Otherwise the store gets the ticks in which the interfaces did nothing;
/// a setting that has waited goes before the display, and a save that still gets no tick shares one.
/// </summary>
internal sealed class SpareTime(Controller controller)
{
    // A setting takes 22 ticks, and the console waits 40 for it.
    private const int ChoiceUrgentTicks = 6;
    private const int ChoiceWaitTicksMax = 15;
    private const int HistoryWaitTicksMax = 300;

    private readonly StateStore _store = controller.Store;
    private readonly StoredRecord _safety = controller.SafetyRecord;
    private readonly StoredRecord _settings = controller.Settings.Record;
    private readonly StoredRecord _access = controller.AccessRecord;
    private int _choiceWaitTicks;
    private int _historyWaitTicks;

    // The first ticks read every sensor at once, and have nothing to show yet.
    private int _startingTicks = 9;

    private bool ChoiceIsUrgent => _choiceWaitTicks >= ChoiceUrgentTicks && (_settings.Pending ? !_settings.Failed : _access.Pending && !_access.Failed);

    /// <summary>For a tick that is strained or has a save to go on with. Any other is the interfaces' alone.</summary>
    internal void Share(int elapsedMs, SpareTimeWork? interfaces)
    {
        bool strained = controller.Strained;
        bool starting = _startingTicks > 0;
        controller.Strained = starting && --_startingTicks > 0;
        if (interfaces == null || (_safety.Pending && !_safety.Failed))
        {
            _store.Step();
            strained = true;
        }

        if (interfaces != null)
        {
            interfaces.Allowance = starting ? Allowance.Listening : strained ? Allowance.BusOnly : ChoiceIsUrgent ? Allowance.NoDrawing : Allowance.Anything;
            interfaces.Worked = false;
            interfaces.Step(elapsedMs);
            interfaces.Allowance = Allowance.Anything;
            if (!strained)
            {
                StepStore(interfaces.Worked);
            }
        }
    }

    private void StepStore(bool tickIsFull)
    {
        bool choice = _settings.Pending || _access.Pending || _safety.Pending;
        if (!choice)
        {
            _choiceWaitTicks = 0;
        }

        if (tickIsFull && choice && _choiceWaitTicks < ChoiceWaitTicksMax)
        {
            _choiceWaitTicks++;
        }
        else if (tickIsFull && !choice && _historyWaitTicks < HistoryWaitTicksMax)
        {
            _historyWaitTicks++;
        }
        else if (!_store.Step())
        {
            _historyWaitTicks = 0;
        }
    }
}
