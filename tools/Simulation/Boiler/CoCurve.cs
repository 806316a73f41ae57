namespace BoilerController.Simulation;

/// <summary>CO against O2, in mg/m3 at 10 % O2. An empirical shape; docs/simulator.md names the measurements behind it.</summary>
internal static class CoCurve
{
    private const double FloorMg = 40;
    private const double AtKneeMg = 150;
    private const double RichFoldPct = 0.9;
    private const double RichMgMax = 30_000;
    private const double LeanFromPct = 11.5;
    private const double LeanMg = 80;
    private const double LeanFoldPct = 1.6;
    private const double LeanMgMax = 4000;

    /// <summary>Steep where the flame is short of air, and slow where spare air chills it.</summary>
    internal static double Mg(double o2DryPct, double kneePct) =>
        FloorMg
        + Saturated(AtKneeMg * Math.Exp((kneePct - o2DryPct) / RichFoldPct), RichMgMax)
        + Saturated(LeanMg * Math.Exp((o2DryPct - LeanFromPct) / LeanFoldPct), LeanMgMax);

    /// <summary>A small flame mixes worse, so its knee lies a point higher than that of a full one.</summary>
    internal static double KneePct(double middlePct, double load) => middlePct + ((0.65 - Math.Clamp(load, 0.3, 1)) / 0.7);

    private static double Saturated(double value, double max) => value * max / (value + max);
}
