namespace BoilerController.Tests;

public class PanelTests
{
    private static readonly byte[] Frame = [.. Enumerable.Range(0, 1024).Select(i => (byte)((i * 37) ^ (i >> 5)))];

    [Theory]
    [InlineData(false, 0xCF)]
    [InlineData(true, 0x6F)]
    public void AFrameReachesTheGlassTheRightWayUpAndCanBeDimmed(bool ssd1309, int contrast)
    {
        Bench bench = new(ports => ports.DisplayIsSsd1309 = ssd1309, chips => chips.Display.HasChargePump = !ssd1309);
        bench.Run(1);
        AssertShowsTheFrame(bench);
        Assert.Equal(contrast, bench.Chips.Display.Contrast);
        Assert.True(bench.Board.Screen.TrySetDimmed(true));
        bench.Run(130, () => Assert.Equal(1, bench.Chips.Display.Contrast));
    }

    [Fact]
    public void ADisplayThatWasResetUnnoticedAsksForItsPictureWithinAMinute()
    {
        Bench bench = new();
        bench.Run(1);
        int generation = bench.Board.Screen.Generation;
        bench.Chips.Display.Reset();
        Assert.InRange(bench.SecondsUntil(() => bench.Board.Screen.Generation != generation), 0, 60);
        AssertShowsTheFrame(bench);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void APanelChipIsReportedOnlyOnceItHasAnsweredAndThenFailedTwice(bool display)
    {
        Bench bench = new();
        Simulation.I2cChip chip = display ? bench.Chips.Display : bench.Chips.Expander;
        chip.Absent = true;
        bench.Run(60, () => Assert.False(bench.Readings.DisplayFailed));
        chip.Absent = false;
        bench.Run(20);
        AssertShowsTheFrame(bench);
        chip.FailNext = 1;
        bench.Run(70, () => Assert.False(bench.Readings.DisplayFailed));

        chip.Absent = true;
        bench.Board.Screen.TryWritePage(0, Frame);
        bench.Run(2);
        bench.Run(60, () => Assert.True(bench.Readings.DisplayFailed));
        chip.Reset();
        chip.Absent = false;
        bench.Run(18);
        Assert.False(bench.Readings.DisplayFailed);
        AssertShowsTheFrame(bench);
    }

    [Fact]
    public void TheFirstButtonIsSeenInTwoTicksAndLaterOnesInOneButNotAGlitchNorThoseOfADeadExpander()
    {
        Bench bench = new();
        bench.Run(5);
        bench.Signals.Buttons = Buttons.Ok;
        bench.Run(0.2);
        Assert.Equal(Buttons.Ok, bench.Readings.Buttons);
        for (int buttons = 0; buttons < 16; buttons++)
        {
            bench.Signals.Buttons = (Buttons)buttons;
            bench.Tick();
            bench.Chips.Expander.Glitch = 0x0F00;
            bench.Run(0.3, () => Assert.Equal((Buttons)buttons, bench.Readings.Buttons));
        }

        bench.Chips.Expander.Absent = true;
        bench.Tick();
        Assert.Equal(Buttons.None, bench.Readings.Buttons);
    }

    [Fact]
    public void RelaysFollowTheirOutputsAfterAResetTooAndTheMixerRestsBetweenDirections()
    {
        Bench bench = new();
        (Outputs o, Outputs driven) = (bench.Outputs, bench.Chips.Driven);
        int lastMixer = 0;
        bench.Chips.Expander.Changed += () =>
        {
            int mixer = bench.Chips.Expander.Port1Outputs & 0x0C;
            Assert.NotEqual(0x0C, mixer | lastMixer);
            lastMixer = mixer;
        };
        for (int bits = 0; bits < 64; bits++)
        {
            (bool open, bool close) = ((bits & 1) != 0, (bits & 2) != 0);
            (o.MixerOpen, o.MixerClose, o.HeatingPump, o.TankPump, o.Grate) = (open, close, (bits & 4) != 0, (bits & 8) != 0, (bits & 16) != 0);
            if (bits >= 32)
            {
                bench.Chips.Expander.Reset();
            }

            bench.Run(1);
            Assert.Equal(
                (open && !close, close && !open, o.HeatingPump, o.TankPump, o.Grate),
                (driven.MixerOpen, driven.MixerClose, driven.HeatingPump, driven.TankPump, driven.Grate));
        }
    }

    private static void AssertShowsTheFrame(Bench bench)
    {
        byte[] seen = new byte[Frame.Length];
        for (int page = 0; page < 8; page++)
        {
            Assert.True(bench.Board.Screen.TryWritePage(page, Frame));
        }

        for (int pixel = 0; pixel < 128 * 64; pixel++)
        {
            (int y, int x) = Math.DivRem(pixel, 128);
            seen[(y / 8 * 128) + x] |= (byte)(bench.Chips.IsLit(x, y) ? 1 << (y % 8) : 0);
        }

        Assert.Equal(Frame, seen);
    }
}
