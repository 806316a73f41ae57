namespace BoilerController.Simulation.Tests.Storage;

public sealed class PowerCutTests
{
    public static TheoryData<string> Kinds => [.. Enum.GetNames<RecordKind>()];

    public static TheoryData<string> MirroredKinds => [nameof(RecordKind.Safety), nameof(RecordKind.Settings), nameof(RecordKind.Access)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ACutAtEveryByteOfAWriteLeavesTheOldStateOrTheNew(string kindName)
    {
        Random noise = new(1);
        int changes = 0;
        foreach (Journal.Write write in LastTwoWrites(kindName))
        {
            Controller old = write.Before.Boot();
            Controller fresh = write.After.Boot();
            changes += Same(old, fresh) ? 0 : 1;
            for (int cut = 0; cut <= write.Bytes.Length; cut++)
            {
                byte[] garbage = new byte[write.Bytes.Length - cut];
                noise.NextBytes(garbage);

                // After the cut: nothing, what the slot held before, erased flash, or noise.
                byte[][] tails = [[], [.. write.Before[write.Slot].Skip(cut)], [.. garbage.Select(_ => byte.MaxValue)], garbage];
                foreach (byte[] tail in tails)
                {
                    byte[] torn = [.. write.Bytes[..cut], .. tail];
                    Controller found = write.Before.With(write.Slot, torn).Boot();
                    Assert.True(Same(found, torn.AsSpan().StartsWith(write.Bytes) ? fresh : old), $"Slot {write.Slot} cut after {cut} bytes");
                }
            }
        }

        Assert.NotEqual(0, changes);
    }

    [Fact]
    public void ACutAtEveryByteOfALockoutsSaveNeverBringsItBackAsSomethingElse()
    {
        int saveBytes = 2 * Flash.Record(RecordKind.Safety, 0, new int[SafetyWord.Count]).Length;
        for (int cut = 0; cut <= saveBytes; cut++)
        {
            Rig rig = Laptop.AtRest().Rig;
            rig.Storage.LosePowerAfter(cut);
            rig.Boiler.Inject(Defect.LimiterOpen);
            rig.Run(TimeSpan.FromSeconds(2));
            rig.CutPower();
            rig.RestorePower();
            Assert.Equal(cut >= saveBytes / 2 ? ["limiter-open"] : [], rig.FaultNames);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheWriteAfterATornOneSparesTheOnlyWholeCopy(string kindName)
    {
        foreach (Journal.Write write in LastTwoWrites(kindName))
        {
            Rig rig = write.Before.With(write.Slot, write.Bytes[..9]).Install();
            Journal journal = new(rig);
            rig.Controller.Store.RecordOf(write.Kind).RequestSave();
            rig.Run(TimeSpan.FromSeconds(15));
            Assert.Equal(write.Slot, journal.Writes.First(next => next.Kind == write.Kind).Slot);
        }
    }

    [Theory]
    [MemberData(nameof(MirroredKinds))]
    public void NoFlippedByteInOneSlotLosesASettingALockoutOrThePin(string kindName)
    {
        byte[][] image = Journal.OfABusyDay.Image;
        Controller whole = image.Boot();
        Assert.Equal(["limiter-open"], whole.FaultNames());
        Assert.Equal(210, whole.Settings.Values[BurnerSetting.AugerGPerMin]);
        Assert.Contains(whole.AccessRecord.Words, word => word != 0);
        foreach (int slot in LastTwoWrites(kindName).Select(write => write.Slot))
        {
            for (int at = 0; at < image[slot].Length; at++)
            {
                foreach (int flip in (int[])[1 << (at % 8), 0xFF])
                {
                    byte[] decayed = [.. image[slot]];
                    decayed[at] ^= (byte)flip;
                    Assert.True(Same(image.With(slot, decayed).Boot(), whole), $"Slot {slot}, byte {at}");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(MirroredKinds))]
    public void PowerUpMakesTheSecondCopyThatACutPrevented(string kindName)
    {
        Journal.Write second = LastTwoWrites(kindName)[1];
        foreach (byte[] left in (byte[][])[second.Before[second.Slot], []])
        {
            byte[][] image = second.Before.With(second.Slot, left);
            Controller mended = image.Boot().Settled();
            Assert.Equal(mended.WordsOf(second.Kind), image.With(second.Slot ^ 1, []).Boot().WordsOf(second.Kind));
        }
    }

    [Fact]
    public void StorageNeverHoldsLessUnlitFuelThanWasFed()
    {
        foreach (int tickEveryMs in (int[])[100, 700, 1500])
        {
            Random dice = new(tickEveryMs);
            Rig rig = new() { TickEveryMs = tickEveryMs };
            rig.Boiler.Inject(Defect.IgniterDead);
            double fedG = 0;
            rig.Ticked += _ =>
            {
                // The auger will run for the next 100 ms, at 200 g/min.
                fedG += rig.Driven.Auger ? 1.0 / 3 : 0;
                if (rig.Driven.Auger)
                {
                    Assert.InRange(rig.Storage.Image().Boot().Burner.Pot.UnlitMg / 1000.0, fedG - 1e-6, 600);
                }
            };
            for (int cut = 0; cut < 12; cut++)
            {
                rig.Storage.LosePowerAfter(dice.Next(100, 900));
                rig.RunUntil(_ => !rig.Powered, TimeSpan.FromSeconds(dice.Next(60, 2000)));
                rig.CutPower();
                rig.RestorePower();
                rig.Controller.Acknowledgements.Reset();
            }

            // Each cut in a charge leaves the stored reserve on the count, so the limit may come well before 480 g.
            Assert.InRange(fedG, 100, 480);
        }
    }

    [Fact]
    public void CountersLoseNoMoreThanTheirIntervalAndWhatIsPublishedNeverFalls()
    {
        string[] totals = ["operating_s", "fuel_total_kg", "heat_total_kwh", "starts_total", "burning_total_h", "electricity_total_kwh"];
        double[] published = new double[totals.Length];
        Random dice = new(1);
        Rig rig = new();
        for (int cut = 0; cut < 12; cut++)
        {
            rig.Storage.LosePowerAfter(cut % 2 == 0 ? dice.Next(2000, 12_000) : long.MaxValue);
            rig.RunUntil(_ => !rig.Powered, TimeSpan.FromSeconds(dice.Next(600, 7200)));
            AssertNoneFell();
            (int operatingS, long bookedS) = Counters(rig.Controller);
            rig.CutPower();
            rig.RestorePower();

            // The interval, and the time that its save may be under way.
            Assert.InRange(operatingS - Counters(rig.Controller).OperatingS, 0, 3600 + 10);
            Assert.InRange(bookedS - Counters(rig.Controller).BookedS, 0, 900 + 60);
            rig.Run(TimeSpan.FromSeconds(1));
            AssertNoneFell();
        }

        Assert.All(published, total => Assert.True(total > 0));

        void AssertNoneFell()
        {
            double[] now = [.. totals.Select(name => rig.Value(name).Value)];
            Assert.All(Enumerable.Range(0, now.Length), i => Assert.True(now[i] >= published[i], $"{totals[i]} fell from {published[i]} to {now[i]}"));
            published = now;
        }
    }

    private static (int OperatingS, long BookedS) Counters(Controller controller) =>
        (controller.FaultLog.OperatingS, controller.Bookkeeper.Ledger.Season.Get(Tally.PoweredS));

    // One into each slot: both halves of a mirrored save, or two saves of another kind.
    private static Journal.Write[] LastTwoWrites(string kindName)
    {
        Journal.Write[] writes = [.. Journal.OfABusyDay.Writes.Where(write => write.Kind.ToString() == kindName).TakeLast(2)];
        Assert.Equal(writes[0].Slot ^ 1, writes[1].Slot);
        return writes;
    }

    private static bool Same(Controller a, Controller b) =>
        a.Faults.LockoutBits == b.Faults.LockoutBits
        && a.SafetyRecord.Words.AsSpan().SequenceEqual(b.SafetyRecord.Words)
        && a.Settings.Values.AsSpan().SequenceEqual(b.Settings.Values)
        && Flash.Kinds.All(kind => a.WordsOf(kind).AsSpan().SequenceEqual(b.WordsOf(kind)));
}
