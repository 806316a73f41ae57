namespace BoilerController.Tests.Safety;

public sealed class AcknowledgementsTests
{
    private readonly Controller _controller = NewStorage.Start();

    public AcknowledgementsTests()
    {
        _controller.Readings.LimiterOk = true;
        _controller.Status.Set(BoilerValue.FeederDeciC, 200);
        _controller.Status.Set(BoilerValue.WaterDeciC, 500);
        _controller.Status.Set(BoilerValue.ReturnDeciC, 500);
        _controller.Burner.Phases.Enter(Phase.Lockout, Cause.Fault);
    }

    [Fact]
    public void ResetClearsLockoutsAndDoubtsOfTheProbeButNeitherLiveFaultsNorUnlitFuel()
    {
        ActiveFaults faults = _controller.Faults;
        FaultInfo[] rows = faults.Table.Rows[1..];
        Array.ForEach(rows, row => faults.Set(row.Code, true));
        _controller.SafetyRecord.Words[SafetyWord.LockoutBits] = faults.LockoutBits;
        _controller.SafetyRecord.Words[SafetyWord.HistoryLost] = 1;
        _controller.SafetyRecord.Words[SafetyWord.UnlitG] = 400;
        _controller.Burner.Pot.UnlitMg = 400_000;
        _controller.Burner.Curve.Settled = true;

        Assert.Null(_controller.Acknowledgements.Reset());

        Assert.Equal(rows.Select(row => row.Class != FaultClass.Lockout && row.Code is not (Fault.O2Stuck or Fault.O2Drift)), faults.Active[1..]);
        Assert.Equal([400], _controller.SafetyRecord.Words.Where(word => word != 0));
        Assert.Equal((400_000, true, false), (_controller.Burner.Pot.UnlitMg, _controller.SafetyRecord.Pending, _controller.Burner.Curve.Settled));
    }

    [Fact]
    public void AnOpenLimiterRefusesEveryReset()
    {
        _controller.Readings.LimiterOk = false;
        AssertReset(Fault.IgnitionFailed, "limiter");
    }

    [Theory]
    [InlineData(599, nameof(Phase.Lockout), null)]
    [InlineData(600, nameof(Phase.Lockout), "feeder")]
    [InlineData(200, nameof(Phase.BackBurn), "feeder")]
    public void ABackBurnIsResetOnlyAfterThePushAndOnceTheFeederHasCooled(int feederDeciC, string phase, string? refusal)
    {
        _controller.Status.Set(BoilerValue.FeederDeciC, feederDeciC);
        _controller.Burner.Phases.Enter(Enum.Parse<Phase>(phase), Cause.Fault);
        AssertReset(Fault.BackBurn, refusal);
    }

    [Theory]
    [InlineData(nameof(Fault.BackBurn), "the feeder sensor gives no reading")]
    [InlineData(nameof(Fault.IgnitionFailed), null)]
    public void ABackBurnIsNotResetWithoutAFeederReading(string lockout, string? refusal)
    {
        _controller.Status.Clear(BoilerValue.FeederDeciC);
        AssertReset(Enum.Parse<Fault>(lockout), refusal);
    }

    [Theory]
    [InlineData(530, null)]
    [InlineData(531, "water sensor")]
    public void ALooseSensorIsResetOnlyOnceItAgreesWithTheReturn(int returnDeciC, string? refusal)
    {
        _controller.Status.Set(BoilerValue.ReturnDeciC, returnDeciC);
        AssertReset(Fault.WaterSensorLoose, refusal);
    }

    [Fact]
    public void OnlyAPotAtRestWithNoGlowCanBeDeclaredEmpty()
    {
        foreach (Phase phase in Enum.GetValues<Phase>())
        {
            foreach (bool glowing in (bool[])[false, true])
            {
                _controller.Burner.Phases.Enter(phase, Cause.Fault);
                _controller.Burner.Flame.Glowing = glowing;
                _controller.Burner.Pot.UnlitMg = 400_000;
                bool atRest = !glowing && phase is Phase.Standby or Phase.Lockout or Phase.BurnOut;
                Assert.Equal((atRest, atRest ? 0 : 400_000), (_controller.Acknowledgements.PotEmptied() == null, _controller.Burner.Pot.UnlitMg));
            }
        }
    }

    private void AssertReset(Fault lockout, string? cause)
    {
        _controller.Faults.Set(lockout, true);
        string? refusal = _controller.Acknowledgements.Reset();
        Assert.Equal((cause != null, cause != null), (refusal != null, _controller.Faults.Active[(int)lockout]));
        Assert.Contains(cause ?? "", refusal ?? "", StringComparison.Ordinal);
    }
}
