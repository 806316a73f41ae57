using nanoFramework.TestFramework;

namespace BoilerController.Device;

[TestClass]
public static class StorageTests
{
    [TestMethod]
    public static void NegativeWordsComeBackSigned()
    {
        RamStorage storage = new();
        Save(storage, RecordKind.Access, 0, [-1, int.MinValue, -6, int.MaxValue]);

        int[] words = Load(storage, RecordKind.Access);

        // On the interpreter a word that has been a uint compares as it should, yet shifts, divides and widens without its sign.
        Assert.AreEqual(-1, words[0] >> 28);
        Assert.AreEqual((long)int.MinValue, (long)words[1]);
        Assert.AreEqual(-3, words[2] / 2);
        Assert.AreEqual(int.MaxValue, words[3]);
    }

    [TestMethod]
    public static void ADamagedRecordGivesWayToTheOlderOne()
    {
        RamStorage storage = new();
        Save(storage, RecordKind.Learnt, LearntWord.TargetShifts, [-7]);
        Save(storage, RecordKind.Learnt, LearntWord.TargetShifts, [-8]);
        Assert.AreEqual(-8, Load(storage, RecordKind.Learnt)[LearntWord.TargetShifts]);

        storage.Bytes[(storage.LastSlot * RamStorage.SlotBytes) + 15] ^= 0x80;

        Assert.AreEqual(-7, Load(storage, RecordKind.Learnt)[LearntWord.TargetShifts]);
    }

    [TestMethod]
    public static void EverySettingSurvivesAPowerCutAtBothEndsOfItsRange()
    {
        RamStorage storage = new();
        for (int end = 0; end < 2; end++)
        {
            Controller before = new(storage, new SettingTable());
            foreach (SettingInfo? row in before.Settings.Table.Rows)
            {
                Assert.IsTrue(row == null || before.Settings.Set(row.Id, end == 0 ? row.Min : row.Max));
            }

            Flush(before.Store, before.Settings.Record);

            int[] after = new Controller(storage, new SettingTable()).Settings.Values;
            for (int id = 0; id < after.Length; id++)
            {
                Assert.AreEqual(before.Settings.Values[id], after[id], "setting " + id);
            }
        }
    }

    private static int[] Load(RamStorage storage, RecordKind kind) => new Controller(storage, new SettingTable()).Store.RecordOf(kind).Words;

    private static void Save(RamStorage storage, RecordKind kind, int at, int[] words)
    {
        StateStore store = new Controller(storage, new SettingTable()).Store;
        StoredRecord record = store.RecordOf(kind);
        System.Array.Copy(words, 0, record.Words, at, words.Length);
        record.RequestSave();
        Flush(store, record);
    }

    private static void Flush(StateStore store, StoredRecord record)
    {
        for (int tick = 0; tick < 1000 && record.Pending; tick++)
        {
            store.Step();
        }

        Assert.IsFalse(record.Pending);
    }
}
