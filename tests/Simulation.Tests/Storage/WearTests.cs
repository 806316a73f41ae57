using Xunit.Abstractions;

namespace BoilerController.Simulation.Tests.Storage;

/// <summary>The figures of docs/storage.md, which also gives the model of littlefs used here.</summary>
public sealed class WearTests(ITestOutputHelper output)
{
    private const int InlineMaxBytes = 512;

    // The smallest partition has 64 blocks, of which the files and their metadata hold a dozen.
    private const int FreeBlocks = 52;
    private const int EraseCycles = 100_000;

    [Theory]
    [InlineData("steady", 17.5, 0)]
    [InlineData("cycling", 3.75, 0)]
    [InlineData("idle", 0, 0)]
    [InlineData("door opens every 10 min", 17.5, 600)]
    public void TwentyYearsOfSuchDaysUseLessThanHalfOfTheSmallestFlash(string day, double loadKw, int doorEveryS)
    {
        Rig rig = new();
        rig.Boiler.LoadKw = loadKw;
        rig.Boiler.Demand = loadKw > 0;
        if (doorEveryS > 0)
        {
            RattleTheDoor(rig, doorEveryS);
        }

        rig.Run(TimeSpan.FromHours(2));
        Journal journal = new(rig);
        rig.Run(TimeSpan.FromDays(1));

        // A large file takes a block of its own. Every write adds to the metadata block, which is erased when it is full.
        double erases = journal.Writes.Sum(write => write.Bytes.Length > InlineMaxBytes ? 1 + (1 / 8.0) : 1 / 8.0);
        double usedPct = 100 * erases * 365.25 * 20 / FreeBlocks / EraseCycles;
        string writes = string.Join(", ", Flash.Kinds.Select(kind => $"{kind} {journal.Writes.Count(write => write.Kind == kind)}"));
        output.WriteLine($"{day}: {writes}; {erases:F0} erases a day, {usedPct:F1} % in 20 years; {rig.Boiler.Lightings} fires, ends in {rig.PhaseName}");
        Assert.Equal(0, rig.Controller.Faults.LockoutBits);
        Assert.InRange(usedPct, 0.1, 50);
    }

    /// <summary>Opens it for two seconds, again and again.</summary>
    internal static void RattleTheDoor(Rig rig, int everyS) => rig.SecondPassed += _ =>
    {
        if (rig.ElapsedMs % (everyS * 1000) == 0)
        {
            rig.Boiler.Inject(Defect.DoorOpen);
        }
        else if (rig.ElapsedMs % (everyS * 1000) == 2000)
        {
            rig.Boiler.Lift(Defect.DoorOpen);
        }
    };
}
