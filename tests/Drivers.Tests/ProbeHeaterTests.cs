using BoilerController.Simulation;
using CsCheck;
using static BoilerController.Tests.Bench;

namespace BoilerController.Tests;

public class ProbeHeaterTests
{
    [Fact]
    public void AtEverySupplyTheProbeIsReadyInAbout35SecondsAndHeldAtItsTemperatureWithinItsLimits()
    {
        for (int deciV = 108; deciV <= 165; deciV++)
        {
            foreach (double gasC in new[] { -10, 140, 400 })
            {
                Bench bench = new();
                (bench.Chips.Cj125.SupplyVolts, bench.Signals.FlueC, bench.Outputs.ProbeHeater) = (deciV / 10.0, gasC, true);
                Assert.InRange(bench.SecondsUntil(() => bench.O2.Valid), 27, 47);
                bench.Run(30, () => Assert.InRange(bench.Probe.Celsius, 750, 810));
                Assert.InRange(bench.Probe.Celsius, 777, 783);
                Assert.Null(bench.Chips.ProbeBreach);
            }
        }
    }

    [Fact]
    public void AStepAcrossTheWholeSupplyRangeAtAnyMomentBreaksNoLimit()
    {
        foreach ((double from, double to) in new[] { (10.8, 16.5), (16.5, 10.8) })
        {
            for (int tick = 0; tick < 600; tick++)
            {
                Bench bench = new();
                (bench.Chips.Cj125.SupplyVolts, bench.Outputs.ProbeHeater) = (from, true);
                bench.Run(tick * 0.1);
                bench.Chips.Cj125.SupplyVolts = to;
                bench.Run(60 - (tick * 0.1) + 5);
                Assert.Null(bench.Chips.ProbeBreach);
                Assert.True(bench.O2.Valid);
            }
        }
    }

    [Fact]
    public void AWildSupplyUnevenTicksAndSwitchingBreakNoLimit() =>
        Gen.Select(Gen.OneOf(Gen.Double[10.8, 16.5], Gen.OneOfConst(10.8, 16.5)), Gen.Int[1, 4000], Gen.OneOfConst(10, 100, 100, 100, 250), Gen.Int[0, 60])
            .Array[100].ForAll(
            steps =>
            {
                Bench bench = new();
                foreach ((double volts, int ms, int tickMs, int off) in steps)
                {
                    (bench.Chips.Cj125.SupplyVolts, bench.TickMs, bench.Outputs.ProbeHeater) = (volts, tickMs, off != 0);
                    bench.Run(ms / 1000.0);
                }

                Assert.Null(bench.Chips.ProbeBreach);
            },
            cases: 150);

    [Theory]
    [InlineData(10.8)]
    [InlineData(16.5)]
    public void AtASteadySupplyTheVoltageRisesByLessThanTheLimitInAnyTwoSeconds(double volts)
    {
        Bench bench = new();
        (bench.Chips.Cj125.SupplyVolts, bench.Outputs.ProbeHeater) = (volts, true);
        bench.SecondsUntil(() => bench.Probe.HeaterVolts > 2);
        List<double> ramp = [bench.Probe.HeaterVolts];
        bench.Run(40, () => ramp.Add(bench.Probe.HeaterVolts));
        Assert.InRange(ramp.Zip(ramp.Skip(20), (earlier, later) => later - earlier).Max(), 0.4, 0.8);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10.2)]
    [InlineData(17.2)]
    [InlineData(24)]
    public void ASupplyOutOfRangeStopsTheHeaterAndKeepsItOff(double volts)
    {
        Bench bench = Hot();
        bench.Chips.Cj125.SupplyVolts = volts;
        bench.Run(2.3);
        bench.Run(60, () => Assert.False(bench.Chips.Driven.ProbeHeater));
        AssertInvalid(InvalidCause.Supply, bench.O2);
    }

    [Fact]
    public void AWornOutHeaterIsNamedAndRestsBetweenAttempts()
    {
        Bench bench = Hot();
        bench.Probe.HeaterWear = 4;
        bench.Run(10);
        int heatedTicks = 0;
        bench.Run(1800, () =>
        {
            AssertInvalid(InvalidCause.Heater, bench.O2);
            heatedTicks += bench.Chips.Driven.ProbeHeater ? 1 : 0;
        });
        Assert.InRange(heatedTicks, 1000, 3600);
        Assert.Null(bench.Chips.ProbeBreach);
    }

    [Fact]
    public void TheHeaterStopsInTheTickThatAsksForIt()
    {
        Bench bench = Hot();
        bench.Outputs.ProbeHeater = false;
        bench.Tick();
        Assert.False(bench.Chips.Driven.ProbeHeater);
        bench.Run(1);
        AssertInvalid(InvalidCause.NotReady, bench.O2);
    }

    [Theory]
    [InlineData(0, 2.1, 0, "over 2 V with condensate")]
    [InlineData(15, 8.6, 0, "over the ramp of 8.5 V and 0.4 V/s")]
    [InlineData(15, 8.4, 0.45, "over the ramp of 8.5 V and 0.4 V/s")]
    [InlineData(15, 8.4, 0.39, "over 13 V")]
    public void TheModelNoticesABreach(int dryingS, double startVolts, double voltsPerS, string breach)
    {
        Lsu49Model probe = new();
        probe.Advance(dryingS * 1000, 1.5, 20);
        for (int tick = 0; tick < 130; tick++)
        {
            probe.Advance(100, startVolts + (voltsPerS * tick / 10), 20);
        }

        Assert.Equal(breach, probe.Breach);
    }

    [Fact]
    public void TheModelReachesTheWorkingPointAtTheNominalVoltage()
    {
        Lsu49Model probe = new();
        probe.Advance(120_000, 7.5, 20);
        Assert.Equal(780, probe.Celsius, 2.0);
        Assert.Equal(300, probe.CellOhm, 5.0);
    }
}
