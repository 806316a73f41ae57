using BoilerController.Drivers;
using BoilerController.Simulation;
using Xunit;

namespace Example;

public class Burner15Tests
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    [Theory]
    [InlineData(1), InlineData(2), InlineData(3)]
    public void HoldsTheWaterOnBoilersThatDifferFromTheDataSheet(int seed)
    {
        Rig rig = Start(seed);
        rig.Run(3 * Hour);

        Assert.False(rig.RunUntil(r => r.PhaseName != "run" || Math.Abs(r.Boiler.WaterC - 70) > 2 || r.Boiler.O2DryPct < 4, Hour));
        Assert.Empty(rig.FaultNames);
        Assert.Equal(rig.Boiler.Signals.FlueC!.Value, rig.Value("flue_c")!.Value, tolerance: 1);
    }

    [Fact]
    public void BurnsOnWithAWarningWhileTheThermocoupleIsBroken()
    {
        Rig rig = Start(seed: 1);
        rig.Run(Hour);
        rig.Boiler.Inject(Defect.FlueSensorBroken);
        Assert.False(rig.RunUntil(r => r.PhaseName != "run", Hour));
        Assert.Equal(["flue-sensor"], rig.FaultNames);

        rig.Boiler.Lift(Defect.FlueSensorBroken);
        Assert.True(rig.RunUntil(r => !r.FaultNames.Any(), Hour));
    }

    [Fact]
    public void ADeadIgniterNeverOverfillsThePot()
    {
        Rig rig = Start(seed: 1);
        rig.Boiler.Inject(Defect.IgniterDead);
        rig.Run(Hour / 6);
        rig.CutPower();
        rig.RestorePower();

        Assert.False(rig.RunUntil(r => r.Boiler.UnlitG > 360, 2 * Hour));
        Assert.Contains("ignition-failed", rig.FaultNames);
    }

    private static Rig Start(int seed)
    {
        Boiler boiler = new(BoilerSpec.Random(seed).Sized(15) with { FanRpm = 2400 }, seed) { LoadKw = 9 };
        return new(boiler, new ChipWiring(ports => Burner15.CreateBoard(ports, new FlueChip(boiler))), Burner15.Defaults());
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
