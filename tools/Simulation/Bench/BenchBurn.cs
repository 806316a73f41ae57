namespace BoilerController.Simulation;

/// <summary>One of the benchmark's seeded burns: a boiler from the spread, and what happens to it.</summary>
internal sealed record BenchBurn(int Seed, BoilerSpec Spec, double LoadPct, IReadOnlyList<(int AtS, Action<Boiler> Change)> Changes)
{
    internal const int Seconds = 4 * 3600;

    /// <summary>The first hour, in which every controller lights its fire and settles, is not scored.</summary>
    internal const int ScoredFromS = 3600;

    private const int DisturbedAtS = 2 * 3600;

    /// <summary>Every sixth burn has the same kind of disturbance, and all have load steps.</summary>
    internal static BenchBurn Draw(int seed)
    {
        Dice dice = new(seed, stream: 11);
        BoilerSpec spec = BoilerSpec.Random(seed) with
        {
            BedLagS = dice.Between(80, 190),
            ProbeDelayS = dice.Between(3, 12),
            NoiseS = dice.Between(25, 63),
            StartWaterC = 65,
        };

        // A load that the weakest of these boilers can carry, and the strongest can turn down to.
        double first = dice.Between(45, 75);
        List<(int, Action<Boiler>)> changes = [];
        for (int atS = 4500; atS < Seconds; atS += 2700)
        {
            double loadPct = dice.Between(40, 80);
            changes.Add((atS, boiler => boiler.LoadKw = boiler.Spec.RatedKw * loadPct / 100));
        }

        double delivery = dice.Between(0, 1) < 0.5 ? 0.88 : 1.12;
        Func<BoilerSpec, BoilerSpec> disturb = (seed % 6) switch
        {
            1 => was => was with { FeedFactor = was.FeedFactor * delivery },
            2 => was => was with { MoisturePct = 15, BedLagS = was.BedLagS * 1.15 },
            3 => was => was with { GustM3PerH = 1.2 },
            4 => was => was with { CloggingPerKg = 0.03 },
            5 => was => was with { DraughtM3PerH = was.DraughtM3PerH * 1.8 },
            _ => was => was,
        };
        changes.Add((DisturbedAtS, boiler => boiler.Spec = disturb(boiler.Spec)));
        return new(seed, spec, first, changes);
    }

    /// <summary>A steady 90 % load that falls to 40 %.</summary>
    internal static BenchBurn LoadStep(int seed) => Draw(seed) with
    {
        LoadPct = 90,
        Changes = [(DisturbedAtS, boiler => boiler.LoadKw = 0.4 * boiler.Spec.RatedKw)],
    };

    internal BurnFigures RunFirmware(bool coCell = false)
    {
        Rig rig = new(NewBoiler());
        rig.Set("co.sensor", coCell ? "on" : "off");
        foreach ((int atS, Action<Boiler> change) in Changes)
        {
            rig.At(TimeSpan.FromSeconds(atS), _ => change(rig.Boiler));
        }

        rig.Run(TimeSpan.FromSeconds(ScoredFromS));
        BurnFigures figures = new(rig);
        rig.Run(TimeSpan.FromSeconds(Seconds - ScoredFromS));
        return figures;
    }

    internal BurnFigures Run(YardstickGains gains)
    {
        Boiler boiler = NewBoiler();
        Yardstick yardstick = new(boiler, gains);
        BurnFigures? figures = null;
        int now = 0;
        (int AtS, Action<Boiler> Change)[] steps = [.. Changes, (ScoredFromS, _ => figures = new(boiler))];
        foreach ((int atS, Action<Boiler> change) in steps.OrderBy(step => step.AtS))
        {
            for (; now < atS; now++)
            {
                yardstick.RunSecond(figures);
            }

            change(boiler);
        }

        for (; now < Seconds; now++)
        {
            yardstick.RunSecond(figures);
        }

        return figures!;
    }

    private Boiler NewBoiler() => new(Spec, Seed) { LoadKw = Spec.RatedKw * LoadPct / 100 };
}
