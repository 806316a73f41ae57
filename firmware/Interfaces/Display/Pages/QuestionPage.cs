namespace BoilerController.Display;

/// <summary>Asks before a command with consequences. It opens on No, so that pressing OK again and again does nothing.</summary>
internal sealed class QuestionPage(Book book) : Page(book)
{
    private const int YesRow = 6;
    private const int NoRow = 7;

    // The question itself is kept, so that "switch off" stays that if Modbus switches meanwhile.
    private Text _question;
    private bool _yes;

    internal Page Open(Command command)
    {
        _yes = false;
        _question = command switch
        {
            Command.OnOff => Settings[OwnerSetting.Enabled] != 0 ? Text.AskSwitchOff : Text.AskSwitchOn,
            Command.HopperFilled => Text.AskHopper,
            Command.Cleaned => Text.AskCleaned,
            Command.PotEmptied => Text.AskPot,
            _ => Text.AskReset,
        };
        return this;
    }

    internal override void LayOutTop() => Message(0, 2, _question);

    internal override void LayOutBottom()
    {
        Layout.Write(_yes ? YesRow : NoRow, 48, Face.Small, Text.Pointer);
        Layout.Write(YesRow, 55, _yes ? Face.Bold : Face.Small, Text.Yes);
        Layout.Write(NoRow, 55, _yes ? Face.Small : Face.Bold, Text.No);
    }

    internal override Page Press(Buttons button)
    {
        if (button == Buttons.Up || button == Buttons.Down)
        {
            _yes = !_yes;
            return this;
        }

        return button == Buttons.Ok && _yes ? Book.Answer.Open(CarryOut()) : Book.Menu;
    }

    private Refusal CarryOut()
    {
        Acknowledgements acknowledgements = Controller.Acknowledgements;
        switch (_question)
        {
            case Text.AskHopper:
                return Controller.Bookkeeper.HopperFilled() == null ? Refusal.None : Refusal.HopperNotCounted;
            case Text.AskPot:
                return acknowledgements.PotEmptied() == null ? Refusal.None : acknowledgements.PotRefusal;
            case Text.AskReset:
                return acknowledgements.Reset() == null ? Refusal.None : acknowledgements.ResetRefusal;
            case Text.AskCleaned:
                Controller.Bookkeeper.Cleaned();
                return Refusal.None;
            default:
                Controller.Settings.Set(OwnerSetting.Enabled, _question == Text.AskSwitchOn ? 1 : 0);
                return Refusal.None;
        }
    }
}
