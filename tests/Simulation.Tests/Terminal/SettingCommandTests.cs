namespace BoilerController.Simulation.Tests;

public class SettingCommandTests
{
    [Fact]
    public void GetShowsTheValueFirstThenRangeAndDefault() => Assert.Equal(
        ["75.0 degC", "range 50.0 to 85.0 degC; default 75.0", "water.setpoint: Boiler water temperature to hold"],
        new Laptop().Do("get water.setpoint"));

    [Fact]
    public void GetListsEverySettingOrOneGroup()
    {
        Laptop laptop = new();
        string[] names = [.. laptop.Controller.Settings.Table.Rows.OfType<SettingInfo>().Select(row => row.Name).Order(StringComparer.Ordinal)];

        Assert.Equal(names, laptop.Do("get").Select(line => line.Split(' ')[0]));
        Assert.Equal(["auger.cycle", "auger.rate", "auger.weighed"], laptop.Do("get auger").Select(line => line.Split(' ')[0]));
    }

    [Theory]
    [InlineData("set water.setpoint 70.5")]
    [InlineData("  SET   Water.Setpoint\t70,5 ")]
    public void ASettingSurvivesAPowerCutFromTheMomentOfOk(string line)
    {
        Laptop laptop = new();

        Assert.Equal("ok\r\n", laptop.Ask(line));
        laptop.CyclePower();

        Assert.Equal("70.5", laptop.Get("water.setpoint"));
    }

    [Fact]
    public void ASettingThatCannotBeStoredIsAnError()
    {
        Laptop laptop = new();
        laptop.Rig.Storage.RefusesWrites = true;

        Assert.Contains("not stored", laptop.Refusal("set water.setpoint 70"));
        Assert.Contains("not stored", laptop.Refusal("set water.setpoint 70"));
    }

    [Theory]
    [InlineData("set water.setpoint 85.1", "water.setpoint takes 50.0 to 85.0 degC, in steps of 0.1")]
    [InlineData("set water.setpoint 70.25", "water.setpoint takes 50.0 to 85.0 degC, in steps of 0.1")]
    [InlineData("set water.setpoint 99999999999999999999", "water.setpoint takes 50.0 to 85.0 degC, in steps of 0.1")]
    [InlineData("set water.setpoint 7\u00015", "water.setpoint takes 50.0 to 85.0 degC, in steps of 0.1")]
    [InlineData("set ui.language fr", "ui.language takes one of en, cs, de")]
    [InlineData("set water.setpoint", "usage: set NAME VALUE")]
    [InlineData("set water.setpoint 70 5", "usage: set NAME VALUE")]
    [InlineData("set water.setpiont 70", "unknown setting; did you mean water.setpoint?")]
    [InlineData("get waer", "unknown setting; did you mean water?")]
    [InlineData("get setpoint", "unknown setting; did you mean water.setpoint?")]
    [InlineData("get moisture", "unknown setting; did you mean fuel.moisture?")]
    [InlineData("get xyzzy", "unknown setting; get lists them")]
    [InlineData("set feeder.max 90", "this needs a service PIN; choose one with pin new PIN PIN")]
    public void ARefusalNamesItsCauseAndChangesNothing(string line, string cause)
    {
        Laptop laptop = new();
        int revision = laptop.Controller.Settings.Revision;

        Assert.Equal(cause, laptop.Refusal(line));
        Assert.Equal(revision, laptop.Controller.Settings.Revision);
    }

    [Theory]
    [InlineData("auger.rate", "98", "97", "boiler.fuel-rate")]
    [InlineData("pot.unlit-max", "250", "249", "ignition.charge")]
    [InlineData("air.fan", "28.8", "28.7", "boiler.fuel-rate")]
    public void SettingsThatAreUnsafeTogetherAreRefused(string name, string least, string tooLittle, string other)
    {
        Laptop laptop = Laptop.Unlocked();

        Assert.Contains(other, laptop.Refusal($"set {name} {tooLittle}"));
        laptop.Do($"set {name} {least}");

        Assert.Equal(least, laptop.Get(name));
    }

    [Fact]
    public void SettingsInQuickSuccessionAreEachStoredInTimeEvenWhileTheBurnerStarts()
    {
        Laptop laptop = new();
        for (int deciC = 700; deciC < 800; deciC++)
        {
            laptop.Do($"set water.setpoint {deciC / 10}.{deciC % 10}");
            Assert.Equal(deciC, (short)laptop.Controller.Settings.Record.SavedWords[OwnerSetting.WaterSetpointDeciC]);
        }
    }

    [Fact]
    public void EverySettingTakesBackWhatGetShows()
    {
        Laptop laptop = Laptop.Unlocked();
        int revision = laptop.Controller.Settings.Revision;

        foreach (string[] words in laptop.Do("get").Select(line => line.Split(' ')))
        {
            laptop.Do($"set {words[0]} {words[1]}");
        }

        Assert.Equal(revision, laptop.Controller.Settings.Revision);
    }

    [Fact]
    public void DefaultPutsASettingBack()
    {
        Laptop laptop = new();
        laptop.Do("set ui.language cs");

        laptop.Do("default ui.language");
        laptop.CyclePower();

        Assert.Equal("en", laptop.Get("ui.language"));
    }
}
