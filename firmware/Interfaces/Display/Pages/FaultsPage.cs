namespace BoilerController.Display;

/// <summary>A sheet for each fault that stands, in plain words with what to do.</summary>
internal sealed class FaultsPage(Book book) : RingPage(book)
{
    private const int TextParts = 2;

    private readonly ActiveFaults _faults = book.Controller.Faults;
    private Fault _shown;

    protected override int Sheets => _faults.Counts[0] + _faults.Counts[1] + _faults.Counts[2];

    protected override Command Suggestion => Remedy(Controller, _shown);

    /// <summary>The fault's heading, which its paragraph follows.</summary>
    internal static Text Words(Fault fault) => Text.Fault + ((int)fault < Artwork.FaultCount ? (int)fault * TextParts : 0);

    /// <summary>The line of the menu that the fault's words send the owner to.</summary>
    internal static Command Remedy(Controller controller, Fault fault) => fault switch
    {
        Fault.HopperLow => Command.HopperFilled,
        Fault.IgnitionPotFull => Command.PotEmptied,
        Fault.IgnitionFailed or Fault.SettingsLost when controller.Burner.Pot.UnlitMg > 0 => Command.PotEmptied,
        Fault.O2Stuck or Fault.O2Drift or Fault.SettingsHistoryLost => Command.Reset,
        _ => controller.Faults.Table.Rows[(int)fault].Class == FaultClass.Lockout ? Command.Reset : Command.Setpoint,
    };

    internal override void LayOutTop()
    {
        int sheets = Sheets;
        Sheet = Sheet < sheets ? Sheet : 0;
        if (sheets == 0)
        {
            _shown = Fault.None;
            Header(Text.FaultsTitle, Text.FaultsDots);
            Layout.Write(3, Layout.Centre, Face.Tall, Text.NoFaults);
            return;
        }

        bool[] active = _faults.Active;
        int code = 0;
        for (int toPass = Sheet; !active[code] || toPass-- > 0;)
        {
            code++;
        }

        _shown = (Fault)code;
        Header(Text.FaultClass + (int)_faults.Table.Rows[code].Class, Text.FaultsDots, sheets);
    }

    internal override void LayOutBottom()
    {
        if (_shown == Fault.None)
        {
            return;
        }

        Message(2, 3, Words(_shown));
        Layout.Write(7, 0, Face.Small, Text.Code);
        Layout.Figure(7, Layout.After, Face.Small, (int)_shown, 0, Quality.Measured, Text.None);
        Layout.Write(7, Layout.Right, Face.Small, Text.OkMenu);
    }
}
