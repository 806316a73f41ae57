namespace BoilerController.Simulation;

/// <summary>Tunes the PI controller on the very burns that it is then scored on: a grid for the water loop, then one for the air.</summary>
internal static class YardstickTuner
{
    internal const double FanTravelMaxPerMin = 20;

    private static readonly double[] WaterPerK = [0.1, 0.16, 0.24, 0.36, 0.54];
    private static readonly double[] WaterIntegralS = [800, 1600, 3200];
    private static readonly double[] AirPerPoint = [0.04, 0.06, 0.08, 0.1, 0.13];
    private static readonly double[] AirPerPointS = [0.0007, 0.0014, 0.0025, 0.004];
    private static readonly double[] FeedForwardLagS = [100, 135, 180];
    private static readonly double[] O2FilterS = [1, 3];

    internal static YardstickGains Tune(IReadOnlyList<BenchBurn> burns)
    {
        YardstickGains first = new(0, 0, 0.06, 0.0014, 135, 1);
        YardstickGains water = Best(
            burns,
            from perK in WaterPerK
            from integralS in WaterIntegralS
            select first with { WaterPerK = perK, WaterIntegralS = integralS },
            score => score.WaterRmsK);
        YardstickGains air = Best(
            burns,
            from perPoint in AirPerPoint
            from perPointS in AirPerPointS
            from filterS in O2FilterS
            select water with { AirPerPoint = perPoint, AirPerPointS = perPointS, O2FilterS = filterS },
            score => score.O2RmsPct);
        return Best(burns, FeedForwardLagS.Select(lagS => air with { FeedForwardLagS = lagS }), score => score.O2RmsPct);
    }

    // Gains that move the fan too much rank behind all that do not.
    private static YardstickGains Best(IReadOnlyList<BenchBurn> burns, IEnumerable<YardstickGains> grid, Func<BenchScore, double> error) =>
        grid.MinBy(gains =>
        {
            BenchScore score = BenchScore.Of(burns, burn => burn.Run(gains));
            return (score.FanTravelPerMin > FanTravelMaxPerMin, error(score));
        })!;
}
