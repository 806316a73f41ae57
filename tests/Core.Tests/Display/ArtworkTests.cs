using BoilerController.Display;

namespace BoilerController.Tests.Display;

public sealed class ArtworkTests
{
    private const string Folder = "firmware/Interfaces/Display/Artwork/";

    private static readonly string[] Font = File.ReadAllLines(Repository.PathOf(Folder + "font.txt"));
    private static readonly string Texts = File.ReadAllText(Repository.PathOf(Folder + "texts.txt"));

    [Fact]
    public void EveryPhaseFaultAndAdviceHasWordsThatFitAndAreCompiled() =>
        Repository.AssertCurrent(Folder + "Artwork.g.cs", new ArtworkCompiler(Font, Texts.Split('\n')).Compile());

    [Theory]
    [InlineData("\nDoorOpen |", "\nDoorAjar |", "DoorOpen needs")]
    [InlineData("\nPurge |", "\nVenting |", "Purge needs")]
    [InlineData("\nHighCo |", "\nMuchCo |", "HighCo needs")]
    [InlineData(" | Wirkungsgrad", "", "Efficiency needs")]
    [InlineData("Tür ist offen /", "Die Tür des Kessels steht offen /", "does not fit")]
    [InlineData("Tür ist offen /", "Fermé à clé /", "no 'à'")]
    public void AMissingOrUnfitTextIsRefused(string before, string after, string complaint)
    {
        string[] texts = Texts.Replace(before, after).Split('\n');
        Assert.Contains(complaint, Assert.Throws<InvalidDataException>(() => new TextSource(texts, new FontSource(Font))).Message);
    }

    [Fact]
    public void FontsAndTextsKeepToTheirShareOfTheArrayInitialisers()
    {
        int faceBytes = Artwork.Faces().Sum(face => (face.Starts.Length * sizeof(short)) + face.Rows.Sum(row => row.Length));
        int textBytes = Enumerable.Range(0, Artwork.Languages).Sum(language => (Artwork.LineStarts(language).Length * sizeof(short)) + Artwork.Lines(language).Length);
        Assert.InRange(faceBytes + textBytes, 1, 20_000);
    }

    [Fact]
    public void EveryLanguageAndCurrencyOfTheSettingsHasItsText()
    {
        SettingInfo?[] rows = new SettingTable().Rows;
        Assert.Equal(Artwork.Languages, rows[OwnerSetting.Language]!.Choices!.Length);
        Assert.All(rows[InterfaceSetting.Currency]!.Choices!.Index(), choice => Assert.Equal(choice.Item, (Text.Eur + choice.Index).ToString(), ignoreCase: true));
    }
}
