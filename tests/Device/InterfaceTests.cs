using nanoFramework.TestFramework;

namespace BoilerController.Device;

[TestClass]
public static class InterfaceTests
{
    // A reply is due within this time.
    private const int ReplyS = 5;

    [DataRow("get water.setpoint", "75.0", "ok")]
    [DataRow("set water.setpoint 68,5\rget water.setpoint", "68.5", "ok")]
    [DataRow("set water.setpoint -5", "50.0", "error: ")]
    [DataRow("status", "standby", "ok")]
    [DataRow("stauts", "status", "error: ")]
    [DataRow("get waer", "water?", "error: ")]
    [DataRow("get weather.cold", "-30.0 to 5.0 degC; default -10.0", "ok")]
    [DataRow("get fuel.lhv", "or auto", "ok")]
    [DataRow("x\u0015xet  water.setpont\u001b[D\u001b[Di\u001b[H\u001b[3~ g", "75.0", "ok")]
    [DataRow("x\u001b[H\u001b[3~\u001b[Ffaults", "no faults", "ok")]
    public static void TheConsoleReplies(string line, string part, string ending)
    {
        Bench bench = Started();
        SerialLine console = bench.Around.Console;
        console.Text = "";

        console.Type(line);
        bench.Run(ReplyS);

        string reply = console.Text.Substring(console.Text.IndexOf('\n'));
        Assert.IsTrue(reply.Contains(part), "'" + part + "' is missing from the reply");
        Assert.IsTrue(reply.Contains("\n" + ending), "the reply does not end with '" + ending + "'");
    }

    [TestMethod]
    public static void ModbusGivesAFrostAsANegativeWord()
    {
        Surroundings around = new();
        around.Boiler.WaterMilliC = -5000;

        byte[] reply = Ask(Started(around), ModbusFrame.Request(ModbusFrame.ReadInput, BoilerValue.WaterDeciC, 1), 7);

        Assert.AreEqual(0x10000 - 50, (reply[3] << 8) | reply[4]);
    }

    [TestMethod]
    public static void ModbusWritesASettingOnlyOnceThatIsAllowed()
    {
        Bench bench = Started();
        Settings settings = bench.Controller.Settings;
        byte[] request = ModbusFrame.Request(ModbusFrame.WriteOne, OwnerSetting.WaterSetpointDeciC, 685);

        Assert.AreEqual(0x86, (int)Ask(bench, request, 5)[1]);
        Assert.AreEqual(750, settings.Values[OwnerSetting.WaterSetpointDeciC]);

        settings.Set(InterfaceSetting.ModbusWrites, 1);
        Assert.AreEqual(0x06, (int)Ask(bench, request, 8)[1]);
        Assert.AreEqual(685, settings.Values[OwnerSetting.WaterSetpointDeciC]);
    }

    private static Bench Started(Surroundings? around = null)
    {
        Bench bench = new(around ?? new Surroundings());
        bench.Run(5);
        return bench;
    }

    private static byte[] Ask(Bench bench, byte[] request, int replyLength)
    {
        SerialLine line = bench.Around.Modbus;
        line.Send(request);
        bench.Run(1);
        Assert.AreEqual(replyLength, line.ReplyLength);
        Assert.AreEqual(0, ModbusFrame.Crc(line.Reply, replyLength), "CRC");
        return line.Reply;
    }
}
