namespace BoilerController.Tests;

public sealed class SettingTableTests
{
    private readonly SettingTable _table = new();

    private IEnumerable<SettingInfo> Rows => _table.Rows.OfType<SettingInfo>();

    [Fact]
    public void EveryDefaultIsAllowedAndEveryRangeFitsSixteenBits() => Assert.All(Rows, row =>
    {
        Assert.True(row.Allows(row.Default), row.Name);
        Assert.True(row.Min >= short.MinValue && row.Min < row.Max && row.Max <= short.MaxValue, row.Name);
        Assert.InRange(row.Decimals, 0, 3);
        Assert.Same(row, _table.Find(row.Name.ToUpperInvariant()));
    });

    [Fact]
    public void BothEndsOfEveryRangeSurviveTextAndStorage() => Assert.All(Rows, row =>
    {
        Settings settings = new(_table);
        foreach (int value in (int[])[row.Min, row.Max, row.Default])
        {
            Assert.Equal((null, value), (row.Parse(row.Format(value), out int parsed), parsed));
            Assert.True(settings.Set(row.Id, value));
            Assert.Equal(value, new Settings(_table, settings.Record).Values[row.Id]);
            Assert.False(settings.Record.Lost);
        }
    });

    [Fact]
    public void OneStepBeyondARangeIsRefusedAndChangesNothing() => Assert.All(Rows, row =>
    {
        Settings settings = new(_table);
        foreach (int value in (int[])[row.Min - 1, row.Max + 1, row.Default + 0x10000])
        {
            if (value != 0 || row.ZeroName == null)
            {
                Assert.False(settings.Set(row.Id, value));
                Assert.StartsWith(row.Name, row.Parse(DecimalText.Format(value, row.Decimals), out _), StringComparison.Ordinal);
            }
        }

        Assert.Equal((row.Default, false), (settings.Values[row.Id], settings.Record.Pending));
    });

    [Fact]
    public void RepeatingAStoredValueWritesNothing()
    {
        StoredRecord record = new(RecordKind.Settings, SettingTable.Capacity);
        new Settings(_table, record).Change(OwnerSetting.WaterSetpointDeciC, 600);
        record.Words.CopyTo(record.SavedWords, 0);
        Assert.True(new Settings(_table, record).Set(OwnerSetting.WaterSetpointDeciC, 600));
        Assert.False(record.Pending);
    }

    [Fact]
    public void AMakersDefaultAppliesUnlessAValueWasChosen()
    {
        Settings before = new(_table);
        before.Set(OwnerSetting.WaterSetpointDeciC, 600);
        _table.SetDefault("water.setpoint", "80");
        _table.SetDefault("auger.rate", "150");

        Settings after = new(_table, before.Record);
        Assert.Equal((600, 150), (after.Values[OwnerSetting.WaterSetpointDeciC], after.Values[BurnerSetting.AugerGPerMin]));
        Assert.Throws<ArgumentException>(() => _table.SetDefault("water.setpoint", "99"));
        Assert.Throws<ArgumentException>(() => _table.SetDefault("water.setpint", "70"));
    }
}
