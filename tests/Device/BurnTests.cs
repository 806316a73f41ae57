using nanoFramework.TestFramework;

namespace BoilerController.Device;

[TestClass]
public class BurnTests
{
    private static BurnRecord? _record;

    private static BurnRecord Record => _record ??= new BurnRecord();

    [TestMethod]
    public void OutputsEqualTheHosts() => AssertEqualsTheHosts(BurnRecord.Outputs);

    [TestMethod]
    public void StatusEqualsTheHosts() => AssertEqualsTheHosts(BurnRecord.Status);

    [TestMethod]
    public void StoredBytesEqualTheHosts() => AssertEqualsTheHosts(BurnRecord.StoredBytes);

    [TestMethod]
    public void ConsoleTextEqualsTheHosts() => AssertEqualsTheHosts(BurnRecord.ConsoleText);

    [TestMethod]
    public void ModbusRepliesEqualTheHosts() => AssertEqualsTheHosts(BurnRecord.ModbusReplies);

    [TestMethod]
    public void PixelsEqualTheHosts() => AssertEqualsTheHosts(BurnRecord.Pixels);

    [TestMethod]
    public void TheBurnGoesFromAColdStartToTheEndOfItsBurnOut()
    {
        // Standby, purge, charge, ignition, stabilise, run; whatever the open door leads to; run, burn-out, standby.
        Assert.IsTrue(Record.Phases.StartsWith("012345") && Record.Phases.EndsWith("560"), "The phases were " + Record.Phases);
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
