namespace BoilerController.Simulation.Tests;

public class SearchTests
{
    private readonly Rig _rig = new(new Boiler(new BoilerSpec { CoKneePct = 5.5, StartWaterC = 70 }));

    public SearchTests() => _rig.Set("co.sensor", "on");

    private double Target => _rig.Value("o2_target_pct").Value;

    [Fact]
    public void ItStartsFromTheDefaultAndGainsMostWithinAnHour()
    {
        Rig fixedTarget = new(new Boiler(_rig.Boiler.Spec));
        double ShiftAfter(double minutes)
        {
            _rig.Run(TimeSpan.FromMinutes(minutes));
            fixedTarget.Run(TimeSpan.FromMinutes(minutes));
            return Target - fixedTarget.Value("o2_target_pct").Value;
        }

        Assert.InRange(ShiftAfter(12), -0.1, 0.1);
        double afterAnHour = ShiftAfter(60);
        double settled = ShiftAfter(180);

        Assert.InRange(settled, -3.5, -1.5);
        Assert.True(afterAnHour < 0.7 * settled);
    }

    [Fact]
    public void ItBacksOffWhenTheKneeMovesUp()
    {
        _rig.Run(TimeSpan.FromHours(3));
        double before = Target;
        _rig.Boiler.Spec = _rig.Boiler.Spec with { CoKneePct = 7.5 };

        _rig.Run(TimeSpan.FromMinutes(5));
        Assert.True(Target > before + 0.8);
        _rig.Run(TimeSpan.FromMinutes(20));
        BurnFigures after = new(_rig);
        _rig.Run(TimeSpan.FromHours(1));
        Assert.InRange(after.CoMeanMg, 100, 200);
    }

    [Fact]
    public void ItRemembersAcrossARestart()
    {
        _rig.Run(TimeSpan.FromMinutes(185));
        _rig.CutPower();
        _rig.RestorePower();

        _rig.Run(TimeSpan.FromMinutes(20));

        Assert.InRange(Target, 5, 7.5);
    }

    [Theory]
    [InlineData(Defect.CoCellBroken, "co-sensor")]
    [InlineData(Defect.CoCellStuck, "co-stuck")]
    public void AFailedCellBringsBackTheSafeTarget(Defect defect, string fault)
    {
        _rig.Run(TimeSpan.FromHours(3));
        Assert.True(Target < 7.2);

        _rig.Boiler.Inject(defect);
        _rig.Run(TimeSpan.FromMinutes(11));

        Assert.Equal([fault], _rig.FaultNames);
        Assert.InRange(Target, 8.2, 9);
    }

    [Fact]
    public void AProbeThatDriftsHighIsFoundAtTheLoweredTargetToo()
    {
        _rig.Run(TimeSpan.FromHours(3));
        _rig.Boiler.Inject(Defect.ProbeDriftsHigh);
        BurnFigures since = new(_rig);

        _rig.Run(TimeSpan.FromMinutes(15));
        Assert.Contains("o2-drift", _rig.FaultNames);
        _rig.Run(TimeSpan.FromMinutes(45));
        Assert.InRange(since.StarvedS, 0, 180);
    }

    [Fact]
    public void CoThatIsFlatFarFromTheKneeIsNotTakenForAStuckCell()
    {
        _rig.SecondPassed += rig => rig.Boiler.Signals.CoPpm = 25 + (120 * Math.Exp((5 - rig.Boiler.O2DryPct) / 0.4));

        _rig.Run(TimeSpan.FromHours(3));

        Assert.Equal(0, _rig.Controller.FaultLog.Count);
        Assert.InRange(Target, 5, 6.5);
    }

    [Fact]
    public void ACellThatNeverAnswersGainsNothingOverManyRestarts()
    {
        double leastPct = 21;
        _rig.SecondPassed += rig =>
        {
            rig.Boiler.Signals.CoPpm = 25;
            leastPct = Math.Min(leastPct, rig.Powered ? rig.Value("o2_target_pct") ?? 21 : 21);
        };
        _rig.Run(TimeSpan.FromMinutes(70));
        for (int restart = 0; restart < 3; restart++)
        {
            _rig.CutPower();
            _rig.RestorePower();
            _rig.Run(TimeSpan.FromMinutes(70));
        }

        Assert.Equal(["co-stuck"], _rig.FaultNames);
        Assert.InRange(Target, 8.2, 9);
        Assert.InRange(leastPct, 7.5 - 1.7, 8);
    }

    [Fact]
    public void CoThatMoreAirDoesNotCureDoesNotDriveTheFireLean()
    {
        _rig.SecondPassed += rig => rig.Boiler.Signals.CoPpm += 300 * Math.Exp((rig.Boiler.O2DryPct - 9) / 3);

        _rig.Run(TimeSpan.FromHours(4));

        Assert.InRange(Target, 8, 9.5);
    }
}
