using CsCheck;

namespace BoilerController.Tests.Safety;

public sealed class FaultRecordTests : Watched
{
    [Fact]
    public void CountsBitsAndTheGravestFaultFollowAnyOrderOfRaisingAndClearing()
    {
        HashSet<FaultInfo> standing = [];
        Gen.Select(Gen.Int[1, FaultTable.CodeMax], Gen.Int[0, 7]).ForAll(change =>
        {
            FaultInfo row = Faults.Table.Rows[change.Item1];
            bool active = change.Item2 == 0;
            bool changed = active ? standing.Add(row) : standing.Remove(row);
            int logged = Log.Total;
            Log.OperatingS += 6 * 3600;

            Faults.Set(row.Code, active);

            Assert.Equal(logged + (active && changed ? 1 : 0), Log.Total);
            Assert.Equal(Enum.GetValues<FaultClass>().Select(faultClass => standing.Count(fault => fault.Class == faultClass)), Faults.Counts);
            Assert.Equal(standing.Where(fault => fault.Class == FaultClass.Lockout).Sum(fault => 1 << (int)fault.Code), Faults.LockoutBits);
            Assert.Equal(standing.OrderBy(fault => (fault.Code != Fault.BackBurn, fault.Class, fault.Code)).FirstOrDefault()?.Code ?? Fault.None, Faults.Gravest);
        });
    }

    [Theory]
    [InlineData(nameof(Fault.BackBurn), nameof(Fault.LimiterOpen))]
    [InlineData(nameof(Fault.LimiterOpen), nameof(Fault.BackBurn))]
    public void ABackBurnRanksAboveTheLimiter(string first, string second)
    {
        Faults.Set(Enum.Parse<Fault>(first), true);
        Faults.Set(Enum.Parse<Fault>(second), true);
        Assert.Equal(Fault.BackBurn, Faults.Gravest);
        Faults.Set(Fault.BackBurn, false);
        Assert.Equal(Fault.LimiterOpen, Faults.Gravest);
    }

    [Theory]
    [InlineData(nameof(Fault.DoorOpen), 1, 3)]
    [InlineData(nameof(Fault.AirSensor), (6 * 3600) - 1, 3)]
    [InlineData(nameof(Fault.AirSensor), 6 * 3600, 100)]
    [InlineData(nameof(Fault.LimiterOpen), 1, 100)]
    public void AFaultThatKeepsComingBackWithinSixHoursGetsThreeEntriesUnlessItIsALockout(string name, int everyS, int entries)
    {
        Fault fault = Enum.Parse<Fault>(name);
        for (int i = 0; i < 100; i++)
        {
            Log.OperatingS += everyS;
            Faults.Set(fault, true);
            Assert.Equal(fault, Faults.Gravest);
            Faults.Set(fault, false);
        }

        Assert.Equal(entries, Log.Total);
        Faults.Set(Fault.FlueHot, true);
        Assert.Equal(Fault.FlueHot, Log.FaultAt(0));
    }

    [Fact]
    public void EveryLockoutFitsTheStoredBitsAndNothingElseIsRestored()
    {
        Faults.Restore(-1);
        Assert.Equal(Faults.Table.Rows.Select(row => row.Class == FaultClass.Lockout), Faults.Active);
        Assert.Equal(0, Log.Total);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(50)]
    [InlineData(51)]
    [InlineData(175)]
    public void TheLogKeepsTheLastFiftyNewestFirst(int total)
    {
        (Fault Fault, int AtS)[] made = [.. Enumerable.Range(0, total).Select(i => ((Fault)(1 + (i % FaultTable.CodeMax)), i * 3600))];
        foreach ((Fault fault, int atS) in made)
        {
            Log.OperatingS = atS;
            Log.Add(fault);
        }

        Assert.True(LogRecord.Pending);
        Assert.Equal(Enumerable.Reverse(made).Take(50), Enumerable.Range(0, Log.Count).Select(age => (Log.FaultAt(age), Log.OperatingSAt(age))));
    }

    [Fact]
    public void AnEntryKeepsThePhaseAndEveryReadingWithItsSignAndValidity()
    {
        Reading[] kept =
        [
            Readings.WaterDeciC, Readings.ReturnDeciC, Readings.FlueDeciC, Readings.AirDeciC,
            Readings.FeederDeciC, Readings.O2WetCentiPct, Readings.CoPpm, Readings.FanRpm,
        ];
        Gen.Select(Gen.Enum<Phase>(), Gen.Select(Gen.Bool, Gen.Int[-400, 30_000]).Array[kept.Length]).ForAll(
            moment =>
            {
                for (int i = 0; i < kept.Length; i++)
                {
                    (kept[i].Valid, kept[i].Value) = moment.Item2[i];
                }

                Show(BoilerValue.Phase, (int)moment.Item1);
                Log.OperatingS += 3600;
                Log.Add(Fault.DoorOpen);

                Assert.Equal(moment.Item1, Log.PhaseAt(0));
                Assert.Equal(moment.Item2, kept.Select((_, i) => (Log.TryGetReading(0, i, out int value), value)));
                Assert.False(Log.TryGetCause(0, out _));
            },
            cases: 200);
    }

    [Fact]
    public void ASensorsFaultKeepsWhyItGaveNoReading()
    {
        foreach (FaultInfo row in Faults.Table.Rows.Where(row => row.Name.EndsWith("-sensor", StringComparison.Ordinal)))
        {
            foreach (InvalidCause cause in Enum.GetValues<InvalidCause>())
            {
                Log.SensorOf(row.Code).Invalidate(cause);
                Log.OperatingS += 3600;
                Log.Add(row.Code);
                Assert.Equal((true, cause), (Log.TryGetCause(0, out InvalidCause stored), stored));
            }
        }
    }

    [Fact]
    public void ALaterVersionsCodeReadsAsNone()
    {
        Log.Add(Fault.DoorOpen);
        LogRecord.Words[1] = FaultTable.CodeMax + 1;
        Assert.Equal(Fault.None, Log.FaultAt(0));
    }
}
