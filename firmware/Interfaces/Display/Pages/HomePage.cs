namespace BoilerController.Display;

/// <summary>What the boiler is doing, readable from across the room. A lockout or a stop takes the whole page.</summary>
internal sealed class HomePage(Book book) : RingPage(book)
{
    private readonly ActiveFaults _faults = book.Controller.Faults;
    private readonly SteadyFigure _water = new(book, BoilerValue.WaterDeciC, 10);
    private readonly SteadyFigure _efficiency = new(book, CombustionValue.EfficiencyCentiPct, 100);
    private readonly SteadyFigure _heat = new(book, CombustionValue.HeatDeciKw, 10);
    private Fault _shownAlarm;
    private bool _bannerLit;
    private int _shownState;

    /// <summary>The lockout or stop to show, if any. Those that may need the fire brigade come first.</summary>
    internal Fault Alarm =>
        _faults.Counts[(int)FaultClass.Lockout] + _faults.Counts[(int)FaultClass.Stop] == 0 ? Fault.None
        : _faults.Active[(int)Fault.BackBurn] ? Fault.BackBurn
        : _faults.Active[(int)Fault.FlueOverheat] ? Fault.FlueOverheat
        : _faults.Gravest;

    protected override Command Suggestion => FaultsPage.Remedy(Controller, _faults.Gravest);

    // All that the lower half depends on, beside the settings and the heat.
    private int State =>
        Values[BoilerValue.Phase] | ((int)_faults.Gravest << 4) | (Controller.Bookkeeper.Adviser.Count << 12) | (Values[BoilerValue.SetpointDeciC] << 16);

    // Home stands all day, and laying it out costs six times as much as asking.
    internal override bool IsOutdated() => _water.Follow() || _efficiency.Follow() || _heat.Follow() || State != _shownState;

    internal override void LayOutTop()
    {
        Layout layout = Layout;
        _shownAlarm = Alarm;
        _bannerLit = _shownAlarm != Fault.None && !_bannerLit;
        if (_shownAlarm != Fault.None)
        {
            Message(2, 3, FaultsPage.Words(_shownAlarm));
            _water.Show(7, 0, Face.Bold, Text.Celsius);
            return;
        }

        layout.Write(0, 0, Face.Small, Text.Water);
        layout.Write(0, Layout.Right, Face.Small, Text.Efficiency);
        _water.Show(1, 0, Face.Large, Text.None);
        layout.Write(1, Layout.After, Face.Tall, Text.TallDegree);
        _efficiency.Show(1, Layout.Ending + 118, Face.Large, Text.None);
        layout.Write(3, Layout.Right, Face.Tall, Text.TallPercent);
    }

    internal override void LayOutBottom()
    {
        if (_shownAlarm != Fault.None)
        {
            FinishAlarm();
            return;
        }

        Layout layout = Layout;
        _shownState = State;
        Phase phase = (Phase)Values[BoilerValue.Phase];
        bool off = phase == Phase.Standby && Settings[OwnerSetting.Enabled] == 0;
        layout.Write(5, 0, Face.Tall, off ? Text.SwitchedOff : Text.Phase + (int)phase);
        if (_faults.Gravest != Fault.None)
        {
            layout.Write(5, Layout.Right, Face.Tall, Text.TallWarning);
            layout.Write(7, 0, Face.Small, FaultsPage.Words(_faults.Gravest));
            layout.Write(7, Layout.Right, Face.Small, Text.UpArrow);
            return;
        }

        if (phase == Phase.Run)
        {
            _heat.Show(5, Layout.Right, Face.Tall, Text.Kilowatts);
        }

        if (Controller.Bookkeeper.Adviser.Count > 0)
        {
            layout.Write(7, 0, Face.Small, Text.AdviceWaits);
            return;
        }

        layout.Write(7, 0, Face.Small, Text.Target);
        Whole(7, Layout.After, Face.Small, BoilerValue.SetpointDeciC, 10, Text.Celsius);
        layout.Write(7, Layout.Right, Face.Small, Text.OkMenu);
    }

    private void FinishAlarm()
    {
        int others = _faults.Counts[0] + _faults.Counts[1] + _faults.Counts[2] - 1;
        if (others > 0)
        {
            Layout.Write(7, 44, Face.Small, Text.More);
            Layout.Figure(7, Layout.After, Face.Small, others, 0, Quality.Measured, Text.None);
        }

        Layout.Write(7, Layout.Right, Face.Small, Text.OkMenu);

        // The banner comes last, so that its blinking moves no other item in the list.
        if (_bannerLit)
        {
            Layout.Fill(0, 0, Layout.Width, Pattern.BannerTop);
            Layout.Fill(1, 0, Layout.Width, Pattern.BannerBottom);
        }

        Layout.Write(0, Layout.Centre, _bannerLit ? Face.Inverse : Face.Tall, _faults.LockoutBits != 0 ? Text.LockoutBanner : Text.StopBanner);
    }
}
