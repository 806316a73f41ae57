namespace BoilerController.Display;

/// <summary>A page of the ring that Up and Down leaf through. It may have several sheets, such as one for each fault.</summary>
internal abstract class RingPage(Book book) : Page(book)
{
    private const int RuleEndX = 101;

    internal RingPage? Next;
    internal RingPage? Previous;

    protected int Sheet;

    protected virtual int Sheets => 1;

    /// <summary>Where the menu opens.</summary>
    protected virtual Command Suggestion => Command.Setpoint;

    protected Text Currency => Text.Eur + Settings[InterfaceSetting.Currency];

    internal override Page Press(Buttons button) => button switch
    {
        Buttons.Ok => Book.Menu.Open(Suggestion),
        Buttons.Down => Sheet + 1 < Sheets ? Open(Sheet + 1) : Next!.Open(0),
        Buttons.Up => Sheet > 0 ? Open(Sheet - 1) : Previous!.Open(0),
        _ => Book.Home,
    };

    protected void Header(Text title, Text dots, int sheets = 1)
    {
        Layout.Write(0, 0, Face.Bold, title);
        if (sheets > 1)
        {
            Layout.Figure(0, Layout.After + 4, Face.Small, Sheet + 1, 0, Quality.Measured, Text.Of);
            Layout.Figure(0, Layout.After, Face.Small, sheets, 0, Quality.Measured, Text.None);
        }

        Layout.Fill(0, Layout.After + 3, RuleEndX, Pattern.Rule);
        Layout.Write(0, Layout.Right, Face.Small, dots);
    }

    /// <summary>A bar across the screen for a share in 0.01 %.</summary>
    protected void Gauge(int row, int centiPct)
    {
        Layout.Fill(row, 0, Fixed.Clamp(centiPct, 0, 10_000) * Layout.Width / 10_000, Pattern.Bar);
        Layout.Fill(row, Layout.After, Layout.Width, Pattern.Dots);
    }

    private RingPage Open(int sheet)
    {
        Sheet = sheet;
        return this;
    }
}
