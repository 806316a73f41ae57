using BoilerController.Tests;
using CsCheck;

namespace BoilerController.Simulation.Tests.Storage;

public sealed class RecordFormatTests
{
    private const int Chosen = 0x10000;

    private readonly byte[][] _new = MemoryStorage.Formatted().Image();

    [Fact]
    public void RecordsHaveTheDocumentedLayoutAndZlibsCrc()
    {
        RecordEncoder encoder = new(RecordFormat.MakeCrcTable(), RecordFormat.WordsMax);
        Gen.Select(Gen.Enum<RecordKind>(), Gen.Int, Gen.Int.Array[0, RecordFormat.WordsMax]).ForAll(
            record =>
            {
                encoder.Begin(record.Item1, record.Item2, record.Item3);
                while (!encoder.EncodeSlice())
                {
                    Assert.True(encoder.Length > 0);
                }

                Assert.Equal(Flash.Record(record.Item1, record.Item2, record.Item3), encoder.Bytes[..encoder.Length]);
            },
            cases: 200);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(int.MaxValue - 2)]
    [InlineData(-3)]
    public void TheNewestCopyWinsAcrossTheWrapOfTheSequence(int sequence)
    {
        byte[][] image = _new.With(RecordKind.Learnt, Flash.Record(RecordKind.Learnt, sequence, []));
        for (int save = 1; save <= 6; save++)
        {
            Controller controller = image.Boot();
            controller.Store.RecordOf(RecordKind.Learnt).Update(LearntWord.OperatingS, save);
            controller.Settled();
            Assert.Equal(save, image.Boot().FaultLog.OperatingS);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(SettingTable.Capacity + 1)]
    [InlineData(RecordFormat.WordsMax)]
    public void AnEarlierVersionsShorterRecordAndALaterOnesLongerRecordAreRead(int wordCount)
    {
        int[] words = [Chosen | 612, .. Enumerable.Range(1, wordCount - 1).Select(id => id < SettingTable.Capacity ? 0 : -1)];
        Controller controller = _new.With(RecordKind.Settings, Flash.Record(RecordKind.Settings, 1, words)).Boot();
        Assert.Empty(controller.FaultNames());
        Assert.Equal([612, .. _new.Boot().Settings.Values[1..]], controller.Settings.Values);
    }

    [Fact]
    public void WordsThatTheNewerCopyLacksAreNotTakenFromTheOlder()
    {
        byte[][] image = _new.With(0, Flash.Record(RecordKind.Safety, 1, [0, 300])).With(1, Flash.Record(RecordKind.Safety, 2, [0]));
        Assert.Equal(0, image.Boot().Burner.Pot.UnlitMg);
    }

    [Fact]
    public void WhatThisVersionCannotUnderstandLocksOut()
    {
        (RecordKind Kind, byte[] Bytes)[] cases =
        [
            (RecordKind.Settings, Flash.Record(RecordKind.Settings, 1, [], version: 2)),
            (RecordKind.Settings, Flash.Record(RecordKind.Learnt, 1, [])),
            (RecordKind.Settings, Flash.Record(RecordKind.Settings, 1, new int[RecordFormat.WordsMax + 1])),
            (RecordKind.Settings, Flash.Record(RecordKind.Settings, 1, [Chosen | 990])),
            (RecordKind.Settings, Flash.Record(RecordKind.Settings, 1, [0x7000_0000 | 600])),
            (RecordKind.Safety, Flash.Record(RecordKind.Safety, 1, [1 << 30])),
            (RecordKind.Safety, Flash.Record(RecordKind.Safety, 1, [0, -1])),
            (RecordKind.Safety, Flash.Record(RecordKind.Safety, 1, [0, int.MaxValue])),
        ];
        foreach ((RecordKind kind, byte[] bytes) in cases)
        {
            byte[][] image = _new.With(kind, bytes);
            Controller controller = image.Boot().Settled();
            Assert.Equal(["settings-lost"], controller.FaultNames());
            Assert.Equal(_new.Boot().Settings.Values, controller.Settings.Values);

            controller.Readings.LimiterOk = true;
            Assert.Null(controller.Acknowledgements.Reset());
            controller.Settled();
            Assert.Empty(image.Boot().FaultNames());
        }
    }

    [Fact]
    public void AbsurdWordsUnderARightCrcNeitherCrashNorOverfillThePot() => RunOnAbsurdWords(cases: 50);

    [FactWhenSet("BOILER_LONG_TESTS")]
    public void NorDoManyMoreAbsurdWords() => RunOnAbsurdWords(cases: 1500);

    private static void RunOnAbsurdWords(int cases)
    {
        byte[][] lived = Journal.OfABusyDay.Image.With(RecordKind.Safety, Flash.Record(RecordKind.Safety, 1, []));
        Controller source = lived.Boot();
        Gen<int> absurd = Gen.OneOf(Gen.OneOfConst(int.MinValue, int.MaxValue, -1, 1, 1_999_999_999), Gen.Int, Gen.Int.Uniform);

        // Counts and flags stand at the start of the small records and at the end of the accounts.
        Gen<int> place = Gen.OneOf(Gen.Int[0, 7], Gen.Int[AccountWord.MonthsEnded, AccountWord.Count - 1], Gen.Int[0, AccountWord.Count - 1]);
        Gen.Select(Gen.OneOf(Gen.Enum<RecordKind>(), Gen.Const(RecordKind.Accounts)), Gen.Select(place, absurd).Array[1, 6]).ForAll(
            damage =>
            {
                int[] words = [.. source.WordsOf(damage.Item1)];
                Array.ForEach(damage.Item2, change => words[change.Item1 % words.Length] = change.Item2);
                Laptop laptop = new(rig: lived.With(damage.Item1, Flash.Record(damage.Item1, 1, words)).Install());
                Rig rig = laptop.Rig;
                rig.Ticked += _ => Assert.True(rig.Driven.FanPermille is >= 0 and <= 1000 && rig.Boiler.UnlitG < 600 && (rig.ElapsedMs >= 30_000 || !rig.Driven.Auger));
                rig.Boiler.Inject(Defect.AirSensorBroken);
                laptop.Listen(900);
                foreach (string line in (string[])["status", "log", "log 2", "stats", "season", "advice", "calibrate", "unlock 4711"])
                {
                    laptop.Ask(line);
                }
            },
            cases);
    }
}
