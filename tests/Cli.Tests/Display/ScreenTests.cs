using BoilerController.Display;
using BoilerController.Tests;
using CsCheck;
using static BoilerController.Buttons;

namespace BoilerController.Cli.Tests.Display;

/// <summary>When the screen changes, dims and is sent.</summary>
public sealed class ScreenTests
{
    private static readonly byte[] Home = Scenes.Burning().Wait(2).Picture;

    private readonly Owner _owner = Scenes.Burning().Wait(2);

    [Fact]
    public void TheFirstPressOnADimmedScreenOnlyWakesIt()
    {
        Assert.False(_owner.Wait(116).Screen.Dimmed);
        Assert.True(_owner.Wait(4).Screen.Dimmed);
        Assert.False(_owner.Hold(Down, 3).Wait(1).Screen.Dimmed);
        Assert.Equal(Home, _owner.Picture);
        Assert.NotEqual(Home, _owner.Press(Down).Picture);
    }

    [Fact]
    public void HomeComesBackAfterAMinute()
    {
        Assert.NotEqual(Home, _owner.Press(Ok).Wait(57).Picture);
        Assert.Equal(Home, _owner.Wait(5).Picture);
    }

    [Fact]
    public void AnAlarmTakesOverAnyPageBlinksAndNeverDims()
    {
        byte[] alarm = Scenes.Burning().Raise(Fault.DoorOpen).Picture;
        Assert.True(_owner.Set("ui.dim-after", "10").Choose(Command.Setpoint).Wait(12).Screen.Dimmed);

        Assert.Equal(BelowBanner(alarm), BelowBanner(_owner.Raise(Fault.DoorOpen).Picture));
        Assert.False(_owner.Wait(600).Screen.Dimmed);
        Assert.NotEqual(_owner.Picture, _owner.Wait(1).Picture);
    }

    [Fact]
    public void ABackBurnIsShownBeforeAnyOtherLockout()
    {
        Range words = (2 * FakeScreen.Width)..(7 * FakeScreen.Width);
        Assert.Equal(Scenes.Burning().Raise(Fault.BackBurn).Picture[words], _owner.Raise(Fault.LimiterOpen, Fault.BackBurn).Picture[words]);
    }

    [Fact]
    public void APressShowsAtOnceAndItsPageIsWholeInOneAndAHalfSeconds()
    {
        foreach (Buttons button in new[] { Down, Down, Down, Down, Down, Down, Ok, Ok, Up, Back, Down, Ok })
        {
            byte[] before = _owner.Picture;
            Assert.NotEqual(before, _owner.Hold(button, 0.1).Wait(0.5).Picture);
            Assert.Equal(_owner.Wait(0.9).Picture, _owner.Wait(3).Picture);
        }
    }

    [Fact]
    public void OnlyRowsThatChangedAreSent()
    {
        int sent = _owner.Screen.PagesSent;
        _owner.Show(BoilerValue.WaterDeciC, 734).Wait(10).Show(BoilerValue.WaterDeciC, 746).Wait(10);
        Assert.Equal(sent, _owner.Screen.PagesSent);

        _owner.Show(BoilerValue.WaterDeciC, 748).Wait(10);
        Assert.Equal(sent + 4, _owner.Screen.PagesSent);
    }

    [Fact]
    public void HomeFollowsEachThingThatItShows()
    {
        Action[] changes =
        [
            () => _owner.Show(BoilerValue.WaterDeciC, 600),
            () => _owner.Show(CombustionValue.EfficiencyCentiPct, 8840, Quality.Estimate),
            () => _owner.Show(CombustionValue.HeatDeciKw, 90),
            () => _owner.Show(BoilerValue.SetpointDeciC, 640),
            () => _owner.Set("ui.language", "de"),
            () => _owner.Advise(AdviceKind.HighCo),
            () => _owner.Show(BoilerValue.Phase, (int)Phase.Standby),
            () => _owner.Set("boiler.enabled", "off"),
            () => _owner.Controller.Faults.Set(Fault.HopperLow, true),
            () => _owner.Controller.Faults.Set(Fault.AirSensor, true),
        ];
        foreach (Action change in changes)
        {
            byte[] before = _owner.Picture;
            change();
            Assert.NotEqual(before, _owner.Wait(4).Picture);
        }
    }

    [Fact]
    public void HomeIsCalmWhileTheSimulatedBoilerBurns()
    {
        Owner owner = new();
        Assert.True(owner.Rig.RunUntil(rig => rig.Phase == Phase.Run, TimeSpan.FromHours(1)));
        int rowsPerMinute = owner.Wait(3600).Screen.PagesSent / 60;
        Assert.InRange(rowsPerMinute, 1, 20);
        Assert.Equal(0, owner.Panel.Painter.Misfits);
    }

    [Theory]
    [InlineData(Up)]
    [InlineData(Down)]
    public void EitherButtonLeadsThroughEverySheetAndBackHome(Buttons button)
    {
        byte[] home = _owner.Raise(Fault.AirSensor, Fault.FlueHot, Fault.HopperLow).Picture;
        string[] seen = [.. Enumerable.Range(0, 8).Select(_ => Convert.ToHexString(_owner.Press(button).Settle().Picture))];
        Assert.Distinct(seen);
        Assert.Equal(home, _owner.Picture);
    }

    [Fact]
    public void AScreenThatComesBackGetsItsPictureAndItsDimming()
    {
        _owner.Press(Down).Screen.Unplugged = true;
        _owner.Wait(130).Screen.Restart();
        Assert.Equal(Home, _owner.Wait(3).Picture);
        Assert.True(_owner.Screen.Dimmed);
    }

    [Fact]
    public void AStuckButtonBlocksNeitherTheOthersNorTheDimming()
    {
        _owner.Press(Ok).Hold(Down, 160);
        Assert.True(_owner.Screen.Dimmed);
        _owner.Hold(Down | Ok, 0.2).Hold(Down, 1).Hold(Down | Ok, 0.2).Hold(Down, 2);
        Assert.Equal(Scenes.Burning().Press(Ok).Picture, _owner.Picture);
    }

    [Fact]
    public void RandomButtonsAndFaultsLeaveNothingBehindOnTheScreen() =>
        Gen.Select(Gen.Int[0, 15], Gen.Int[1, 6], Gen.Int[-100, FaultTable.CodeMax]).Array[150].ForAll(
            steps =>
            {
                Owner owner = Scenes.Burning();
                foreach ((int buttons, int ticks, int fault) in steps)
                {
                    if (fault > 0)
                    {
                        owner.Controller.Faults.Set((Fault)fault, !owner.Controller.Faults.Active[fault]);
                    }

                    owner.Hold(buttons < 12 ? (Buttons)(1 << (buttons % 4)) : (Buttons)buttons, ticks / 10.0).Wait(0.1);
                }

                Array.ForEach(Enum.GetValues<Fault>(), fault => owner.Controller.Faults.Set(fault, false));
                Assert.Equal(Home, owner.Set("ui.language", "en").Wait(65).Picture);
                Assert.Equal(0, owner.Panel.Painter.Misfits);
            },
            cases: 100);

    [Fact]
    public void LeafingAndEditingAllocateNothing()
    {
        Buttons[] tour = [Down, Down, Down, Down, Down, Ok, Ok, Up, Back, Down, Ok, Back, Back];
        _owner.Advise(AdviceKind.HighCo).Raise(Fault.DoorOpen).Wait(200);
        long before = GC.GetAllocatedBytesForCurrentThread();
        foreach (Buttons button in tour)
        {
            _owner.Hold(button, 0.2).Wait(3);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static byte[] BelowBanner(byte[] picture) => picture[(2 * FakeScreen.Width)..];
}
