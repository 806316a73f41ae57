namespace BoilerController.Tests.Safety;

/// <summary>The excess passes a lag of 90 s that stops just short, so each limit is tried 0.06 points beyond it.</summary>
public sealed class DriftSupervisorTests : Watched
{
    private readonly DriftSupervisor _drift;

    public DriftSupervisorTests()
        : base(Scale.SlowStepS) => _drift = new DriftSupervisor(Probe, Faults);

    [Theory]
    [InlineData(750, 420, false, null)]
    [InlineData(750, 426, false, 90)]
    [InlineData(750, 900, true, null)]
    [InlineData(559, 260, false, null)]
    [InlineData(559, 266, false, 420)]
    [InlineData(560, 266, false, null)]
    [InlineData(559, 266, true, null)]
    [InlineData(750, -380, false, null)]
    [InlineData(750, -386, true, 420)]
    [InlineData(750, -460, true, 420)]
    [InlineData(750, -466, true, 90)]
    public void ALastingGapIsDriftUnlessTheHeatExplainsIt(int expectedCentiPct, int excessCentiPct, bool heatFell, int? heldS)
    {
        int? seconds = SecondsUntil(Fault.O2Drift, () => Step(expectedCentiPct, excessCentiPct, heatFell));

        int limitCentiPct = heldS == 90 ? (excessCentiPct > 0 ? 421 : -461) : (excessCentiPct > 0 ? 261 : -381);
        int lagS = 0;
        for (int milliPct = 0; heldS != null && Math.Abs(milliPct = Fixed.Lag(milliPct, excessCentiPct * 10, 90 / Scale.SlowStepS)) < Math.Abs(limitCentiPct * 10);)
        {
            lagS += Scale.SlowStepS;
        }

        Assert.Equal(lagS + heldS, seconds);
    }

    [Theory]
    [InlineData(260, false, false)]
    [InlineData(266, false, true)]
    [InlineData(266, true, false)]
    [InlineData(-300, false, false)]
    public void TheCurveMustNotLearnFromAnUnexplainedHighReading(int excessCentiPct, bool heatFell, bool suspect)
    {
        Repeat(900, () => Step(750, excessCentiPct, heatFell));
        Assert.Equal(suspect, _drift.Suspect);
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void WithNothingToCompareTheEvidenceIsDropped(bool comparable, bool reads)
    {
        int firstS = SecondsUntil(Fault.O2Drift, () => Step(750, 900)).Value;
        Faults.Set(Fault.O2Drift, false);
        Repeat(80, () => Step(750, 900));
        Probe.Reads = reads;
        _drift.Step(comparable, 750, heatFell: false);
        Probe.Reads = true;

        Assert.False(_drift.Suspect);
        Assert.Equal(firstS, SecondsUntil(Fault.O2Drift, () => Step(750, 900)));
    }

    [Theory]
    [InlineData(149, 600)]
    [InlineData(-149, 600)]
    [InlineData(155, null)]
    [InlineData(-155, null)]
    public void TenMinutesOfAgreementClearTheFault(int excessCentiPct, int? seconds)
    {
        Repeat(900, () => Step(750, excessCentiPct));
        Faults.Set(Fault.O2Drift, true);
        Assert.Equal(seconds, SecondsUntil(() => !Has(Fault.O2Drift), () => Step(750, excessCentiPct)));
    }

    private void Step(int expectedCentiPct, int excessCentiPct, bool heatFell = false)
    {
        Probe.DryCentiPct = expectedCentiPct + excessCentiPct;
        _drift.Step(comparable: true, expectedCentiPct, heatFell);
    }
}
