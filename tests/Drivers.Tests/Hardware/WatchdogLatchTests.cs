using BoilerController.Tests;

namespace BoilerController.Drivers.Tests.Hardware;

public class WatchdogLatchTests
{
    private const string NeedsNgspice = "BOILER_EXTERNAL_TOOLS";
    private const double RelayS = 0.05;
    private static readonly string[] Firing = ["permit", "auger", "igniter", "heater"];

    [FactWhenSet(NeedsNgspice)]
    public void OnlyThePumpRunsFromPowerUpUntilTheProgramStarts() => AtEveryCorner(bench => bench
        .CommandFire(0.001).Simulate(6)
        .Expect(0.005, 6, "pump"));

    [FactWhenSet(NeedsNgspice)]
    public void KicksAloneDoNotArmTheLatch() => AtEveryCorner(bench => bench
        .CommandFire(0.001).Kick(0.5, 2).Simulate(2)
        .Expect(0.005, 2, "pump"));

    [FactWhenSet(NeedsNgspice)]
    public void AProgramThatStartsInsideAResetPulseIsArmedWithinHalfASecondAndStaysSo()
    {
        double startS = 0.02 + 0.3 + 0.9 + 0.02;
        new LatchBench(0.9, 0.3)
            .CommandFire(0.001).RunProgram(startS, 5).Simulate(5)
            .Expect(0.005, startS + 0.2, "pump")
            .Expect(startS + 0.5, 5, Firing);
    }

    [FactWhenSet(NeedsNgspice)]
    public void AHangCutsTheLoadsAfterOneTimeOutAndTheyStayOffBetweenResetPulses() => AtEveryCorner(bench => bench
        .CommandFire(0.001).RunProgram(0.5, 2).Simulate(8)
        .Expect(1, 2 + bench.TimeoutS - 0.02, Firing)
        .Expect(2 + bench.TimeoutS + RelayS, 8, "pump"));

    [FactWhenSet(NeedsNgspice)]
    public void KicksThatResumeAfterAHangDoNotBringTheLoadsBack() => AtEveryCorner(bench => bench
        .CommandFire(0.001).RunProgram(0.5, 1.5).Kick(4.5, 6).Simulate(6)
        .Expect(1.5 + bench.TimeoutS + RelayS, 6, "pump"));

    [FactWhenSet(NeedsNgspice)]
    public void ARestartedProgramArmsTheLatchAgain() => AtEveryCorner(bench => bench
        .CommandFire(0.001).RunProgram(0.5, 1.5).RunProgram(4.5, 6).Simulate(6)
        .Expect(4.1, 4.5, "pump")
        .Expect(5, 6, Firing));

    [FactWhenSet(NeedsNgspice)]
    public void ABrownOutTripsTheLatch() => Burning(3)
        .Set("power", 2, 0.85).Set("power", 2.05, 1).Simulate(3)
        .Expect(2 + RelayS, 3, "pump");

    [FactWhenSet(NeedsNgspice)]
    public void DoorLimiterAndLatchEachCutWeldedRelays() => Burning(4)
        .Set("welded", 0.001, 1)
        .Set("door", 1.5, 0).Set("door", 2, 1)
        .Set("limiter", 2.5, 0).Set("limiter", 3, 1).Simulate(6)
        .Expect(1, 1.5, Firing)
        .Expect(1.5 + RelayS, 2, "permit", "heater")
        .Expect(2.5 + RelayS, 3, "permit", "heater", "pump")
        .Expect(3.1, 4, Firing)
        .Expect(4.9 + RelayS, 6, "pump");

    [FactWhenSet(NeedsNgspice)]
    public void ThePumpFollowsItsCommandAndRunsWhenTheSupplyFails() => new LatchBench(0.9, 0.3)
        .RunProgram(0.5, 3).Set("pump_cmd", 1.5, 3.3).Set("pump_cmd", 2, 0).Set("power", 2.5, 0).Simulate(3)
        .Expect(1, 1.5, "permit")
        .Expect(1.5 + RelayS, 2, "permit", "pump")
        .Expect(2 + RelayS, 2.5, "permit")
        .Expect(2.5 + RelayS, 3, "pump");

    [FactWhenSet(NeedsNgspice)]
    public void WeldedRelaysLosePowerBetweenThirtyAndSixtySecondsAfterTheLastCommand() => new LatchBench(0.9, 0.3)
        .Set("welded", 0.001, 1).RunProgram(0.5, 63).Set("auger_cmd", 2, 3.3).Set("auger_cmd", 2.1, 0).Simulate(63)
        .Expect(1, 2, "permit")
        .Expect(2.1, 32.1, "permit", "auger", "igniter")
        .Expect(62.1, 63, "permit");

    private static LatchBench Burning(double untilS) => new LatchBench(0.9, 0.3).CommandFire(0.001).RunProgram(0.5, untilS);

    private static void AtEveryCorner(Func<LatchBench, LatchBench> scenario) => Assert.All(LatchBench.Corners(), bench => scenario(bench));
}
