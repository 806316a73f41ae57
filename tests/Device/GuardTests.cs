using nanoFramework.TestFramework;

namespace BoilerController.Device;

[TestClass]
public static class GuardTests
{
    [TestMethod]
    public static void OnlyWithEveryConditionMetMayTheAugerAndIgniterRun()
    {
        // A bit for each thing that can be wrong, in every combination.
        Settings settings = new(new SettingTable());
        for (int wrong = 0; wrong < 1 << 7; wrong++)
        {
            Readings readings = Sound();
            readings.LimiterOk = (wrong & 1) == 0;
            readings.DoorClosed = (wrong & 2) == 0;
            readings.WaterDeciC.Valid = (wrong & 4) == 0;
            readings.WaterDeciC.Value = (wrong & 8) == 0 ? Guard.WaterMaxDeciC - 1 : Guard.WaterMaxDeciC;
            readings.FanRpm.Set((wrong & 16) == 0 ? 1400 : 0);

            Outputs outputs = Apply(new Guard(settings, readings), (wrong & 32) == 0 ? Guard.PowerUpMs : Guard.PowerUpMs - 1, (wrong & 64) != 0);

            Assert.AreEqual(wrong == 0, outputs.Auger, "auger in case " + wrong);
            Assert.AreEqual(wrong == 0, outputs.Igniter, "igniter in case " + wrong);
        }
    }

    [DataRow(-401, true)]
    [DataRow(-400, false)]
    [DataRow(879, false)]
    [DataRow(880, true)]
    public static void HotOrImpossiblyColdWaterForcesThePump(int waterDeciC, bool forced)
    {
        Readings readings = Sound();
        readings.WaterDeciC.Set(waterDeciC);

        Assert.AreEqual(forced, Apply(new Guard(new Settings(new SettingTable()), readings), Guard.PowerUpMs, lockedOut: false).Pump);
    }

    private static Readings Sound()
    {
        Readings readings = new() { LimiterOk = true, DoorClosed = true };
        readings.WaterDeciC.Set(700);
        readings.FanRpm.Set(1400);
        return readings;
    }

    private static Outputs Apply(Guard guard, int elapsedMs, bool lockedOut)
    {
        Outputs outputs = new() { Auger = true, Igniter = true, FanPermille = 500 };
        guard.Apply(elapsedMs, outputs, lockedOut, potFull: false);
        return outputs;
    }
}
