namespace BoilerController;

/// <summary>
/// The losses, in 0.001 % of the net heating value (docs/methods.md). Inputs are finer than any sensor, so that a
/// laboratory's figures lose nothing. Callers keep to the ranges: dry O2 from 0 to <see cref="O2MilliPctMax"/>,
/// temperatures from -50 to 1000 degC, CO up to 10 %. Stack and CO losses stop at 0 and 100 %.
/// Most results drop what is under their last digit: a call to round it would cost the interpreter as much as the formula.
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
    internal static int LambdaMilli(int o2MilliPct) => AirO2MilliPct * 1000 / (AirO2MilliPct - o2MilliPct);

    /// <summary>A concentration of up to 1e7 in any unit, as it would be if diluted or thickened to the reference O2.</summary>
    internal static int AtReferenceO2(int measured, int o2MilliPct, int referenceMilliPct) =>
        Fixed.MulDiv(measured, AirO2MilliPct - referenceMilliPct, AirO2MilliPct - o2MilliPct);

    /// <summary>(flue - air) x (0.7 / (21 - O2) + 0.01).</summary>
    internal static int SiebertStackMilliPct(int flueCentiC, int airCentiC, int o2MilliPct)
    {
        int usedO2 = AirO2MilliPct - o2MilliPct;
        int loss = Fixed.MulDiv(flueCentiC - airCentiC, 70_000 + usedO2, 10 * usedO2);
        return loss < 0 ? 0 : loss < WholeMilliPct ? loss : WholeMilliPct;
    }

    /// <summary>64 x CO / (CO2 + CO).</summary>
    internal static int SiebertCoMilliPct(int coPpb, int co2Ppb) => (int)(64_000L * coPpb / (co2Ppb + coPpb));

    /// <summary>The heat in the dry gas, whose volume follows from the carbon balance, and in the fuel's vapour.</summary>
    internal static int En13240StackMilliPct(FuelAnalysis fuel, int flueCentiC, int airCentiC, int coPpb, int co2Ppb)
    {
        // In 0.01 J/(kg K). 45,000 / 67 is 360 / 0.536, and 44,784 is 3.6 x 1.244; no product passes 4e17.
        long heatCapacity = (45_000 * DryGasMicroWhPerM3K(flueCentiC, co2Ppb) * (fuel.CarbonPpm - fuel.LostCarbonPpm) / (67L * (co2Ppb + coPpb)))
            + (44_784 * VapourMicroWhPerM3K(flueCentiC) * ((9 * fuel.HydrogenPpm) + fuel.MoisturePpm) / 100_000_000_000);
        int loss = (int)(heatCapacity * (flueCentiC - airCentiC) / (100 * fuel.LhvKjPerKg));
        return loss < 0 ? 0 : loss < WholeMilliPct ? loss : WholeMilliPct;
    }

    /// <summary>12644 x CO x (C - Cr) / (53.6 x (CO2 + CO)), over the heating value.</summary>
    internal static int En13240CoMilliPct(FuelAnalysis fuel, int coPpb, int co2Ppb)
    {
        int loss = (int)(12_644L * (fuel.CarbonPpm - fuel.LostCarbonPpm) * coPpb / (co2Ppb + coPpb) * 100 / (536 * fuel.LhvKjPerKg));
        return loss < WholeMilliPct ? loss : WholeMilliPct;
    }

    /// <summary>The carbon, per fuel, that an unburnt loss stands for.</summary>
    internal static int LostCarbonPpm(int unburntMilliPct, int lhvKjPerKg) => Fixed.MulDiv(unburntMilliPct * 10, lhvKjPerKg, CarbonKjPerKg);

    /// <summary>
    /// The casing loses the same kilowatts at any load, so its share grows as the fire shrinks. The loss keeps its
    /// unit, and loads are in any one. Under a tenth of full load a fire is starting or dying, and the share is held.
    /// </summary>
    internal static int SurfaceLoss(int atFull, int fullLoad, int load) =>
        10L * load <= fullLoad ? 10 * atFull : (int)((long)atFull * fullLoad / load);

    /// <summary>
    /// Mean heat capacity of dry flue gas from 0 degC: EN 13240's polynomial in x = flue / 1000 degC and the share y of CO2,
    /// sorted by powers of x. Both are scaled by 1e5, and the coefficients by 1e11.
    /// </summary>
    internal static long DryGasMicroWhPerM3K(int flueCentiC, int co2Ppb)
    {
        long y = co2Ppb / 10_000;
        return (36_100_000_000 + (85_000 * y)
            + ((800_000_000 + (y * (190_000 + (3 * y))) + ((3_400_000_000 - (y * (140_000 + (2 * y)))) * flueCentiC / 100_000)) * flueCentiC / 100_000))
            / 100_000;
    }

    /// <summary>Mean heat capacity of water vapour from 0 degC.</summary>
    internal static long VapourMicroWhPerM3K(int flueCentiC) => 414_000 + ((3_800_000 + (34L * flueCentiC)) * flueCentiC / 10_000_000);
}
