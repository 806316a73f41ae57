namespace BoilerController.Simulation.Tests;

public class ClosedLoopTests
{
    private static readonly double[] Corner = [0.75, 1.25];

    public static TheoryData<double, double, double, bool> Corners
    {
        get
        {
            TheoryData<double, double, double, bool> corners = [];
            foreach ((double feed, double air, double lag) in from feed in Corner from air in Corner from lag in Corner select (feed, air, lag))
            {
                corners.Add(feed, air, lag, false);
                corners.Add(feed, air, lag, true);
            }

            return corners;
        }
    }

    [Theory]
    [MemberData(nameof(Corners))]
    public void AFourHourBurnHoldsItsFiguresAQuarterOffInEveryDirection(double feed, double air, double lag, bool throughChips)
    {
        BoilerSpec reference = new();
        BoilerSpec spec = reference with
        {
            FeedFactor = feed,
            AirFactor = air,
            BedLagS = reference.BedLagS * lag,
            FanLagS = reference.FanLagS * lag,
            ProbeDelayS = reference.ProbeDelayS * lag,
            FlueLagS = reference.FlueLagS * lag,
            IgnitionS = reference.IgnitionS * lag,
        };
        Rig rig = new(new Boiler(spec, seed: (int)((feed * 8) + (air * 16) + (lag * 32))) { LoadKw = 16 }, throughChips ? new ChipWiring() : null);
        BurnFigures burn = new(rig);

        rig.Run(TimeSpan.FromHours(4));

        Assert.Equal(1, burn.Starts);
        Assert.Equal(0, rig.Controller.FaultLog.Count);
        Assert.InRange(burn.RunS, 3.7 * 3600, 4 * 3600);
        Assert.InRange(burn.O2RmsPct, 0, 0.7);
        Assert.InRange(burn.WaterRmsK, 0, 2);
        Assert.InRange(burn.CoMeanMg, 0, 500);
        Assert.InRange(burn.ShownStackLossPct - burn.StackLossPct, -0.45, 0.45);
    }

    [Fact]
    public void ABoilerOfAnotherBuildIsHeldAsWell()
    {
        for (int seed = 1; seed <= 16; seed++)
        {
            PlainBoiler boiler = new(seed) { WaterC = 60 };
            Mean o2Square = new();
            for (int second = 0; second < 3 * 3600; second++)
            {
                boiler.LoadKw = second < 7200 ? 20 : 10;
                boiler.RunSecond();
                if (second > 1800)
                {
                    Assert.Equal(Phase.Run, boiler.Controller.CurrentPhase());
                    o2Square.Add(Math.Pow(boiler.O2DryPct - boiler.Controller.Status.Real(BoilerValue.O2TargetCentiPct).Value, 2));
                }
            }

            Assert.Equal(0, boiler.Controller.FaultLog.Count);
            Assert.InRange(Math.Sqrt(o2Square.Value), 0, 0.7);
            Assert.InRange(boiler.WaterC, 74, 76);
        }
    }

    [Theory]
    [InlineData(1, 3, 3)]
    [InlineData(3, 4, 3)]
    [InlineData(8, 1, 5)]
    [InlineData(1, 3, 7)]
    [InlineData(3, 4, 18)]
    [InlineData(20, 5, 7)]
    public void AirThatIsFarQuickerOrSlowerThanModelledNeitherSwingsNorTrips(double fanLagS, double mixingS, int delayS)
    {
        PlainBoiler boiler = new(seed: 1, (fanLagS, mixingS, delayS)) { WaterC = 65, NoiseShare = 0.03 };
        Mean o2Square = new();
        Mean travelPctPerMin = new();
        for (int second = 0; second < 2 * 3600; second++)
        {
            int fanPermille = boiler.Controller.Outputs.FanPermille;
            boiler.RunSecond();
            if (second > 1800)
            {
                o2Square.Add(Math.Pow(boiler.O2DryPct - boiler.Controller.Status.Real(BoilerValue.O2TargetCentiPct).Value, 2));
                travelPctPerMin.Add(Math.Abs(boiler.Controller.Outputs.FanPermille - fanPermille) * 6);
            }
        }

        Assert.Equal(0, boiler.Controller.FaultLog.Count);
        Assert.InRange(Math.Sqrt(o2Square.Value), 0, 0.5);
        Assert.InRange(travelPctPerMin.Value, 0, 20);
    }

    [Fact]
    public void ACalmFireIsNotTakenForAStuckProbe()
    {
        Rig rig = new(new Boiler(new BoilerSpec { NoisePct = 0 }));
        BurnFigures burn = new(rig);

        rig.Run(TimeSpan.FromHours(4));

        Assert.Equal(0, rig.Controller.FaultLog.Count);
        Assert.InRange(burn.O2RmsPct, 0, 0.35);
    }

    [Theory]
    [InlineData(90)]
    [InlineData(190)]
    public void TheBedsLagIsLearntAndRemembered(double lagS)
    {
        Rig rig = new(new Boiler(new BoilerSpec { BedLagS = lagS, StartWaterC = 70 }));
        for (int step = 0; step < 12; step++)
        {
            rig.Boiler.LoadKw = step % 2 == 0 ? 21 : 11;
            rig.Run(TimeSpan.FromMinutes(31));
        }

        rig.CutPower();
        rig.RestorePower();
        rig.Run(TimeSpan.FromSeconds(2));

        Assert.InRange(rig.Value("bed_lag_s").Value, 0.8 * lagS, 1.2 * lagS);
    }

    [Fact]
    public void ManyStartsDoNotLeadTheBedsLagAstray()
    {
        Rig rig = new(new Boiler(new BoilerSpec { StartWaterC = 60 }) { LoadKw = 20 });
        for (int half = 0; half < 24; half++)
        {
            rig.Boiler.Demand = half % 2 == 0;
            rig.Run(TimeSpan.FromMinutes(50));
        }

        Assert.InRange(rig.Value("bed_lag_s").Value, 0.75 * rig.Boiler.Spec.BedLagS, 1.25 * rig.Boiler.Spec.BedLagS);
    }

    [Fact]
    public void AWeakAugerAndAWeakFanStillCarryAHighLoad()
    {
        Rig rig = new(new Boiler(new BoilerSpec { FeedFactor = 0.75, AirFactor = 0.75, StartWaterC = 70 }) { LoadKw = 21 });

        rig.Run(TimeSpan.FromHours(3));

        Assert.InRange(rig.Boiler.WaterC, 74, 76);
    }

    [Fact]
    public void AReturnThatMovesTheWrongWayLosesItsSay()
    {
        // Radiator valves that close take less heat, but cool the little water that still flows much further.
        Rig rig = new(new Boiler(new BoilerSpec { StartWaterC = 70 }));
        rig.SecondPassed += r => r.Boiler.Signals.ReturnC = r.Boiler.Signals.WaterC - 30 + r.Boiler.LoadKw;
        BurnFigures burn = null;
        for (int step = 0; step < 12; step++)
        {
            burn = step == 6 ? new BurnFigures(rig) : burn;
            rig.Boiler.LoadKw = step % 2 == 0 ? 20 : 12;
            rig.Run(TimeSpan.FromMinutes(30));
        }

        Assert.Equal(0, burn.Starts);
        Assert.InRange(burn.WaterRmsK, 0, 1);
    }

    [Fact]
    public void FiguresAreShownOnlyWhileThereIsAFire()
    {
        Rig rig = new();
        rig.Run(TimeSpan.FromMinutes(3));
        Assert.Null(rig.Value("efficiency_pct"));

        rig.Run(TimeSpan.FromMinutes(30));
        Assert.InRange(rig.Value("efficiency_pct").Value, 88, 96);

        rig.Boiler.Demand = false;
        rig.Run(TimeSpan.FromMinutes(20));
        Assert.Null(rig.Value("efficiency_pct"));
        Assert.Equal(
            [Cause.BurntOut, Cause.DemandEnded, Cause.FlameStable, Cause.FlameSeen, Cause.Charged, Cause.Purged, Cause.HeatWanted, Cause.PowerUp],
            Enumerable.Range(0, rig.Controller.Burner.Phases.Count).Select(rig.Controller.Burner.Phases.CauseAt));
    }
}
