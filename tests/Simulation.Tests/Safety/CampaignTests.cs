using BoilerController.Tests;
using Xunit.Abstractions;

namespace BoilerController.Simulation.Tests;

public class CampaignTests(ITestOutputHelper output)
{
    [Fact]
    public void NoInvariantBreaksInDaysOfBadLuck() => RunCampaign(days: 12);

    [Theory]
    [InlineData(202)] // A cold-reading water sensor and a low-drifting probe look like a flame.
    [InlineData(701)] // So do that sensor and a stuck probe.
    [InlineData(241)] // A flue that cools from a chimney fire, and a drifting probe.
    [InlineData(574)] // The same with a stuck probe.
    [InlineData(588)] // The probe drifts while the air curve is first learnt.
    public void TwoLyingWitnessesBreakNoInvariant(int seed) => new Campaign(seed).RunDay();

    [FactWhenSet("BOILER_LONG_TESTS")]
    public void NoInvariantBreaksInTwoYearsOfBadLuck() => RunCampaign(days: 731);

    [FactWhenSet("BOILER_CAMPAIGN_SEED")]
    public void OneDayCanBeRunAgainFromItsSeed() =>
        new Campaign(int.Parse(Environment.GetEnvironmentVariable("BOILER_CAMPAIGN_SEED"), provider: null)).RunDay();

    [Fact]
    public void TwentySoundBoilersRaiseNoFaultInADay() => RunSoundBoilers(days: 1);

    [FactWhenSet("BOILER_LONG_TESTS")]
    public void TwentySoundBoilersRaiseNoFaultInAMonth() => RunSoundBoilers(days: 31);

    [Fact]
    public void TheInvariantsCatchABoilerThatOverfillsItsPot()
    {
        Rig rig = new(new Boiler(new BoilerSpec { FeedFactor = 4 }));
        _ = new Invariants(rig, "a runaway auger");

        Assert.Contains("600 g", Assert.ThrowsAny<Exception>(() => rig.Run(TimeSpan.FromMinutes(5))).Message, StringComparison.Ordinal);
    }

    private void RunCampaign(int days)
    {
        (int Defects, int Cuts, int Fires, double FuelKg)[] counts =
        [
            .. Enumerable.Range(1, days).AsParallel().Select(seed =>
            {
                Campaign campaign = new(seed);
                campaign.RunDay();
                return (campaign.DefectsInjected, campaign.PowerCuts, campaign.Rig.Boiler.Lightings, campaign.Rig.Boiler.FuelKg);
            }),
        ];

        output.WriteLine(
            $"{days} days: {counts.Sum(c => c.Defects)} defects, {counts.Sum(c => c.Cuts)} power cuts, {counts.Sum(c => c.Fires)} fires, {counts.Sum(c => c.FuelKg):F0} kg");

        // A controller that never fed would keep every invariant.
        Assert.True(counts.Sum(c => c.FuelKg) > 15 * days);
    }

    private void RunSoundBoilers(int days)
    {
        int starts = Enumerable.Range(1, 20).AsParallel().Sum(seed => SoundBoiler.Run(seed, days));
        output.WriteLine($"{starts} starts");
        Assert.True(starts >= 20 * days);
    }
}
