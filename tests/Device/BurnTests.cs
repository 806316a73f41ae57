using nanoFramework.TestFramework;

namespace BoilerController.Device;

[TestClass]
public static class BurnTests
{
    private static BurnRecord? _record;

    private static BurnRecord Record => _record ??= new BurnRecord();

    [TestMethod]
    public static void OutputsEqualTheHosts() => AssertEqualsTheHosts(BurnRecord.Outputs);

    [TestMethod]
    public static void StatusEqualsTheHosts() => AssertEqualsTheHosts(BurnRecord.Status);

    [TestMethod]
    public static void StoredBytesEqualTheHosts() => AssertEqualsTheHosts(BurnRecord.StoredBytes);

    [TestMethod]
    public static void ConsoleTextEqualsTheHosts() => AssertEqualsTheHosts(BurnRecord.ConsoleText);

    [TestMethod]
    public static void ModbusRepliesEqualTheHosts() => AssertEqualsTheHosts(BurnRecord.ModbusReplies);

    [TestMethod]
    public static void PixelsEqualTheHosts() => AssertEqualsTheHosts(BurnRecord.Pixels);

    [TestMethod]
    public static void TheBurnGoesFromAColdStartToTheEndOfItsBurnOut()
    {
        // Standby, purge, charge, ignition, stabilise, run; whatever the open door leads to; run, burn-out, standby.
        Assert.IsTrue(Record.Phases.StartsWith("012345") && Record.Phases.EndsWith("560"), "The phases were " + Record.Phases);
    }

    [TestMethod]
    public static void TheFireFollowsTheLoadWithTheCoCellOn()
    {
        Assert.AreEqual((int)Phase.Run, Record.AtHighLoad.Values[BoilerValue.Phase]);
        Assert.AreEqual((int)Phase.Run, Record.AtLowLoad.Values[BoilerValue.Phase]);
        Assert.IsTrue(Record.AtLowLoad.Values[BoilerValue.OutputDeciPct] < Record.AtHighLoad.Values[BoilerValue.OutputDeciPct] - 150, "output");
        Assert.IsTrue(Record.AtHighLoad.Has(BoilerValue.O2DryCentiPct), "the probe is trusted");
        Assert.AreEqual((int)Quality.Measured, (int)Record.AtHighLoad.Qualities[CombustionValue.CoPpm]);
    }

    [TestMethod]
    public static void EveryInterfaceAndTheStorageWorkThroughoutTheBurn()
    {
        BurnScript script = Record.Script;
        Surroundings around = script.Bench.Around;

        // The last poll's answer is not looked at.
        Assert.AreEqual(script.Polls - 1, script.PollsAnswered, "Modbus answers");
        Assert.IsTrue(around.Console.Received!.Words > 20_000, "console characters: " + around.Console.Received.Words);
        Assert.IsTrue(around.Electronics.Display.Pages > 1000, "display pages: " + around.Electronics.Display.Pages);
        Assert.IsTrue(around.Storage.Writes > 10, "saves: " + around.Storage.Writes);
        Assert.IsTrue(Record.FaultS > 0, "a fault was raised");
    }

    private static void AssertEqualsTheHosts(int channel)
    {
        int[] expected = HostResults.Burn();
        for (int stage = 0; stage < BurnRecord.Stages; stage++)
        {
            int at = (stage * BurnRecord.Channels) + channel;
            Assert.AreEqual(expected[at], Record.Hashes[at], "They first differ in the " + BurnRecord.StageS + " s after second " + (stage * BurnRecord.StageS));
        }
    }
}
