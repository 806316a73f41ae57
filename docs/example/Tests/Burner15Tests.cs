using BoilerController.Drivers;
using BoilerController.Simulation;
using Xunit;

namespace Example;

public class Burner15Tests
{
    [Theory]
    [InlineData(1), InlineData(2), InlineData(3)]
    public void HoldsTheWaterOnBoilersThatDifferFromTheDataSheet(int seed)
    {
        Rig rig = AfterThreeHours(seed);

        Assert.False(rig.RunUntil(r => r.PhaseName != "run" || r.FaultNames.Any() || Math.Abs(r.Boiler.WaterC - 70) > 2, TimeSpan.FromHours(2)));
        Assert.Equal(rig.Boiler.Signals.FlueC!.Value, rig.Value("flue_c")!.Value, tolerance: 1);
    }

    [Fact]
    public void BurnsOnWithAWarningWhenTheThermocoupleBreaks()
    {
        Rig rig = AfterThreeHours(seed: 1);

        rig.Boiler.Inject(Defect.FlueSensorBroken);
        rig.Run(TimeSpan.FromMinutes(10));

        Assert.Equal(["flue-sensor"], rig.FaultNames);
        Assert.Equal("run", rig.PhaseName);
    }

    private static Rig AfterThreeHours(int seed)
    {
        Boiler boiler = new(BoilerSpec.Random(seed).Sized(15) with { FanRpm = 2400 }, seed) { LoadKw = 9 };
        Rig rig = new(boiler, new ChipWiring(ports => Burner15.CreateBoard(ports, new FlueChip(boiler))), Burner15.Defaults());
        rig.Run(TimeSpan.FromHours(3));
        return rig;
    }

    /// <summary>The MAX31856's registers, as far as the driver uses them.</summary>
    private sealed class FlueChip(Boiler boiler) : ISpiDevice
    {
        private byte _configuration;

        public void Transfer(byte[] send, byte[] receive)
        {
            if (send[0] == 0x80)
            {
                _configuration = send[1];
                return;
            }

            int sixteenthsC = (int)(16 * boiler.Signals.FlueC ?? 0);
            (receive[1], receive[13], receive[14]) = (_configuration, (byte)(sixteenthsC >> 8), (byte)sixteenthsC);
            receive[16] = (byte)(boiler.Signals.FlueC == null ? 1 : 0);
        }
    }
}
