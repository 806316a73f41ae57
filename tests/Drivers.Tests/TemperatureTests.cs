using BoilerController.Drivers;
using BoilerController.Simulation;
using static BoilerController.Tests.Bench;

namespace BoilerController.Tests;

public class TemperatureTests
{
    private static readonly Dictionary<string, Action<Max31865Model>> Faults = new()
    {
        ["open"] = chip => chip.ForcedOhm = 1e9,
        ["short"] = chip => chip.ForcedOhm = 0,
        ["a PT100"] = chip => chip.ForcedOhm = 130,
        ["a loose terminal"] = chip => chip.ForcedOhm = 3800,
        ["line low"] = chip => chip.StuckReply = 0x00,
        ["line high"] = chip => chip.StuckReply = 0xFF,
        ["overvoltage"] = chip => chip.Overvoltage = true,
    };

    [Theory]
    [InlineData(7620, 0)]
    [InlineData(9975, 800)]
    [InlineData(13401, 2000)]
    [InlineData(18830, 4000)]
    public void CodesOfTheStandardsTableGiveItsTemperatures(int code, int deciC) => Assert.Equal(deciC, Pt1000.DeciC(code));

    [Fact]
    public void EveryTemperatureInRangeIsReadWithinAFifthOfAKelvin()
    {
        Max31865Model chip = new();
        Max31865 driver = new(chip);
        Reading reading = new();
        for (double celsius = -60; celsius <= 700; celsius += 0.07)
        {
            chip.Celsius = celsius;
            for (int sample = 0; sample < 3; sample++)
            {
                driver.Measure(reading);
            }

            AssertNear(celsius * 10, celsius < 400 ? 1 : 2, reading);
        }
    }

    [Theory]
    [InlineData(false, 0xC1)]
    [InlineData(true, 0xD1)]
    public void TheChipConvertsContinuouslyWithTheMainsFilter(bool threeWire, int configuration)
    {
        Max31865Model chip = new();
        chip.Transfer([0x80, 0xC0], new byte[2]);
        _ = new Max31865(chip, threeWire);
        _ = new Max31865(chip, threeWire);
        Assert.Equal(configuration, chip.Configuration);
    }

    [Fact]
    public void AllNineTemperaturesArriveInTheirOwnReadingsSoonAfterAStartAndFollowChanges()
    {
        Bench bench = new();
        Signals s = bench.Signals;
        Readings r = bench.Readings;
        Reading[] all = [r.FlueDeciC, r.WaterDeciC, r.ReturnDeciC, r.AirDeciC, r.FeederDeciC, r.BufferTopDeciC, r.BufferBottomDeciC, r.TankDeciC, r.OutdoorDeciC];
        foreach ((int c, double seconds) in new[] { (10, 1.2), (50, 20) })
        {
            (s.FlueC, s.WaterC, s.ReturnC, s.AirC, s.FeederC) = (c, c + 1, c + 2, c + 3, c + 4);
            (s.BufferTopC, s.BufferBottomC, s.TankC, s.OutdoorC) = (c + 5, c + 6, c + 7, c + 8);
            bench.Run(seconds);
            Assert.All(all, (reading, i) => AssertNear((c + i) * 10, 0, reading));
        }
    }

    [Theory]
    [InlineData("open", InvalidCause.Open)]
    [InlineData("short", InvalidCause.Shorted)]
    [InlineData("a PT100", InvalidCause.OutOfRange)]
    [InlineData("a loose terminal", InvalidCause.OutOfRange)]
    [InlineData("line low", InvalidCause.ChipAbsent)]
    [InlineData("line high", InvalidCause.ChipAbsent)]
    [InlineData("overvoltage", InvalidCause.Supply)]
    public void AWaterFaultIsNamedInASecondAndEndsWithItsRepair(string fault, InvalidCause cause)
    {
        for (int offset = 0; offset < 10; offset++)
        {
            Bench bench = new();
            Reading water = bench.Readings.WaterDeciC;
            bench.Run(2 + (offset * 0.1));
            Faults[fault](bench.Chips.Water);
            bench.Run(1, () => Assert.Equal(750, water.Value));
            bench.Run(10, () => AssertInvalid(cause, water));

            (bench.Chips.Water.ForcedOhm, bench.Chips.Water.StuckReply, bench.Chips.Water.Overvoltage) = (null, null, false);
            bench.Run(3.5, () => Assert.Equal(750, water.Value));
            Assert.True(water.Valid);
        }
    }

    [Fact]
    public void OneResetIsRepairedUnseenAndAChipThatKeepsResettingIsNamed()
    {
        Bench bench = new();
        bench.Run(2);
        bench.Chips.Water.Reset();
        bench.Run(2, () => AssertNear(750, 0, bench.Readings.WaterDeciC));
        bench.Run(1.5, bench.Chips.Water.Reset);
        AssertInvalid(InvalidCause.ChipReset, bench.Readings.WaterDeciC);
    }

    [Fact]
    public void NoFlippedBitOfOneReplyChangesOrRemovesTheValue()
    {
        Bench bench = new();
        bench.Run(2);
        for (int bit = 0; bit < 64; bit++)
        {
            bench.Chips.Water.Glitch = 1UL << bit;
            bench.Run(1.5, () => AssertNear(750, 0, bench.Readings.WaterDeciC));
        }
    }

    [Fact]
    public void AChipThatIsNotFittedIsAskedRarelyAndFoundWhenItIs()
    {
        Bench bench = new();
        bench.Run(60);
        long before = bench.Chips.Tank.Transfers;
        bench.Run(180);
        Assert.Equal(6, bench.Chips.Tank.Transfers - before);
        AssertInvalid(InvalidCause.ChipAbsent, bench.Readings.TankDeciC);

        bench.Chips.Tank.Reset();
        bench.Signals.TankC = 55;
        bench.Run(55);
        AssertNear(550, 0, bench.Readings.TankDeciC);
    }
}
