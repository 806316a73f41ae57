using BoilerController.Cli.Serve;
using BoilerController.Display;
using BoilerController.Simulation;

namespace BoilerController.Cli.Tests;

public sealed class LiveBoilerTests
{
    [Fact]
    public void EachQuickClickIsOnePressThroughTheDrivers()
    {
        Buttons[] clicks = [Buttons.Up, Buttons.Up, Buttons.Down, Buttons.Ok, Buttons.Back];
        foreach (int startTicks in new[] { 20, 21 })
        {
            Rig rig = new(wiring: new ChipWiring());
            rig.Run(TimeSpan.FromMilliseconds(startTicks * Rig.TickMs));
            Finger finger = new();
            Array.ForEach(clicks, button => finger.Press(button, this));
            finger.Release(this);

            Keypad keypad = new();
            List<Buttons> presses = [];
            while (finger.IsNear)
            {
                rig.Boiler.Signals.Buttons = finger.Step();
                rig.Tick();
                presses.Add(keypad.Step(rig.Controller.Readings.Buttons, Rig.TickMs));
            }

            Assert.Equal(clicks, presses.Where(button => button != Buttons.None));
        }
    }

    [Fact]
    public void AButtonStaysDownUntilItsOwnTabLetsGo()
    {
        Finger finger = new();
        finger.Press(Buttons.Back, this);
        finger.Release(new object());
        Assert.All(Enumerable.Range(0, 100), _ => Assert.Equal(Buttons.Back, finger.Step()));
        finger.Release(this);
        Assert.Equal(Buttons.None, finger.Step());
    }

    [Fact]
    public void TheFirstClientFindsValues()
    {
        using LiveBoiler live = new(ScenarioCatalogue.Named(ScenarioCatalogue.DefaultName), 1);
        Status status = live.Rig.Controller.Status;
        Assert.Equal(75, status.Real(BoilerValue.SetpointDeciC));
        Assert.InRange(status.Real(BoilerValue.WaterDeciC) ?? 0, 19, 21);
    }

    [Fact]
    public void AtFullSpeedAPressSlowsTimeToRealTime()
    {
        using LiveBoiler live = new(ScenarioCatalogue.Named(ScenarioCatalogue.DefaultName), Pace.SpeedMax);
        Thread.Sleep(1);
        Assert.False(live.CatchUp());
        long beforeMs = live.Rig.ElapsedMs;

        live.Finger.Press(Buttons.Up, this);
        live.CatchUp();
        Assert.InRange(live.Rig.ElapsedMs - beforeMs, 0, 250);
    }

    [Theory]
    [InlineData(1, 100, 10)]
    [InlineData(60, 100, 600)]
    [InlineData(1, 60_000, 20)]
    public void TicksFollowTheWallClockAndLostTimeIsNotMadeUp(double speed, int stepMs, int ticksInTenSteps)
    {
        Pace pace = new(speed);
        int ticks = 0;
        for (int step = 1; step <= 10; step++)
        {
            for (pace.Advance(TimeSpan.FromMilliseconds(step * stepMs), realTime: false); pace.IsTickDue; ticks++)
            {
                pace.CountTick();
            }
        }

        Assert.Equal(ticksInTenSteps, ticks);
    }

    [Fact]
    public void AReaderThatFallsBehindGetsOnlyTheNewest()
    {
        Backlog<int> backlog = new(3);
        long place = 0;
        backlog.Add(1, 2);
        Assert.Equal([1, 2], backlog.ReadFrom(ref place));
        backlog.Add(3, 4, 5, 6, 7);
        Assert.Equal([5, 6, 7], backlog.ReadFrom(ref place));
        Assert.Empty(backlog.ReadFrom(ref place));
    }
}
