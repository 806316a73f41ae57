namespace BoilerController.Simulation.Tests.Storage;

public sealed class SavingTests
{
    [Fact]
    public void ALockoutIsInBothSlotsWithinThreeTicksAtEveryMomentOfTheOtherSaves()
    {
        for (int ticks = 0; ticks < 120; ticks++)
        {
            Rig rig = Laptop.AtRest().Rig;
            Array.ForEach(Flash.Kinds[1..], kind => rig.Controller.Store.RecordOf(kind).RequestSave());
            rig.Run(TimeSpan.FromMilliseconds(ticks * 100));
            rig.Boiler.Inject(Defect.LimiterOpen);
            Assert.True(rig.RunUntil(_ => rig.Controller.Faults.LockoutBits != 0, TimeSpan.FromSeconds(1.1)));
            rig.Tick();
            rig.Tick();

            byte[][] image = rig.Storage.Image();
            Assert.Equal(["limiter-open"], image.With(0, []).Boot().FaultNames());
            Assert.Equal(["limiter-open"], image.With(1, []).Boot().FaultNames());
            Assert.True(rig.RunUntil(_ => rig.Controller.Store.IsIdle, TimeSpan.FromSeconds(20)));
        }
    }

    [Fact]
    public void SetAnswersOkOnlyOnceBothCopiesAreStoredEvenWhileAChargeIsCounted()
    {
        Laptop laptop = new();
        Assert.True(laptop.Rig.RunUntil(rig => rig.Phase == Phase.Charge, TimeSpan.FromMinutes(3)));
        for (int setpointC = 51; setpointC <= 85; setpointC++)
        {
            laptop.Controller.Store.RecordOf(RecordKind.Accounts).RequestSave();
            laptop.Listen(setpointC % 7 / 10.0);
            laptop.Do($"set water.setpoint {setpointC}");
            Controller afterCut = laptop.Rig.Storage.Image().With(2 + (setpointC % 2), []).Boot();
            Assert.Equal(setpointC * 10, afterCut.Settings.Values[OwnerSetting.WaterSetpointDeciC]);
        }
    }

    [Fact]
    public void RefusedWritesGiveAnErrorAndAWarningAndAreMadeUpLater()
    {
        Laptop laptop = Laptop.AtRest();
        laptop.Rig.Storage.RefusesWrites = true;
        Assert.StartsWith("not stored", laptop.Refusal("set water.setpoint 60"), StringComparison.Ordinal);
        Assert.StartsWith("not stored", laptop.Refusal("set water.setpoint 60"), StringComparison.Ordinal);
        laptop.Listen(100);
        Assert.Equal(["settings-not-saved"], laptop.Rig.FaultNames);
        Assert.Equal(1, laptop.Controller.FaultLog.Total);

        laptop.Rig.Storage.RefusesWrites = false;
        laptop.Listen(40);
        Assert.Empty(laptop.Rig.FaultNames);
        laptop.CyclePower();
        Assert.Equal("60.0", laptop.Get("water.setpoint"));
    }

    [Theory]
    [InlineData(nameof(RecordKind.Safety), "settings-lost", "70.0")]
    [InlineData(nameof(RecordKind.Settings), "settings-lost", "75.0")]
    [InlineData(nameof(RecordKind.Access), "settings-lost", "70.0")]
    [InlineData(nameof(RecordKind.Learnt), "settings-history-lost", "70.0")]
    [InlineData(nameof(RecordKind.FaultLog), "settings-history-lost", "70.0")]
    [InlineData(nameof(RecordKind.Accounts), "settings-history-lost", "70.0")]
    public void AnUnreadableRecordGivesAFaultThatOutlivesPowerCutsUntilItIsAcknowledged(string kind, string fault, string setpoint)
    {
        byte[][] image = Journal.OfABusyDay.Image.With(RecordKind.Safety, Flash.Record(RecordKind.Safety, 1, []));
        Laptop laptop = new(rig: image.With(Enum.Parse<RecordKind>(kind), [.. "not a record at all"u8]).Install());
        for (int ticks = 0; ticks < 120; ticks += 7)
        {
            laptop.Listen(ticks / 10.0);
            laptop.CyclePower();
            Assert.Equal([fault], laptop.Rig.FaultNames);
        }

        Assert.Equal(setpoint, laptop.Get("water.setpoint"));
        laptop.Do("reset");
        laptop.CyclePower();
        Assert.Empty(laptop.Rig.FaultNames);
    }

    [Fact]
    public void BlankStorageStaysLockedOutWhereverItsFirstWritesAreCut()
    {
        Rig rig = Array.ConvertAll(Journal.OfABusyDay.Image, _ => Array.Empty<byte>()).Install();
        Journal journal = new(rig);
        rig.Run(TimeSpan.FromMinutes(5));

        Assert.Equal((Phase.Lockout, 0.0), (rig.Phase, rig.Boiler.FuelKg));
        Assert.Equal(Flash.Kinds, journal.Writes.Select(write => write.Kind).Distinct().Order());
        foreach (Journal.Write write in journal.Writes)
        {
            for (int cut = 0; cut <= write.Bytes.Length; cut++)
            {
                Assert.Equal(["settings-lost"], write.Before.With(write.Slot, write.Bytes[..cut]).Boot().FaultNames());
            }
        }
    }

    [Fact]
    public void ALostRecordIsNotReplacedWhileItsFaultCannotBeStored()
    {
        Rig rig = MemoryStorage.Formatted().Image().With(RecordKind.Settings, []).Install();
        rig.Storage.RefusesWrites = true;
        rig.Run(TimeSpan.FromSeconds(0.3));
        rig.Storage.RefusesWrites = false;
        rig.Run(TimeSpan.FromSeconds(20));
        Assert.True(rig.Controller.Store.IsIdle);
        Assert.Empty(rig.Storage.Slot(2));

        rig.Controller.SafetyRecord.RequestSave();
        rig.Run(TimeSpan.FromSeconds(20));
        Assert.NotEmpty(rig.Storage.Slot(2));
        Assert.Equal(["settings-lost"], rig.Storage.Image().Boot().FaultNames());
    }

    [Fact]
    public void SettingsWithoutEndDoNotKeepTheAccountsFromBeingSaved()
    {
        Controller controller = MemoryStorage.Formatted().Image().Boot();
        StoredRecord accounts = controller.Store.RecordOf(RecordKind.Accounts);
        accounts.RequestSave();
        for (int tick = 0; tick < 1500; tick++)
        {
            controller.Settings.Record.RequestSave();
            controller.Store.Step();
        }

        Assert.False(accounts.Pending);
    }

    [Fact]
    public void AChatteringDoorTakesThreeEntriesAndThreeWritesAndALockoutIsStillLogged()
    {
        Rig rig = Laptop.AtRest().Rig;
        Journal journal = new(rig);
        WearTests.RattleTheDoor(rig, everyS: 20);
        rig.Run(TimeSpan.FromHours(8));
        Assert.Equal(3, journal.Writes.Count(write => write.Kind == RecordKind.FaultLog));
        rig.Boiler.Inject(Defect.LimiterOpen);
        rig.Run(TimeSpan.FromSeconds(12));

        FaultLog log = rig.Storage.Image().Boot().FaultLog;
        Assert.Equal([Fault.LimiterOpen, Fault.DoorOpen, Fault.DoorOpen, Fault.DoorOpen], Enumerable.Range(0, log.Count).Select(log.FaultAt));
    }

    [Fact]
    public void ASupplyThatComesAndGoesDoesNotFillTheLogWithAStandingFault()
    {
        Rig rig = Laptop.AtRest().Rig;
        rig.Boiler.Inject(Defect.AirSensorBroken);
        for (int cut = 0; cut < 10; cut++)
        {
            rig.Run(TimeSpan.FromSeconds(20));
            Assert.Equal(["air-sensor"], rig.FaultNames);
            rig.CutPower();
            rig.RestorePower();
        }

        Assert.Equal(3, rig.Controller.FaultLog.Total);
    }
}
