namespace BoilerController.Cli.Calc;

/// <summary>A fuel as the options describe it, with the core's figures in the units of a report.</summary>
internal sealed record FuelSample(FuelAnalysis Analysis, FlueGas Gas, int HhvKjPerKg)
{
    internal double LhvMj => Analysis.LhvKjPerKg / 1e3;

    internal double HhvMj => HhvKjPerKg / 1e3;

    internal double DryGasM3(double o2Pct) => Unscaled(Gas.ScaledDryGas(Inputs.Milli(o2Pct)), o2Pct);

    internal double VapourM3(double o2Pct) => Unscaled(Gas.ScaledVapour(Inputs.Milli(o2Pct)), o2Pct);

    /// <summary>Reports what the gas is like at this dry O2, and returns its CO2 in per cent.</summary>
    internal double DescribeGas(Report report, double o2Pct, double? measuredCo2Pct = null)
    {
        int o2 = Inputs.Milli(o2Pct);
        report.Figure("lambda", "Excess air ratio", LossFormulas.LambdaMilli(o2) / 1e3, 3, "", $"21 / (21 - {o2Pct:0.###})");
        report.Figure("dry_gas_m3_kg", "Dry gas", DryGasM3(o2Pct), 3, "m3/kg", $"{Gas.DryGasMl / 1e6:F3} + (excess air ratio - 1) x {Gas.DryAirMl / 1e6:F3} of air");
        double wetM3 = DryGasM3(o2Pct) + VapourM3(o2Pct);
        report.Figure("wet_gas_m3_kg", "Wet gas", wetM3, 3, "m3/kg", $"with {VapourM3(o2Pct):F3} of vapour");
        report.Figure("dew_point_c", "Dew point", Gas.DewPointDeciC(o2) / 10.0, 1, "degC", $"{100 * VapourM3(o2Pct) / wetM3:F1} % of vapour at 101.3 kPa");
        return report.Figure(
            "co2_pct", "CO2 in dry gas", measuredCo2Pct ?? Gas.Co2Ppb(o2) / 1e7, 2, "%", measuredCo2Pct == null ? "from the fuel's carbon and the dry gas" : "given");
    }

    private static double Unscaled(long scaledMl, double o2Pct) => scaledMl / 1e6 / (LossFormulas.AirO2MilliPct - Inputs.Milli(o2Pct));
}
