using System.Reflection;
using BoilerController.Drivers;
using BoilerController.Simulation;
using static BoilerController.Tests.Bench;

namespace BoilerController.Tests;

public class BoardTests
{
    [Fact]
    public void ContactsAreSeenInThreeTicksAndABlipOfOneIsNot()
    {
        Bench bench = new();
        (Signals s, Readings r) = (bench.Signals, bench.Readings);
        bench.Tick();
        Assert.Equal((false, true, true), (r.Demand, r.LimiterOk, r.DoorClosed));
        for (int from = 0; from < 8; from++)
        {
            for (int to = 0; to < 8; to++)
            {
                Assert.Equal(from, Hold(from, 0.3));
                Assert.Equal(from, Hold(to, 0.1));
                Assert.Equal(from, Hold(from, 0.1));
                Assert.Equal(to, Hold(to, 0.3));
            }
        }

        int Hold(int bits, double seconds)
        {
            (s.Demand, s.LimiterOk, s.DoorClosed) = ((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0);
            bench.Run(seconds);
            return (r.Demand ? 1 : 0) | (r.LimiterOk ? 2 : 0) | (r.DoorClosed ? 4 : 0);
        }
    }

    [Theory]
    [InlineData(true, true)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void LimiterAndDoorCutAugerAndIgniterWithoutTheProcessor(bool limiterOk, bool doorClosed)
    {
        Bench bench = Firing();
        (bench.Signals.LimiterOk, bench.Signals.DoorClosed) = (limiterOk, doorClosed);
        bench.Chips.Advance(1, bench.Signals);
        Assert.Equal((limiterOk && doorClosed, limiterOk && doorClosed), (bench.Chips.Driven.Auger, bench.Chips.Driven.Igniter));
        Assert.Equal(!limiterOk, bench.Chips.Driven.Pump);
    }

    [Fact]
    public void WithoutKicksTheLatchMakesAllSafeIsReportedAndHoldsUntilThePowerIsCut()
    {
        Bench bench = Firing();
        Assert.False(bench.Readings.WatchdogTripped);
        bench.Chips.Advance(1700, bench.Signals);
        AssertSafe(bench.Chips.Driven);
        bench.Run(5, () => AssertSafe(bench.Chips.Driven));
        Assert.True(bench.Readings.WatchdogTripped);

        bench.Chips.PowerDown();
        Assert.Equivalent(new Outputs(), bench.Chips.Driven);
        IBoard board = bench.Chips.PowerUp();
        board.Write(bench.Outputs);
        AssertSafe(bench.Chips.Driven);
        board.KickWatchdog();
        Assert.True(bench.Chips.Driven.Auger);
    }

    [Fact]
    public void ANewBoardAndMakeSafeLeaveTheOutputsSafe()
    {
        Bench started = new(ports => ports.Auger.Write(true));
        started.Board.KickWatchdog();
        AssertSafe(started.Chips.Driven);
        Bench bench = Firing();
        bench.Board.MakeSafe();
        AssertSafe(bench.Chips.Driven);
        Assert.Equal((400, true), (bench.Chips.Driven.FanPermille, bench.Chips.Driven.HeatingPump));
        bench.Run(3);
        Assert.Equivalent(bench.Outputs, bench.Chips.Driven);
    }

    [Fact]
    public void MakeSafeGoesOnPastAPortThatThrows()
    {
        Bench bench = Firing(ports => ports.Auger = new Pin(() => throw new IOException()), auger: false);
        bench.Outputs.Auger = true;
        Assert.Throws<IOException>(bench.Tick);
        bench.Board.MakeSafe();
        AssertSafe(bench.Chips.Driven);
    }

    [Theory]
    [InlineData(-5, 0)]
    [InlineData(1200, 1000)]
    public void TheFansCommandIsKeptInRange(int command, int driven)
    {
        Bench bench = Firing();
        bench.Outputs.FanPermille = command;
        bench.Tick();
        Assert.Equal(driven, bench.Chips.Driven.FanPermille);
    }

    [Fact]
    public void FanSpeedIsWithin30RpmAndIgnoresABurstOfNoise()
    {
        Bench bench = new();
        for (int rpm = 0; rpm < 4000; rpm += 37)
        {
            bench.Signals.FanRpm = rpm;
            bench.Run(3);
            AssertNear(rpm, 30, bench.Readings.FanRpm);
            bench.Chips.Tachometer.Pulses += 5000;
            bench.Run(3, () => AssertNear(rpm, 40, bench.Readings.FanRpm));
        }

        bench.Signals.FanRpm = 1e6;
        bench.Run(3);
        AssertInvalid(InvalidCause.OutOfRange, bench.Readings.FanRpm);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(149)]
    [InlineData(400)]
    [InlineData(900)]
    public void HotWaterAndAStalledFanShowInTimeHoweverLongATickIs(int tickMs)
    {
        for (int offset = 0; offset < 10; offset++)
        {
            Bench bench = new() { TickMs = tickMs };
            bench.Run(20 + (offset * tickMs / 1000.0));
            (bench.Signals.WaterC, bench.Signals.FanRpm) = (96, 0);
            Assert.InRange(bench.SecondsUntil(() => bench.Readings.WaterDeciC.Value >= 950), 0, 1.8);
            Assert.InRange(bench.SecondsUntil(() => bench.Readings.FanRpm.Value == 0), 0, 4);
        }
    }

    [Fact]
    public void WithEveryI2cChipDeadNoTickWaitsTwiceAndAttemptsThinOut()
    {
        Bench bench = Hot();
        I2cChip[] chips = [bench.Chips.Adc, bench.Chips.Display, bench.Chips.Expander];
        Array.ForEach(chips, chip => chip.Absent = true);
        byte[] frame = new byte[1024];
        long failures = 0;
        bench.Run(600, () =>
        {
            Assert.False(bench.Board.Screen.TryWritePage(0, frame) || bench.Board.Screen.TrySetDimmed(true));
            long before = failures;
            failures = chips.Sum(chip => chip.Failures);
            Assert.InRange(failures - before, 0, 1);
        });
        Assert.All(chips, chip => Assert.InRange(chip.Failures, 30, 45));
        AssertNear(750, 0, bench.Readings.WaterDeciC);
    }

    [Fact]
    public void AMakersOwnSensorsTakeThePlaceOfOurs()
    {
        Bench bench = new(ports =>
        {
            (ports.Flue, ports.O2, ports.Co) = (new Constant(1234), new Constant(650), new Constant(77));
            (ports.Cj125, ports.ProbeHeater, ports.Ads1115, ports.Display, ports.Expander, ports.Tank) = (null, null, null, null, null, null);
        });
        bench.Outputs.ProbeHeater = true;
        bench.Run(1);
        AssertNear(1234, 0, bench.Readings.FlueDeciC);
        AssertNear(650, 0, bench.O2);
        AssertNear(77, 0, bench.Readings.CoPpm);
        AssertInvalid(InvalidCause.Open, bench.Readings.TankDeciC);
        Assert.Null(bench.Board.Screen);
    }

    [Fact]
    public void AMissingPortOrABadNumberIsRefusedByName()
    {
        string[] optional = ["BufferTop", "BufferBottom", "Tank", "Outdoor", "O2", "Co", "Display", "DisplayIsSsd1309", "Expander"];
        foreach (FieldInfo field in typeof(BoardPorts).GetFields().ExceptBy(optional, field => field.Name))
        {
            ArgumentException refusal = Assert.Throws<ArgumentException>(() => new Bench(ports => field.SetValue(ports, null)));
            Assert.StartsWith($"BoardPorts.{field.Name} ", refusal.Message);
        }
    }

    [Fact]
    public void ReadingsOutliveTheWrapOfTheBoardsClock()
    {
        Bench bench = new();
        for (int ms = 0; ms < int.MaxValue - 30_000; ms += 2500)
        {
            bench.Chips.Adc.Advance(2500);
            bench.Board.Read(2500, bench.Readings);
        }

        bench.Outputs.ProbeHeater = true;
        bench.Run(60);
        AssertNear(800, 10, bench.O2);
        AssertNear(1400, 30, bench.Readings.FanRpm);
        Assert.Null(bench.Chips.ProbeBreach);
    }

    [Fact]
    public void DriversAndModelsAllocateNothingInATickEvenOnFaults()
    {
        Bench bench = Firing();
        long before = GC.GetAllocatedBytesForCurrentThread();
        bench.Run(100);
        (bench.Signals.WaterC, bench.Signals.O2WetPct, bench.Chips.Expander.Absent) = (null, null, true);
        bench.Run(100);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static Bench Firing(Action<BoardPorts> change = null, bool auger = true)
    {
        Bench bench = new(change);
        Outputs o = bench.Outputs;
        (o.Auger, o.Igniter, o.ProbeHeater, o.Grate, o.MixerOpen, o.HeatingPump, o.FanPermille) = (auger, true, true, true, true, true, 400);
        bench.Run(5);
        Assert.Equivalent(o, bench.Chips.Driven);
        return bench;
    }

    private static void AssertSafe(Outputs driven) =>
        Assert.True(driven is { Auger: false, Igniter: false, ProbeHeater: false, Grate: false, MixerOpen: false, MixerClose: false, Pump: true });

    private sealed class Constant(int value) : ISensor
    {
        public void Measure(Reading reading) => reading.Set(value);
    }
}
