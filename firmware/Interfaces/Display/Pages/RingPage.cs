namespace BoilerController.Display;

/// <summary>A page of the ring that Up and Down leaf through. It may have several sheets, such as one for each fault.</summary>
internal abstract class RingPage(Book book) : Page(book)
{
    private const int RuleEndX = 101;

    internal RingPage? Next;
    internal RingPage? Previous;

    protected int Sheet;

    // A page opens at its most important sheet from either side, and the button that led to it leads on.
    private Buttons _onwards;

    protected virtual int Sheets => 1;

    /// <summary>Where the menu opens.</summary>
    protected virtual Command Suggestion => Command.Setpoint;

    protected Text Currency => Text.Eur + Settings[InterfaceSetting.Currency];

    /// <summary>False leaves it out of the ring.</summary>
    protected virtual bool Applies => true;

    internal override bool IsOutdated() => true;

    internal override Page Press(Buttons button) => button switch
    {
        Buttons.Ok => Book.Menu.Open(Suggestion),
        Buttons.Back => Book.Home,
        _ => Leaf(button),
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

    private RingPage Leaf(Buttons button)
    {
        int sheet = Sheet + (button == _onwards ? 1 : -1);
        if (sheet >= 0 && sheet < Sheets)
        {
            Sheet = sheet;
            return this;
        }

        RingPage page = this;
        do
        {
            page = button == Buttons.Down ? page.Next! : page.Previous!;
        }
        while (!page.Applies);

        page.Sheet = 0;
        page._onwards = button;
        return page;
    }
}
