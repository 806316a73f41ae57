namespace BoilerController;

/// <summary>
/// Gives the store the ticks in which the interfaces did nothing, since a slice of each makes a long tick. A setting
/// that has waited goes before the display, and a save that still gets no tick shares one. The safety record is
/// not saved from here, and waits for nothing.
/// </summary>
internal sealed class StoreTurns(StateStore store)
{
    // A setting takes 22 ticks, and the console waits 40 for it.
    private const int ChoiceUrgentTicks = 6;
    private const int ChoiceWaitTicksMax = 15;
    private const int HistoryWaitTicksMax = 300;

    private readonly StoredRecord _safety = store.RecordOf(RecordKind.Safety);
    private readonly StoredRecord _settings = store.RecordOf(RecordKind.Settings);
    private readonly StoredRecord _access = store.RecordOf(RecordKind.Access);
    private int _choiceWaitTicks;
    private int _historyWaitTicks;

    /// <summary>A setting has waited long enough to go before the display.</summary>
    internal bool Urgent => _choiceWaitTicks >= ChoiceUrgentTicks && (_settings.Pending ? !_settings.Failed : _access.Pending && !_access.Failed);

    /// <summary>After the interfaces, in each tick in which the store is busy.</summary>
    internal void Step(bool tickIsFull)
    {
        bool choice = _settings.Pending || _access.Pending;
        if (!choice)
        {
            _choiceWaitTicks = 0;
        }

        if (_safety.Pending)
        {
            return;
        }

        if (tickIsFull && choice && _choiceWaitTicks < ChoiceWaitTicksMax)
        {
            _choiceWaitTicks++;
        }
        else if (tickIsFull && !choice && _historyWaitTicks < HistoryWaitTicksMax)
        {
            _historyWaitTicks++;
        }
        else if (!store.Step())
        {
            _historyWaitTicks = 0;
        }
    }
}
