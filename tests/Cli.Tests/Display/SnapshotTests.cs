using BoilerController.Tests;

namespace BoilerController.Cli.Tests.Display;

/// <summary>The snapshots are the pictures of the owner's guide. BOILER_UPDATE=1 draws them again.</summary>
public sealed class SnapshotTests
{
    private const string Guide = "docs/images/display-";
    private const string Others = "tests/Cli.Tests/Display/Snapshots/";

    [Fact]
    public void PagesLookAsInTheGuide() => AssertSheet(Guide + "pages.png", Scenes.Pages);

    [Fact]
    public void AlarmsLookAsInTheGuide() => AssertSheet(Guide + "alarms.png", Scenes.Alarms);

    [Fact]
    public void TheMenuLooksAsInTheGuide() => AssertSheet(Guide + "menu.png", Scenes.Menu);

    [Fact]
    public void EveryFaultLooksAsInTheGuide() => AssertSheet(Guide + "faults.png", Scenes.EveryFault);

    [Fact]
    public void EveryAdviceLooksAsInTheGuide() => AssertSheet(Guide + "advice.png", Scenes.EveryAdvice);

    [Fact]
    public void EveryPhaseAndEveryEmptyPageLooksAsBefore() => AssertSheet(Others + "states.png", Scenes.States);

    [Fact]
    public void EveryQuestionAndRefusalLooksAsBefore() => AssertSheet(Others + "dialogues.png", Scenes.Dialogues);

    [Fact]
    public void TheLargestValuesLookAsBefore() => AssertSheet(Others + "extremes.png", Scenes.Extremes);

    [Fact]
    public void NoFaultPhaseOrAdviceIsClippedBesideTheLargestValues() => Assert.All(Play(Scenes.Combinations), AssertFits);

    [Fact]
    public void AFigureThatDoesNotFitIsNoticedAndHarmsNoOtherRow()
    {
        Owner owner = Scenes.Burning().Wait(2);
        byte[] before = owner.Picture;
        owner.Show(BoilerValue.WaterDeciC, int.MinValue).Wait(4);

        Assert.NotEqual(0, owner.Panel.Painter.Misfits);
        Assert.Equal(before[(5 * FakeScreen.Width)..], owner.Panel.Painter.Frame[(5 * FakeScreen.Width)..]);
    }

    private static Owner[] Play(Scene[] scenes) => [.. scenes.SelectMany(scene => Scenes.Languages.Select(language => scene(Scenes.Burning(language)).Settle()))];

    private static void AssertFits(Owner owner) => Assert.Equal(0, owner.Panel.Painter.Misfits);

    private static void AssertSheet(string relativePath, Scene[] scenes)
    {
        Owner[] owners = Play(scenes);
        Assert.All(owners, AssertFits);

        string path = Repository.PathOf(relativePath);
        int columns = Scenes.Languages.Length;
        if (Environment.GetEnvironmentVariable("BOILER_UPDATE") == "1")
        {
            ContactSheet.Save(path, [.. owners.Select(owner => owner.Picture)], columns);
        }

        byte[][] kept = ContactSheet.Load(path, columns);
        Assert.Equal(kept.Length, owners.Length);
        string[] changed =
        [
            .. owners.Index().Where(cell => !cell.Item.Picture.SequenceEqual(kept[cell.Index]))
                .Select(cell => $"row {(cell.Index / columns) + 1} ({Scenes.Languages[cell.Index % columns]})"),
        ];
        Assert.True(changed.Length == 0, $"{relativePath} differs in {string.Join(", ", changed)}. Run the tests with BOILER_UPDATE=1 and look at it.");
    }
}
