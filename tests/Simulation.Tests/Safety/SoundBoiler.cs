namespace BoilerController.Simulation.Tests;

/// <summary>Ordinary life with nothing broken: changing load, thermostat, weather and deliveries. Any fault is a false one.</summary>
internal static class SoundBoiler
{
    /// <summary>Returns the number of fires.</summary>
    internal static int Run(int seed, int days)
    {
        Random random = new(seed);
        BoilerSpec spec = BoilerSpec.Random(seed) with { BedLagS = random.Next(80, 191), ProbeDelayS = random.Next(3, 13), NoiseS = random.Next(25, 64) };
        Rig rig = new(new Boiler(spec, seed));
        rig.Set("co.sensor", seed % 2 == 0 ? "on" : "off");
        _ = new Invariants(rig, $"Sound boiler {seed}");
        rig.SecondPassed += _ =>
        {
            if (rig.Controller.Faults.Gravest != Fault.None)
            {
                Assert.Fail($"Sound boiler {seed} reports {string.Join(", ", rig.FaultNames)} at {rig.Elapsed}.");
            }
        };

        while (rig.Elapsed.TotalDays < days)
        {
            rig.Run(TimeSpan.FromMinutes(random.Next(2, 120)));
            rig.Boiler.Demand = random.Next(6) > 0;
            rig.Boiler.LoadKw = 25 * random.NextDouble();
            rig.Boiler.Spec = random.Next(12) switch
            {
                0 => rig.Boiler.Spec with { FeedFactor = Math.Min(1.25, spec.FeedFactor * (0.93 + (0.14 * random.NextDouble()))), MoisturePct = random.Next(6, 11) },
                1 => rig.Boiler.Spec with { DraughtM3PerH = 3 + (3 * random.NextDouble()), GustM3PerH = random.NextDouble() },
                _ => rig.Boiler.Spec,
            };
        }

        return rig.Boiler.Lightings;
    }
}
