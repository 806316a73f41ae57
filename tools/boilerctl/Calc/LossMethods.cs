namespace BoilerController.Cli.Calc;

/// <summary>The losses by each method, with their working. Siebert's and EN 13240's gas losses are the controller's own code.</summary>
internal static class LossMethods
{
    private const double CsnCarbonKjPerKg = 32_600;
    private const double CsnCoKjPerM3 = 12_610;

    // An estimate for wood ash; the method leaves it to the tester.
    private const double AshKjPerKgK = 0.84;

    internal static (Loss Stack, Loss Co) Siebert(Measurement m) => (
        new(LossFormulas.SiebertStackMilliPct(m.FlueCentiC, m.AirCentiC, Inputs.Milli(m.O2Pct)) / 1e3, $"({m.FlueC} - {m.AirC}) x (0.7 / (21 - {m.O2Pct:0.###}) + 0.01)"),
        new(LossFormulas.SiebertCoMilliPct(m.CoPpb, m.Co2Ppb) / 1e3, $"64 x {m.CoPct:0.####} / ({m.Co2Pct:0.##} + {m.CoPct:0.####})"));

    internal static (Loss Stack, Loss Co) En13240(Measurement m, double unburntPct)
    {
        FuelAnalysis fuel = m.Fuel.Analysis;
        fuel.LostCarbonPpm = LossFormulas.LostCarbonPpm(Inputs.Milli(unburntPct), fuel.LhvKjPerKg);
        string burnt = $"{Inputs.Pct(fuel.CarbonPpm - fuel.LostCarbonPpm):0.##}";
        string carbonGases = $"{m.Co2Pct + m.CoPct:0.###}";
        return (
            new(
                LossFormulas.En13240StackMilliPct(fuel, m.FlueCentiC, m.AirCentiC, m.CoPpb, m.Co2Ppb) / 1e3,
                $"100 x ({m.FlueC} - {m.AirC}) x ({m.DryGasKjPerM3K:F3} x {burnt} / (0.536 x {carbonGases}) + {m.VapourKjPerM3K:F3} x 1.244 x "
                + $"(9 x {Inputs.Pct(fuel.HydrogenPpm):0.##} + {Inputs.Pct(fuel.MoisturePpm):0.##}) / 100) / {fuel.LhvKjPerKg}"),
            new(
                LossFormulas.En13240CoMilliPct(fuel, m.CoPpb, m.Co2Ppb) / 1e3,
                $"100 x 12644 x {m.CoPct:0.####} x {burnt} / (53.6 x {carbonGases}) / {fuel.LhvKjPerKg}"));
    }

    internal static Loss En13240Unburnt(FuelAnalysis fuel, double ashCarbonPct) => new(
        LossFormulas.CarbonKjPerKg / 100.0 * Inputs.Pct(fuel.AshPpm) * ashCarbonPct / fuel.LhvKjPerKg,
        $"335 x {Inputs.Pct(fuel.AshPpm)} x {ashCarbonPct} / {fuel.LhvKjPerKg}");

    internal static (Loss Stack, Loss Co) Csn070305(Measurement m, double unburntPct)
    {
        int lhv = m.Fuel.Analysis.LhvKjPerKg;
        double dryM3 = m.Fuel.DryGasM3(m.O2Pct);
        double vapourM3 = m.Fuel.VapourM3(m.O2Pct);
        double wetM3 = dryM3 + vapourM3;
        double kjPerM3K = ((dryM3 * m.DryGasKjPerM3K) + (vapourM3 * m.VapourKjPerM3K)) / wetM3;
        return (
            new((100 - unburntPct) * wetM3 * kjPerM3K * (m.FlueC - m.AirC) / lhv, $"(100 - {unburntPct:0.###}) x {wetM3:F3} x {kjPerM3K:F3} x ({m.FlueC} - {m.AirC}) / {lhv}"),
            new((1 - (unburntPct / 100)) * dryM3 * m.CoPct * CsnCoKjPerM3 / lhv, $"(1 - {unburntPct:0.###} / 100) x {dryM3:F3} x {m.CoPct:0.####} x {CsnCoKjPerM3} / {lhv}"));
    }

    internal static Loss Csn070305Unburnt(FuelAnalysis fuel, Residue[] residues) => OverResidues(
        fuel, residues, CsnCarbonKjPerKg, residue => residue.CombustiblePct);

    internal static Loss Csn070305ResidueHeat(FuelAnalysis fuel, Residue[] residues) => OverResidues(
        fuel, residues, 100 * AshKjPerKgK, residue => residue.TemperatureC);

    // Each residue is its share of the ash, swollen by what did not burn.
    private static Loss OverResidues(FuelAnalysis fuel, Residue[] residues, double factor, Func<Residue, double> weight) => new(
        Inputs.Pct(fuel.AshPpm) * factor / fuel.LhvKjPerKg * residues.Sum(r => weight(r) / (100 - r.CombustiblePct) * r.SharePct / 100),
        $"{Inputs.Pct(fuel.AshPpm)} x {factor:0.#} / {fuel.LhvKjPerKg} x "
        + $"({string.Join(" + ", residues.Select(r => $"{weight(r)} / (100 - {r.CombustiblePct}) x {r.SharePct / 100:0.####}"))})");
}
