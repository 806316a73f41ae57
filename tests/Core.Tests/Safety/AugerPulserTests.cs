using CsCheck;

namespace BoilerController.Tests.Safety;

public sealed class AugerPulserTests : Watched
{
    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 0)]
    [InlineData(1, 500)]
    [InlineData(487, 243_500)]
    [InlineData(999, 499_500)]
    [InlineData(1000, 500_000)]
    [InlineData(1001, 500_000)]
    public void AHundredCyclesGiveTheDutyToWithinATick(int dutyPermille, int expectedMs)
    {
        AugerPulser auger = new(Settings) { DutyPermille = dutyPermille };
        Assert.InRange(RunMs(auger, Enumerable.Repeat(100, 5000)), expectedMs - 100, expectedMs + 100);
    }

    [Fact]
    public void LateTicksNeverAddUpToMoreFuel() =>
        Gen.Select(Gen.Int[3, 30], Gen.Int[1, 999], Gen.OneOf(Gen.Const(100), Gen.Int[1, 2500]).Array[1000]).ForAll(
            run =>
            {
                (int cycleS, int dutyPermille, int[] ticksMs) = run;
                Settings.Set(BurnerSetting.AugerCycleS, cycleS);
                int ranMs = RunMs(new AugerPulser(Settings) { DutyPermille = dutyPermille }, ticksMs);

                // The pulse under way, and the last tick, are not yet paid back.
                Assert.InRange(ranMs, 0, (ticksMs.Sum() / 1000.0 * dutyPermille) + (cycleS * dutyPermille) + 2500);
            },
            cases: 200);

    [Fact]
    public void ADutyOfZeroEndsAPulseAtOnce()
    {
        AugerPulser auger = new(Settings) { DutyPermille = 900 };
        Assert.True(auger.Tick(100, ran: false));
        auger.DutyPermille = 0;
        Assert.False(auger.Tick(100, ran: true));
    }

    [Fact]
    public void WhatTheGuardWithheldIsNotMadeUp()
    {
        AugerPulser auger = new(Settings) { DutyPermille = 200 };
        Repeat(500, () => auger.Tick(100, ran: false));
        Assert.Equal(10_000, RunMs(auger, Enumerable.Repeat(100, 500)));
    }

    private static int RunMs(AugerPulser auger, IEnumerable<int> ticksMs)
    {
        bool running = false;
        int ranMs = 0;
        foreach (int elapsedMs in ticksMs)
        {
            ranMs += running ? elapsedMs : 0;
            running = auger.Tick(elapsedMs, running);
        }

        return ranMs;
    }
}
