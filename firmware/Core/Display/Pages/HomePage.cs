namespace BoilerController.Display;

/// <summary>What the boiler is doing, readable from across the room. A lockout or a stop takes the whole page.</summary>
internal sealed class HomePage(Book book) : RingPage(book)
{
    // Three large digits fit only if the first is a 1.
    private const int LargeMin = -99;
    private const int LargeMax = 199;

    private readonly ActiveFaults _faults = book.Controller.Faults;
    private bool _bannerLit;

    internal bool Alarm => _faults.Counts[(int)FaultClass.Lockout] + _faults.Counts[(int)FaultClass.Stop] > 0;

    protected override Command Suggestion => FaultsPage.Remedy(Controller, _faults.Gravest);

    internal override void LayOut()
    {
        if (Alarm)
        {
            LayOutAlarm();
            return;
        }

        _bannerLit = false;
        Layout layout = Layout;
        layout.Write(0, 0, Face.Small, Text.Water);
        layout.Write(0, Layout.Right, Face.Small, Text.Efficiency);
        Large(0, BoilerValue.WaterDeciC, 10, LargeMin, LargeMax);
        layout.Write(1, Layout.After, Face.Tall, Text.TallDegree);
        Large(Layout.Ending + 117, CombustionValue.EfficiencyCentiPct, 100, 0, 100);
        layout.Write(3, Layout.Right, Face.Tall, Text.TallPercent);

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
            Whole(6, Layout.Right, Face.Small, CombustionValue.HeatDeciKw, 10, Text.Kilowatts);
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

    private void Large(int x, int id, int perUnit, int min, int max) =>
        Layout.Figure(1, x, Face.Large, Fixed.Clamp(Fixed.Div(Values[id], perUnit), min, max), 0, Qualities[id], Text.None);

    private void LayOutAlarm()
    {
        Message(2, 3, FaultsPage.Words(_faults.Gravest));
        Whole(7, 0, Face.Bold, BoilerValue.WaterDeciC, 10, Text.Celsius);
        Layout.Write(7, Layout.Right, Face.Small, Text.OkMenu);

        // The banner comes last, so that its blinking moves no other item in the list.
        _bannerLit = !_bannerLit;
        if (_bannerLit)
        {
            Layout.Fill(0, 0, Layout.Width, Pattern.Solid);
            Layout.Fill(1, 0, Layout.Width, Pattern.Solid);
        }

        Layout.Write(0, Layout.Centre, _bannerLit ? Face.Inverse : Face.Tall, _faults.LockoutBits != 0 ? Text.LockoutBanner : Text.StopBanner);
    }
}
