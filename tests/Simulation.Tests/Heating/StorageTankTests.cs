namespace BoilerController.Simulation.Tests;

public class StorageTankTests
{
    [Fact]
    public void ABufferIsChargedFromACoolTopUntilAHotBottom()
    {
        HeatingBench bench = new("buffer.enabled=on");
        foreach ((int top, int bottom, bool demand) in new[] { (550, 400, false), (549, 400, true), (750, 699, true), (750, 700, false), (600, 400, false) })
        {
            bench.Buffer(top, bottom);
            bench.Settle();
            Assert.Equal(demand, bench.Heating.Demand);
            Assert.True(bench.Outputs.HeatingPump);
        }
    }

    [Fact]
    public void AHouseThatCallsForHoursGetsMoreOutputAndKeepsTheFireUntilTheWaterIsHot()
    {
        HeatingBench bench = new("buffer.enabled=on");
        bench.Buffer(500, 400);
        bench.Settle();
        bench.Buffer(680, 500);
        bench.Settle();
        Assert.Equal(300, bench.Heating.OutputCapPermille);

        bench.Run(3 * 3600);
        Assert.Equal(1000, bench.Heating.OutputCapPermille);

        bench.Buffer(750, 740);
        Assert.Equal(60, bench.Run(60, () => bench.Heating.Demand));

        bench.Enter(Phase.BurnOut, Cause.WaterHot);
        bench.Settle();
        Assert.False(bench.Heating.Demand);
    }

    [Fact]
    public void AColdBufferWaitsUntilSomeoneWantsHeat()
    {
        HeatingBench bench = new("buffer.enabled=on");
        bench.Buffer(300, 300);
        bench.Readings.Demand = false;

        Assert.Equal(0, bench.Run(60, () => bench.Heating.Demand || bench.Outputs.HeatingPump));
    }

    [Fact]
    public void AChargeEndsThoughTheSetpointIsUnderTheStop()
    {
        HeatingBench bench = new("buffer.enabled=on", "water.setpoint=65");
        bench.Buffer(400, 400);
        bench.Settle();
        bench.Buffer(650, 610);
        bench.Settle();

        Assert.False(bench.Heating.Demand);
    }

    [Theory]
    [InlineData(false, 600, false)]
    [InlineData(true, 600, false)]
    [InlineData(false, 730, false)]
    [InlineData(true, 730, true)]
    [InlineData(false, 800, true)]
    public void OnlyWaterThatWarmsTheBufferIsPumped(bool fire, int waterDeciC, bool pumped)
    {
        HeatingBench bench = new("buffer.enabled=on");
        bench.Buffer(750, 650);
        bench.Water(waterDeciC, 500);
        bench.Enter(fire ? Phase.Run : Phase.Standby);
        bench.Settle();

        Assert.Equal(pumped ? 20 : 0, bench.Run(20, () => bench.Outputs.Pump));
    }

    [Fact]
    public void APowerCutStartsNoFireOnAFullBuffer()
    {
        HeatingBench bench = new("buffer.enabled=on");
        bench.Readings.BufferTopDeciC.Invalidate(InvalidCause.NotReady);
        int starts = bench.Run(12, () => bench.Heating.Demand && bench.Heating.MayStart);
        bench.Buffer(700, 500);
        starts += bench.Run(60, () => bench.Heating.Demand && bench.Heating.MayStart);

        Assert.Equal(0, starts);
        Assert.True(bench.Heating.MayStart);
        Assert.Equal(Fault.None, bench.Faults.Gravest);
    }

    [Fact]
    public void TheTankRaisesTheSetpointWhichThenFallsSlowly()
    {
        HeatingBench bench = new("tank.enabled=on", "water.setpoint=60");
        bench.Readings.Demand = false;
        bench.Readings.TankDeciC.Set(520);
        Assert.Equal(0, bench.Run(20, () => bench.Heating.Demand));

        bench.Readings.TankDeciC.Set(519);
        bench.Settle();
        Assert.True(bench.Heating.Demand && bench.Outputs.TankPump);
        Assert.Equal(750, bench.Heating.SetpointDeciC);

        bench.Readings.TankDeciC.Set(600);
        bench.Run(60);
        Assert.False(bench.Heating.Demand || bench.Outputs.TankPump);
        Assert.InRange(bench.Heating.SetpointDeciC, 735, 745);
        bench.Run(750);
        Assert.Equal(600, bench.Heating.SetpointDeciC);
    }

    [Theory]
    [InlineData("40", 2400)]
    [InlineData("off", 0)]
    public void ATankThatNeverWarmsKeepsTheHouseWaitingOnlyOnce(string priority, int waitS)
    {
        HeatingBench bench = new("tank.enabled=on", "tank.priority=" + priority);
        bench.Readings.TankDeciC.Set(200);
        bench.Run(1);

        Assert.Equal(waitS, bench.Run(6 * 3600, () => !bench.Outputs.HeatingPump));
        Assert.True(bench.Outputs.TankPump);
    }

    [Fact]
    public void ACoolerBoilerDoesNotDrainTheTank()
    {
        HeatingBench bench = new("tank.enabled=on");
        bench.Readings.TankDeciC.Set(510);
        bench.Water(500, 450);

        Assert.Equal(0, bench.Run(60, () => bench.Outputs.TankPump));
    }

    [Fact]
    public void ResidualHeatGoesIntoTheTankUpToFiveKelvinMore()
    {
        HeatingBench bench = new("tank.enabled=on");
        bench.Readings.Demand = false;
        bench.Water(780, 700);
        bench.Enter(Phase.BurnOut);
        bench.Settle();
        Assert.True(bench.Outputs.TankPump && !bench.Heating.Demand);

        bench.Readings.TankDeciC.Set(650);
        bench.Settle();
        Assert.False(bench.Outputs.TankPump);
    }
}
