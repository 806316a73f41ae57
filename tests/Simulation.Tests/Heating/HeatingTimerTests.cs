namespace BoilerController.Simulation.Tests;

public class HeatingTimerTests
{
    private const int DayS = 86_400;

    [Theory]
    [InlineData((int)Cause.WaterHot, 1200)]
    [InlineData((int)Cause.DemandEnded, 1200)]
    [InlineData((int)Cause.Fault, 0)]
    [InlineData((int)Cause.FlameLost, 0)]
    public void OnlyABurnThatEndedForWantOfLoadIsFollowedByThePause(int cause, int pauseS)
    {
        HeatingBench bench = new("cycle.pause=20");
        bench.Enter(Phase.Run);
        bench.Settle();
        bench.Enter(Phase.BurnOut, (Cause)cause);

        Assert.InRange(bench.Run(3600, () => !bench.Heating.MayStart), pauseS, pauseS + HeatingSystem.RoundS);
    }

    [Fact]
    public void ThePauseSavesStarts()
    {
        int[] starts = [.. new[] { ScenarioCatalogue.Named("cycling"), ScenarioCatalogue.Named("anti-cycling") }.Select(scenario =>
        {
            Rig rig = scenario.Start();
            rig.Run(TimeSpan.FromHours(scenario.Hours));
            return rig.Boiler.Lightings;
        })];

        Assert.InRange(starts[1], 1, starts[0] - 1);
    }

    [Fact]
    public void RestingPumpsAndTheValveAreMovedWithoutAFire()
    {
        HeatingBench bench = new("tank.enabled=on", "mixer.enabled=on", "pump.exercise=2");
        Outputs outputs = bench.Outputs;
        bench.Readings.Demand = false;
        Assert.Equal(0, bench.Run((2 * DayS) - 60, () => outputs.Pump || outputs.HeatingPump || outputs.TankPump || outputs.MixerOpen));

        Func<bool>[] watched = [() => outputs.Pump, () => outputs.HeatingPump, () => outputs.TankPump, () => outputs.MixerOpen, () => outputs.MixerClose];
        int[] onS = new int[watched.Length];
        for (int s = 0; s < 600; s++)
        {
            Assert.Equal(0, bench.Run(1, () => bench.Heating.Demand));
            onS = [.. onS.Select((sum, i) => sum + (watched[i]() ? 1 : 0))];
        }

        Assert.Equal([30, 30, 30, 120, 180], onS);
    }

    [Fact]
    public void PumpsThatAreNotFittedAreNotExercised()
    {
        HeatingBench bench = new("pump.exercise=1");

        Assert.Equal(0, bench.Run(DayS + 600, () => bench.Outputs.HeatingPump || bench.Outputs.TankPump || bench.Outputs.MixerOpen));
    }

    [Theory]
    [InlineData("grate.after-time=30", 1800)]
    [InlineData("grate.after-fuel=2", 1440)]
    public void TheGrateMovesWhenDueAndTheLoopsAreHeld(string setting, int dueS)
    {
        HeatingBench bench = new(setting);
        bench.Status.Set(BoilerValue.BurnRateGPerH, 5000);
        bench.Enter(Phase.Run);

        Assert.Equal(0, bench.Run(dueS, () => bench.Outputs.Grate || bench.Heating.HoldCombustion));
        Assert.Equal(20, bench.Run(20, () => bench.Outputs.Grate && bench.Heating.HoldCombustion));
        Assert.Equal(25, bench.Run(dueS, () => bench.Heating.HoldCombustion));
    }

    [Theory]
    [InlineData((int)Phase.Run, 100, 800, true, true)]
    [InlineData((int)Phase.Standby, 0, 2000, true, true)]
    [InlineData((int)Phase.Run, 100, 800, false, false)]
    [InlineData((int)Phase.Run, 100, 1800, true, false)]
    [InlineData((int)Phase.Standby, 0, 2000, false, false)]
    [InlineData((int)Phase.Standby, 190, 2000, true, false)]
    [InlineData((int)Phase.Charge, 0, 2000, true, false)]
    [InlineData((int)Phase.Ignition, 190, 2000, true, false)]
    [InlineData((int)Phase.Stabilise, 190, 800, true, false)]
    [InlineData((int)Phase.Lockout, 0, 2000, true, false)]
    public void ADueGrateWaitsForAClosedDoorAndNoUnlitCharge(int phase, int unlitG, int o2CentiPct, bool doorClosed, bool moves)
    {
        HeatingBench bench = new("grate.after-time=15");
        bench.Enter(Phase.Run);
        bench.Run(905);
        Assert.True(bench.Outputs.Grate);
        bench.Readings.DoorClosed = false;
        Assert.Equal(0, bench.Run(1, () => bench.Outputs.Grate));

        bench.Enter((Phase)phase);
        bench.Readings.DoorClosed = doorClosed;
        bench.Status.Set(BoilerValue.UnlitG, unlitG);
        bench.Status.Set(BoilerValue.O2DryCentiPct, o2CentiPct);
        Assert.Equal(moves ? 20 : 0, bench.Run(600, () => bench.Outputs.Grate));
    }

    [Fact]
    public void TheFanAndTheSearchStandStillDuringAStroke()
    {
        Rig rig = new(new Boiler(new() { StartWaterC = 65 }));
        rig.Set("co.sensor", "on");
        rig.Set("grate.after-time", "15");
        int[] learnt = rig.Controller.Store.RecordOf(RecordKind.Learnt).Words;
        (int Fan, string Shifts) Now() => (rig.Driven.FanPermille, string.Join(' ', learnt.Skip(LearntWord.TargetShifts).Take(3)));
        for (int stroke = 0; stroke < 3; stroke++)
        {
            Assert.True(rig.RunUntil(rig => rig.Driven.Grate, TimeSpan.FromHours(1)));
            (int Fan, string Shifts) before = Now();

            Assert.False(rig.RunUntil(_ => Now() != before, TimeSpan.FromSeconds(19)));
            Assert.InRange(rig.Boiler.CoMg, 1000, 10_000);
            Assert.False(rig.RunUntil(_ => Now() != before, TimeSpan.FromSeconds(25)));
            Assert.True(rig.RunUntil(_ => Now().Fan != before.Fan && Now().Shifts != before.Shifts, TimeSpan.FromSeconds(60)));
        }
    }

    [Fact]
    public void CleaningLowersTheCoOfACloggingGrateWithoutAFault()
    {
        Rig cleaned = ScenarioCatalogue.Named("grate-cleaning").Start();
        Rig neglected = ScenarioCatalogue.Named("clogging").Start();
        (BurnFigures with, BurnFigures without) = (new(cleaned), new(neglected));
        cleaned.SecondPassed += rig => Assert.Equal(Fault.None, rig.Controller.Faults.Gravest);
        cleaned.Run(TimeSpan.FromHours(12));
        neglected.Run(TimeSpan.FromHours(12));

        Assert.InRange(with.CoMeanMg, 0, without.CoMeanMg / 2);
        Assert.Equal(1, with.Starts);
    }
}
