namespace BoilerController.Simulation;

/// <summary>The same seeded burns under each controller.</summary>
internal sealed record BenchResult(
    int Burns, YardstickGains Gains, BenchScore Ours, BenchScore OursWithCoCell, BenchScore Pi, BenchScore FixedCurve, BenchScore LoadStep)
{
    internal const int DefaultBurns = 48;

    internal double O2Ratio => Ours.O2RmsPct / Pi.O2RmsPct;

    internal double WaterRatio => Ours.WaterRmsK / Pi.WaterRmsK;

    internal double SearchGainPct => Ours.StackLossPct - OursWithCoCell.StackLossPct;

    internal double OvershootK => LoadStep.WaterCMax - Yardstick.SetpointC;

    /// <param name="count">How many burns.</param>
    /// <param name="firstSeed">The seed of the first; the others follow it.</param>
    /// <param name="gains">The PI controller's gains, or null to tune them on these burns.</param>
    internal static BenchResult Run(int count, int firstSeed, YardstickGains? gains = null)
    {
        int[] seeds = [.. Enumerable.Range(firstSeed, count)];
        BenchBurn[] burns = [.. seeds.Select(BenchBurn.Draw)];
        YardstickGains pi = gains ?? YardstickTuner.Tune(burns);
        return new(
            count,
            pi,
            BenchScore.Of(burns, burn => burn.RunFirmware()),
            BenchScore.Of(burns, burn => burn.RunFirmware(coCell: true)),
            BenchScore.Of(burns, burn => burn.Run(pi)),
            BenchScore.Of(burns, burn => burn.Run(pi.WithoutTrim())),
            BenchScore.Of(seeds.Select(BenchBurn.LoadStep), burn => burn.RunFirmware()));
    }
}
