namespace BoilerController;

/// <summary>
/// The losses, in 0.001 % of the net heating value (docs/methods.md). Inputs are finer than any sensor, so that a
/// laboratory's figures lose nothing. Callers keep to the ranges: dry O2 from 0 to <see cref="O2MilliPctMax"/>,
/// temperatures from -50 to 1000 degC, CO up to 10 %. A loss is never under 0 or over 100 %.
/// </summary>
internal static class LossFormulas
{
    internal const int WholeMilliPct = 100_000;
    internal const int AirO2MilliPct = 21_000;
    internal const int O2MilliPctMax = 20_900;
    internal const int CentiCMin = -5_000;
    internal const int CentiCMax = 100_000;
    internal const int CoPpmMax = 100_000;

    /// <summary>Normal density of CO, in 0.01 mg/m3 for each ppm.</summary>
    internal const int CoCentiMgPerPpm = 125;

    /// <summary>The heating value that EN 13240 gives the carbon in the ash.</summary>
    internal const int CarbonKjPerKg = 33_500;

    /// <summary>The excess air ratio, 21 / (21 - O2).</summary>
    internal static int LambdaMilli(int o2MilliPct) => Fixed.Div(AirO2MilliPct * 1000, AirO2MilliPct - o2MilliPct);

    /// <summary>A concentration of up to 1e7 in any unit, as it would be if diluted or thickened to the reference O2.</summary>
    internal static int AtReferenceO2(int measured, int o2MilliPct, int referenceMilliPct) =>
        Fixed.MulDiv(measured, AirO2MilliPct - referenceMilliPct, AirO2MilliPct - o2MilliPct);

    /// <summary>(flue - air) x (0.7 / (21 - O2) + 0.01).</summary>
    internal static int SiebertStackMilliPct(int flueCentiC, int airCentiC, int o2MilliPct)
    {
        int usedO2 = AirO2MilliPct - o2MilliPct;
        return Bounded(Fixed.MulDiv(flueCentiC - airCentiC, 70_000 + usedO2, 10 * usedO2));
    }

    /// <summary>64 x CO / (CO2 + CO).</summary>
    internal static int SiebertCoMilliPct(int coPpb, int co2Ppb) => Fixed.MulDiv(64_000, coPpb, co2Ppb + coPpb);

    /// <summary>The heat in the dry gas, whose volume follows from the carbon balance, and in the fuel's vapour.</summary>
    internal static int En13240StackMilliPct(FuelAnalysis fuel, int flueCentiC, int airCentiC, int coPpb, int co2Ppb)
    {
        // In 0.01 J/(kg K). 45,000 / 67 is 360 / 0.536, and 44,784 is 3.6 x 1.244; no product passes 4e17.
        int dryGas = Fixed.Div(
            45_000L * DryGasMicroWhPerM3K(flueCentiC, co2Ppb) * (fuel.CarbonPpm - fuel.LostCarbonPpm),
            67L * (co2Ppb + coPpb));
        int vapour = Fixed.Div(44_784L * VapourMicroWhPerM3K(flueCentiC) * ((9 * fuel.HydrogenPpm) + fuel.MoisturePpm), 100_000_000_000);
        return Bounded(Fixed.MulDiv(flueCentiC - airCentiC, dryGas + vapour, 100 * fuel.LhvKjPerKg));
    }

    /// <summary>12644 x CO x (C - Cr) / (53.6 x (CO2 + CO)), over the heating value.</summary>
    internal static int En13240CoMilliPct(FuelAnalysis fuel, int coPpb, int co2Ppb)
    {
        int carbonAsCoPpb = Fixed.MulDiv((fuel.CarbonPpm - fuel.LostCarbonPpm) * 1000, coPpb, co2Ppb + coPpb);
        return Bounded(Fixed.Div(12_644L * carbonAsCoPpb, 5360L * fuel.LhvKjPerKg));
    }

    /// <summary>The carbon, per fuel, that an unburnt loss stands for.</summary>
    internal static int LostCarbonPpm(int unburntMilliPct, int lhvKjPerKg) => Fixed.MulDiv(unburntMilliPct * 10, lhvKjPerKg, CarbonKjPerKg);

    /// <summary>
    /// The casing loses the same kilowatts at any load, so its share grows as the fire shrinks. Loads are in any one
    /// unit. Under a tenth of full load a fire is starting or dying, and the share is held.
    /// </summary>
    internal static int SurfaceMilliPct(int atFullMilliPct, int fullLoad, int load) =>
        Bounded(10L * load <= fullLoad ? 10 * atFullMilliPct : Fixed.MulDiv(atFullMilliPct, fullLoad, load));

    /// <summary>Mean heat capacity of dry flue gas between 0 degC and the flue temperature.</summary>
    internal static int DryGasMicroWhPerM3K(int flueCentiC, int co2Ppb)
    {
        // x = flue / 1000 degC, its square and the share y of CO2 are all scaled by 1e5, and the terms by 1e11.
        long x = flueCentiC;
        long xx = x * x / 100_000;
        long y = co2Ppb / 10_000;
        long constant = 36_100_000_000 + (8_000 * x) + (34_000 * xx);
        long linear = 8_500_000_000 + (190_000 * x) - (140_000 * xx);
        long square = (300_000 * x) - (200_000 * xx);
        return Fixed.Div(constant + ((linear + (square * y / 100_000)) * y / 100_000), 100_000);
    }

    /// <summary>Mean heat capacity of water vapour between 0 degC and the flue temperature.</summary>
    internal static int VapourMicroWhPerM3K(int flueCentiC) =>
        414_000 + Fixed.Div((3_800_000L + (34L * flueCentiC)) * flueCentiC, 10_000_000);

    private static int Bounded(int milliPct) => milliPct < 0 ? 0 : milliPct > WholeMilliPct ? WholeMilliPct : milliPct;
}
