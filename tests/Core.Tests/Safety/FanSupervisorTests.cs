namespace BoilerController.Tests.Safety;

public sealed class FanSupervisorTests : Watched
{
    private readonly FanSupervisor _fan;

    public FanSupervisorTests()
    {
        _fan = new FanSupervisor(Faults);
        Turn();
    }

    [Fact]
    public void EightSlowSecondsInARowAreAStallAndEightMinutesAFailure()
    {
        Repeat(7, Slow);
        Turn();
        Assert.Equal(8, SecondsUntil(Fault.FanStalled, Slow));
        Assert.Equal(480 - 8, SecondsUntil(Fault.FanFailed, Slow));
    }

    [Fact]
    public void AStallEndsAfterThirtyGoodSecondsInARow()
    {
        Repeat(8, Slow);
        Repeat(29, Turn);
        Slow();
        Assert.Equal(30, SecondsUntil(() => !Has(Fault.FanStalled), Turn));
    }

    [Fact]
    public void AFanThatIsNotCommandedIsNotStalledAndGetsTimeToSpinUp()
    {
        Repeat(8, Slow);
        _fan.Step(commanded: false, proven: false);
        Assert.False(Has(Fault.FanStalled));
        Assert.Equal(15, SecondsUntil(Fault.FanStalled, Slow));
        Assert.False(Has(Fault.FanFailed));
    }

    [Theory]
    [InlineData(3599, true)]
    [InlineData(3600, false)]
    public void TheThirdStallLocksOutUnlessAGoodHourLiesBetween(int goodS, bool failed)
    {
        Repeat(8, Slow);
        Repeat(30, Turn);
        Repeat(8, Slow);
        Repeat(goodS, Turn);
        Repeat(7, Slow);
        Assert.False(Has(Fault.FanFailed));
        Slow();
        Assert.Equal(failed, Has(Fault.FanFailed));
    }

    [Fact]
    public void AFanThatStillStandsAfterAResetLocksOutAgain()
    {
        Repeat(480, Slow);
        Faults.Set(Fault.FanFailed, false);
        Assert.Equal(480, SecondsUntil(Fault.FanFailed, Slow));
    }

    private void Slow() => _fan.Step(commanded: true, proven: false);

    private void Turn() => _fan.Step(commanded: true, proven: true);
}
