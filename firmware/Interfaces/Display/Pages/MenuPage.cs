namespace BoilerController.Display;

/// <summary>What the owner can do, in the order of the menu.</summary>
internal enum Command
{
    Setpoint = 0,
    OnOff = 1,
    HopperFilled = 2,
    Cleaned = 3,
    PotEmptied = 4,
    Reset = 5,
    Language = 6,
}

/// <summary>All the commands on one screen, so that the line for the language is always in sight.</summary>
internal sealed class MenuPage(Book book) : Page(book)
{
    private const int Lines = (int)Command.Language + 1;
    private const int TextX = 7;

    private int _line;

    internal Page Open(Command command)
    {
        _line = (int)command;
        Repeats = true;
        return this;
    }

    internal override void LayOutTop()
    {
        Title(Text.MenuTitle);
        Layout.Write(1 + _line, 0, Face.Small, Text.Pointer);
        Layout.Write(1, TextX, Face.Small, Text.MenuSetpoint);
        Layout.Figure(1, Layout.Right, Face.Small, Fixed.Div(Settings[OwnerSetting.WaterSetpointDeciC], 10), 0, Quality.Measured, Text.Celsius);
    }

    internal override void LayOutBottom()
    {
        for (int line = 1; line < Lines; line++)
        {
            bool switchOn = line == (int)Command.OnOff && Settings[OwnerSetting.Enabled] == 0;
            Layout.Write(1 + line, TextX, Face.Small, switchOn ? Text.MenuSwitchOn : Text.MenuSetpoint + line);
        }
    }

    internal override Page Press(Buttons button)
    {
        Command command = (Command)_line;
        switch (button)
        {
            case Buttons.Ok:
                return command == Command.Setpoint ? Book.Setpoint.Open()
                    : command == Command.Language ? Book.Language.Open()
                    : Book.Question.Open(command);
            case Buttons.Back:
                return Book.Home;
            default:
                _line = (_line + (button == Buttons.Down ? 1 : Lines - 1)) % Lines;
                return this;
        }
    }
}
