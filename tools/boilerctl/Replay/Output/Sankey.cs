namespace BoilerController.Cli.Replay;

/// <summary>The geometry of the heat-flow picture: one band from the fuel to each place that its heat goes.</summary>
internal static class Sankey
{
    private const double FuelPx = 220;
    private const double FuelTopPx = 10;
    private const double LeftPx = 110;
    private const double RightPx = 560;
    private const double SpacingPx = 30;

    internal static double HeightPx(int bands) => FuelTopPx + FuelPx + (bands * SpacingPx);

    /// <summary>Each band's outline and the height of its label. Bands are as thick as their shares of the fuel.</summary>
    internal static IEnumerable<(string Outline, double LabelPx)> Bands(IEnumerable<double> sharesPct)
    {
        const double Bend = (LeftPx + RightPx) / 2;
        double from = FuelTopPx;
        double to = FuelTopPx;
        foreach (double sharePct in sharesPct)
        {
            double thickness = FuelPx * sharePct / 100;

            // A hairline, so that every label has a band that leads to it.
            double drawn = Math.Max(thickness, 0.6);
            yield return (
                $"M{LeftPx},{from:0.#} C{Bend},{from:0.#} {Bend},{to:0.#} {RightPx},{to:0.#} v{drawn:0.#} "
                + $"C{Bend},{to + drawn:0.#} {Bend},{from + drawn:0.#} {LeftPx},{from + drawn:0.#} z",
                Math.Round(to + (thickness / 2), 1));
            from += thickness;
            to += thickness + SpacingPx;
        }
    }
}
