namespace BoilerController.Display;

/// <summary>Edits a copy of the water setpoint in whole degrees. Only OK stores it.</summary>
internal sealed class SetpointPage(Book book) : Page(book)
{
    private const int StepDeciC = 10;

    private readonly SettingInfo _row = book.Controller.Settings.Table.Rows[OwnerSetting.WaterSetpointDeciC]!;
    private int _deciC;

    internal Page Open()
    {
        _deciC = Settings[_row.Id];
        Repeats = true;
        return this;
    }

    internal override void LayOutTop()
    {
        Title(Text.SetpointTitle);
        Layout.Write(2, 32, Face.Small, _deciC < _row.Max ? Text.UpArrow : Text.None);
        Layout.Write(5, 32, Face.Small, _deciC > _row.Min ? Text.DownArrow : Text.None);
        Layout.Figure(2, Layout.Ending + 82, Face.Large, Fixed.Div(_deciC, StepDeciC), 0, Quality.Measured, Text.None);
        Layout.Write(2, 84, Face.Tall, Text.TallCelsius);
    }

    internal override void LayOutBottom() => SaveOrCancel();

    internal override Page Press(Buttons button)
    {
        switch (button)
        {
            case Buttons.Ok:
                Controller.Settings.Set(_row.Id, _deciC);
                return Book.Answer.Open(Refusal.None);
            case Buttons.Back:
                return Book.Menu;
            default:
                _deciC = Fixed.Clamp((Fixed.Div(_deciC, StepDeciC) + (button == Buttons.Up ? 1 : -1)) * StepDeciC, _row.Min, _row.Max);
                return this;
        }
    }
}
