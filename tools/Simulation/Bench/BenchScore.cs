namespace BoilerController.Simulation;

/// <summary>One controller's figures over all burns of the benchmark.</summary>
internal sealed class BenchScore(IReadOnlyList<BurnFigures> burns)
{
    internal double O2RmsPct { get; } = Rms(burns, burn => burn.O2RmsPct);

    internal double WaterRmsK { get; } = Rms(burns, burn => burn.WaterRmsK);

    internal double CoMeanMg { get; } = burns.Average(burn => burn.CoMeanMg);

    internal double CoWorstBurnMg { get; } = burns.Max(burn => burn.CoMeanMg);

    internal double StackLossPct { get; } = burns.Average(burn => burn.StackLossPct);

    internal double FanTravelPerMin { get; } = burns.Average(burn => burn.FanTravelPerMin);

    internal double FanTravelWorstPerMin { get; } = burns.Max(burn => burn.FanTravelPerMin);

    /// <summary>Relights in the scored hours; the first start comes before them.</summary>
    internal int Starts { get; } = burns.Sum(burn => burn.Starts);

    /// <summary>Scored time in which a burner was not running.</summary>
    internal double StoppedS { get; } = burns.Sum(burn => BenchBurn.Seconds - BenchBurn.ScoredFromS - burn.RunS);

    internal double FuelKg { get; } = burns.Sum(burn => burn.FuelKg);

    internal double WaterCMax { get; } = burns.Max(burn => burn.WaterCMax);

    internal static BenchScore Of(IEnumerable<BenchBurn> burns, Func<BenchBurn, BurnFigures> run) => new([.. burns.AsParallel().AsOrdered().Select(run)]);

    private static double Rms(IReadOnlyList<BurnFigures> burns, Func<BurnFigures, double> figure) =>
        Math.Sqrt(burns.Average(burn => figure(burn) * figure(burn)));
}
