namespace BoilerController.Display;

/// <summary>The languages, each under its own name.</summary>
internal sealed class LanguagePage(Book book) : Page(book)
{
    private int _language;

    internal Page Open()
    {
        _language = Settings[OwnerSetting.Language];
        return this;
    }

    internal override void LayOutTop()
    {
        Title(Text.LanguageTitle);
        Layout.Write(1 + (2 * _language), 24, Face.Tall, Text.TallPointer);
        for (int language = 0; language < Artwork.Languages; language++)
        {
            Layout.Write(1 + (2 * language), 38, Face.Tall, Text.English + language);
        }
    }

    internal override void LayOutBottom() => SaveOrCancel();

    internal override Page Press(Buttons button)
    {
        switch (button)
        {
            case Buttons.Ok:
                Controller.Settings.Set(OwnerSetting.Language, _language);
                return Book.Home;
            case Buttons.Back:
                return Book.Menu;
            default:
                _language = (_language + (button == Buttons.Down ? 1 : Artwork.Languages - 1)) % Artwork.Languages;
                return this;
        }
    }
}
