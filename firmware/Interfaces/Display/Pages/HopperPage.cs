namespace BoilerController.Display;

/// <summary>What is left in the hopper, and for how long.</summary>
internal sealed class HopperPage(Book book) : RingPage(book)
{
    // Under this, days are too coarse.
    private const int DaysFromH = 5 * 24;

    protected override Command Suggestion => Command.HopperFilled;

    internal override void LayOutTop()
    {
        Header(Text.HopperTitle, Text.HopperDots);
        Whole(2, 0, Face.Tall, AccountValue.HopperPct, 1, Text.Percent);
        Whole(2, Layout.Right, Face.Tall, AccountValue.HopperKg, 1, Text.Kilograms);
    }

    internal override void LayOutBottom()
    {
        bool known = Qualities[AccountValue.HopperPct] != Quality.Absent;
        Gauge(5, known ? Values[AccountValue.HopperPct] * 100 : 0);
        if (known)
        {
            bool days = Values[AccountValue.HopperH] >= DaysFromH;
            Layout.Write(7, 0, Face.Small, Text.Lasts);
            Whole(7, Layout.Right, Face.Small, AccountValue.HopperH, days ? 24 : 1, days ? Text.Days : Text.Hours);
        }
        else if (Settings[AccountSetting.HopperKg] != 0)
        {
            Layout.Write(7, 0, Face.Small, Text.HopperUnknown);
        }
    }
}
