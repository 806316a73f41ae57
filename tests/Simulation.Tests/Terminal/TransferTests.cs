namespace BoilerController.Simulation.Tests;

public class TransferTests
{
    private static readonly string[] Exported = Export();

    [Fact]
    public void AnExportHoldsOnlyWhatDiffersAndNotTheMainSwitch() => Assert.Equal(
        ["import", "auger.rate 250", "fuel.lhv 17.50", "ui.language cs", "water.setpoint 68.5", "end 4 65641"], Exported);

    [Fact]
    public void AnImportReplacesAllSettingsInOneTickAndIsStored()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Do("set fuel.price 500");
        HashSet<string> seen = [];
        laptop.Rig.Ticked += rig => seen.Add(string.Join(',', rig.Controller.Settings.Values));

        Assert.All(Exported, line => laptop.Do(line));
        laptop.CyclePower();

        Assert.Equal(Exported, laptop.Do("export"));
        Assert.Equal(2, seen.Count);
        Assert.Equal("off", laptop.Get("boiler.enabled"));
    }

    [Fact]
    public void EverySettingAtOnceSurvivesAPasteOfOneReceiveBufferATick()
    {
        Laptop source = Laptop.AtRest();
        foreach (SettingInfo row in source.Controller.Settings.Table.Rows.Where(row => row != null && row.Id != OwnerSetting.Enabled))
        {
            source.Controller.Settings.Set(row.Id, row.Max);
        }

        string paste = string.Join('\r', source.Do("export")) + "\r";
        Laptop target = Laptop.Unlocked(true);
        foreach (char[] chunk in paste.Chunk(256))
        {
            Assert.Equal(0, target.Port.Unread);
            target.Type(new string(chunk), 0.1);
        }

        Assert.DoesNotContain("error", target.Listen(90));
        Assert.Equal(source.Controller.Settings.Values, target.Controller.Settings.Values);
    }

    [Fact]
    public void LosingAnyRunOfBytesImportsAllOrNothing()
    {
        string paste = string.Join('\n', Exported) + "\n";
        Laptop laptop = Laptop.Unlocked();
        int refused = 0;
        foreach (int lost in new[] { 1, 2, 15, 16 })
        {
            for (int at = 0; at + lost <= paste.Length; at++)
            {
                laptop.Do("unlock " + Laptop.Pin);
                laptop.Type(paste.Remove(at, lost) + "\n", 12);
                string[] now = laptop.Do("export");
                if (now.Length == 2)
                {
                    refused++;
                    laptop.Ask("end -1");
                    continue;
                }

                Assert.Equal(Exported, now);
                laptop.Do("import");
                laptop.Do("end 0");
            }
        }

        Assert.InRange(refused, paste.Length * 3, paste.Length * 4);
        laptop.Type(paste, 12);
        Assert.Equal(Exported, laptop.Do("export"));
    }

    [Theory]
    [InlineData("water.setpoint 99", "nothing changed: the count of good lines is 1")]
    [InlineData("boiler.enabled on", "nothing changed: the count of good lines is 1")]
    [InlineData("auger.rate 40", "nothing changed: auger.rate could not deliver boiler.fuel-rate")]
    public void OneBadLineSpoilsTheImport(string line, string cause)
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Type($"import\nui.language de\n{line}\n");

        Assert.Equal(cause, laptop.Refusal("end 2"));
        Assert.Equal("en", laptop.Get("ui.language"));
    }

    [Fact]
    public void OnlyAnImportThatChangesAServiceSettingNeedsThePin()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Do("set feeder.max 60");
        laptop.Do("lock");

        Assert.EndsWith("type unlock PIN\r\n", laptop.Type("import\nui.language de\nend 1\n"));
        Assert.EndsWith("ok\r\n", laptop.Type("import\nui.language de\nfeeder.max 60\nend 2\n", 6));
        Assert.Equal("de", laptop.Get("ui.language"));
    }

    private static string[] Export()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Type("set water.setpoint 68.5\nset ui.language cs\nset auger.rate 250\nset fuel.lhv 17.5\n", 16);
        return laptop.Do("export");
    }
}
