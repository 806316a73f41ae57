namespace BoilerController.Tests.Safety;

public sealed class StuckProbeSupervisorTests : Watched
{
    private readonly StuckProbeSupervisor _stuck;

    public StuckProbeSupervisorTests()
    {
        _stuck = new StuckProbeSupervisor(Probe, Faults);
        Settle(750);
    }

    [Theory]
    [InlineData(750, 109, null)]
    [InlineData(750, 110, 84)]
    [InlineData(102, 110, 84)]
    [InlineData(101, 110, null)]
    [InlineData(0, 699, null)]
    [InlineData(0, 700, 84)]
    public void AReadingThatStandsStillGetsAirAndIsStuckIfItDoesNotAnswer(int readCentiPct, int riseCentiPct, int? seconds)
    {
        // Coming from below, the smoothed reading settles 0.02 points under the probe's.
        Settle(0);
        Settle(readCentiPct);
        Assert.Equal(90, SecondsUntil(() => _stuck.AirWanted, Fire));
        Assert.Equal(seconds, SecondsUntil(Fault.O2Stuck, () => _stuck.Step(firing: true, 750 + riseCentiPct)));
    }

    [Theory]
    [InlineData(22, true)]
    [InlineData(23, false)]
    [InlineData(-26, true)]
    [InlineData(-27, false)]
    public void NoiseWithinTheBandIsNoAnswer(int moveCentiPct, bool still)
    {
        // The smoothed reading stops 0.02 points short of the probe's, so a fall must be 0.04 larger to show as much.
        Repeat(90, Fire);
        Probe.DryCentiPct += moveCentiPct;
        Repeat(30, Fire);
        Assert.Equal((still, still), (_stuck.AirWanted, _stuck.StillS == 120));
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void AProbeIsNotJudgedWithoutAFireOrAReading(bool firing, bool reads)
    {
        Probe.Reads = reads;
        Assert.Null(SecondsUntil(() => _stuck.AirWanted || _stuck.StillS > 0, () => _stuck.Step(firing, 750)));
    }

    [Theory]
    [InlineData(110, 480 - 30)]
    [InlineData(-110, 480 - 30)]
    [InlineData(111, 90)]
    [InlineData(-111, 90)]
    public void AProbeThatAnsweredRestsUnlessTheLoopMovesTheAirOnItsWord(int expectedMoveCentiPct, int seconds)
    {
        Repeat(90, Fire);
        Probe.DryCentiPct += 200;
        Fire();
        Settle(950);
        Assert.Equal(seconds, SecondsUntil(() => _stuck.AirWanted, () => _stuck.Step(firing: true, 750 + expectedMoveCentiPct)));
    }

    [Fact]
    public void FiveLivelyMinutesOfAFireClearTheFault()
    {
        Faults.Set(Fault.O2Stuck, true);
        Assert.Null(SecondsUntil(() => !Has(Fault.O2Stuck) || _stuck.AirWanted, Fire));
        Repeat(299, Flicker);
        _stuck.Step(firing: false, 750);
        Assert.Equal(300, SecondsUntil(() => !Has(Fault.O2Stuck), Flicker));
    }

    private void Fire() => _stuck.Step(firing: true, 750);

    private void Flicker()
    {
        Probe.DryCentiPct = Probe.DryCentiPct == 600 ? 900 : 600;
        Fire();
    }

    private void Settle(int readCentiPct)
    {
        Probe.DryCentiPct = readCentiPct;
        Repeat(30, () => _stuck.Step(firing: false, 750));
    }
}
