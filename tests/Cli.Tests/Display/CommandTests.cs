using BoilerController.Display;
using static BoilerController.Buttons;

namespace BoilerController.Cli.Tests.Display;

/// <summary>The owner's commands, on the running controller and the simulated boiler.</summary>
public sealed class CommandTests
{
    private readonly Owner _owner = new Owner().Wait(3);

    private int[] Settings => _owner.Controller.Settings.Values;

    [Fact]
    public void TheSetpointIsStoredOnceAndOnlyOnOk()
    {
        int revision = _owner.Controller.Settings.Revision;
        _owner.Choose(Command.Setpoint).Press(Down, 5);
        Assert.Equal(revision, _owner.Controller.Settings.Revision);

        _owner.Press(Ok).Wait(5).Rig.CutPower();
        Assert.Equal(revision + 1, _owner.Controller.Settings.Revision);
        _owner.Rig.RestorePower();
        Assert.Equal(700, Settings[OwnerSetting.WaterSetpointDeciC]);
    }

    [Theory]
    [InlineData(Up, 850)]
    [InlineData(Down, 500)]
    public void AHeldButtonRunsToTheEndOfTheRange(Buttons button, int endDeciC)
    {
        _owner.Choose(Command.Setpoint).Hold(button, 20).Press(Ok);
        Assert.Equal(endDeciC, Settings[OwnerSetting.WaterSetpointDeciC]);
    }

    [Fact]
    public void AnEditThatIsCancelledOrLeftChangesNothing()
    {
        _owner.Choose(Command.Setpoint).Press(Up, Back, Ok, Up).Wait(63).Press(Ok);
        Assert.Equal(750, Settings[OwnerSetting.WaterSetpointDeciC]);
    }

    [Fact]
    public void TheBoilerIsSwitchedOffAndOnAgain()
    {
        _owner.Choose(Command.OnOff).SayYes().Wait(4);
        Assert.Equal(0, Settings[OwnerSetting.Enabled]);
        _owner.Choose(Command.OnOff).SayYes();
        Assert.Equal(1, Settings[OwnerSetting.Enabled]);
    }

    [Fact]
    public void SwitchingOffStaysThatIfSomeoneElseDidItMeanwhile()
    {
        _owner.Choose(Command.OnOff).Set("boiler.enabled", "off").SayYes();
        Assert.Equal(0, Settings[OwnerSetting.Enabled]);
    }

    [Fact]
    public void AFilledHopperIsFull()
    {
        Assert.Null(_owner.Rig.Value("hopper_pct"));
        _owner.Choose(Command.HopperFilled).SayYes();
        Assert.Equal(100, _owner.Rig.Value("hopper_pct"));
    }

    [Fact]
    public void CleaningEndsTheAdviceToClean()
    {
        Owner owner = Scenes.Burning().Advise(AdviceKind.ExchangerFouled);
        owner.Press(Down, 4).Press(Ok, Ok).SayYes();
        Assert.Equal(0, owner.Controller.Bookkeeper.Adviser.Count);
    }

    [Fact]
    public void TheLanguageIsFoundWithoutReading()
    {
        _owner.Set("ui.language", "cs").Press(Ok, Up, Ok, Up, Ok);
        Assert.Equal(0, Settings[OwnerSetting.Language]);
    }

    [Fact]
    public void AfterAFailedIgnitionTheMenuLeadsThroughPotAndReset()
    {
        Assert.True(_owner.Rig.RunUntil(rig => rig.Phase == Phase.Ignition, TimeSpan.FromMinutes(10)));
        _owner.Raise(Fault.IgnitionFailed).Wait(5);

        _owner.Press(Ok, Ok).SayYes().Wait(4);
        Assert.Equal(0, _owner.Controller.Burner.Pot.UnlitMg);
        Assert.Contains("ignition-failed", _owner.Rig.FaultNames);

        _owner.Press(Ok, Ok).SayYes();
        Assert.DoesNotContain("ignition-failed", _owner.Rig.FaultNames);
    }

    [Fact]
    public void OkAloneNeverClearsALockout()
    {
        _owner.Raise(Fault.FanFailed).Press(Ok, 12).Hold(Ok, 10);
        Assert.Contains("fan-failed", _owner.Rig.FaultNames);
    }

    [Fact]
    public void AnAnswerDoesNotCoverAFaultThatCameAfterTheQuestion()
    {
        _owner.Raise(Fault.LimiterOpen).Press(Ok, Ok, Up).Raise(Fault.FanFailed).Press(Ok);
        Assert.Contains("fan-failed", _owner.Rig.FaultNames);
    }
}
