using System.CommandLine;

namespace BoilerController.Cli.Calc;

internal sealed class FuelCalculation() : Calculation(
    "fuel",
    "Heating values, air and gas volumes and the pellet class of a fuel or a blend.",
    "--blend a1:70 beech:30 --o2 8")
{
    private const double ClassMoisturePctMax = 10;
    private const double ClassLhvMjMin = 16.5;

    // ISO 17225-2, in per cent of dry matter.
    private static readonly (string Name, double Ash, double Nitrogen, double Sulphur)[] Classes = [("A1", 0.7, 0.3, 0.04), ("A2", 1.2, 0.5, 0.05), ("B", 2.0, 1.0, 0.05)];

    private readonly FuelOptions _fuel = new();
    private readonly Option<double?> _o2 = NumberOption.Real("--o2", "O2 in dry gas, %; gives the volumes with excess air", 0, LossFormulas.O2MilliPctMax / 1e3);
    private readonly Option<double?> _humidity = NumberOption.Real("--humidity", "Relative humidity of the air, % [default: air with 1 % of vapour]", 0, 100);
    private readonly Option<double?> _air = NumberOption.Real("--air", "Air temperature for --humidity, degC [default: 20]", -40, 50);
    private readonly Option<double?> _pressure = NumberOption.Real("--pressure", "Air pressure for --humidity, kPa [default: 101.3]", 50, 120);

    protected override IEnumerable<Option> Options => [.. _fuel.Full, _o2, _humidity, _air, _pressure];

    protected override void Work(ParseResult given, Report report)
    {
        (int vapourPpm, string humidityWorking) = AirVapour(given);
        FuelSample fuel = _fuel.ReadFull(given, report, vapourPpm);
        FlueGas gas = fuel.Gas;
        report.Figure("lhv_kwh_kg", "Net, in kWh", fuel.LhvMj / 3.6, 3, "kWh/kg", $"{fuel.LhvMj} / 3.6");
        Classify(fuel, report);

        report.Heading("Without excess air");
        report.Figure("oxygen_m3_kg", "Oxygen", gas.OxygenMl / 1e6, 3, "m3/kg", "0.2239 x (C / 12.01 + H / 4.032 + S / 32.03 - O / 32)");
        report.Figure("dry_air_m3_kg", "Dry air", gas.DryAirMl / 1e6, 3, "m3/kg", $"{gas.OxygenMl / 1e6:F3} / 0.21");
        double factor = report.Figure("humidity_factor", "Humidity factor", 1 + (vapourPpm / 1e6), 3, "", humidityWorking);
        report.Figure("humid_air_m3_kg", "Humid air", (gas.DryAirMl + gas.AirVapourMl) / 1e6, 3, "m3/kg", $"{gas.DryAirMl / 1e6:F3} x {factor:F3}");
        report.Figure("stoich_dry_gas_m3_kg", "Dry gas", fuel.DryGasM3(0), 3, "m3/kg", $"{gas.Co2Ml / 1e6:F3} of CO2, and N2, Ar and SO2");
        report.Figure("stoich_wet_gas_m3_kg", "Wet gas", fuel.DryGasM3(0) + fuel.VapourM3(0), 3, "m3/kg", $"with {fuel.VapourM3(0):F3} of vapour");
        report.Figure("co2_max_pct", "CO2 in dry gas", gas.Co2Ppb(0) / 1e7, 2, "%", $"{gas.Co2Ml / 1e6:F3} / {fuel.DryGasM3(0):F3}");
        if (given.GetValue(_o2) is double o2Pct)
        {
            report.Heading($"At {o2Pct} % O2");
            fuel.DescribeGas(report, o2Pct);
            double lambda = LossFormulas.LambdaMilli(Inputs.Milli(o2Pct)) / 1e3;
            report.Figure("air_m3_kg", "Humid air", lambda * factor * gas.DryAirMl / 1e6, 3, "m3/kg", $"{lambda} x {factor * gas.DryAirMl / 1e6:F3}");
        }
    }

    private static void Classify(FuelSample fuel, Report report)
    {
        double moisturePct = Inputs.Pct(fuel.Analysis.MoisturePpm);
        double OfDryMatter(int ppm) => Math.Round(Inputs.Pct(ppm) / (1 - (moisturePct / 100)), 3);
        (double ash, double nitrogen, double sulphur) = (OfDryMatter(fuel.Analysis.AshPpm), OfDryMatter(fuel.Analysis.NitrogenPpm), OfDryMatter(fuel.Analysis.SulphurPpm));
        string? name = moisturePct <= ClassMoisturePctMax && fuel.LhvMj >= ClassLhvMjMin
            ? Array.Find(Classes, limits => ash <= limits.Ash && nitrogen <= limits.Nitrogen && sulphur <= limits.Sulphur).Name
            : null;
        report.Key("pellet_class", name);
        report.Line(
            "ISO 17225-2 class",
            name ?? "none",
            $"by moisture (up to {ClassMoisturePctMax} %), heating value (from {ClassLhvMjMin}) and, in dry matter, ash {ash}, nitrogen {nitrogen} and sulphur {sulphur} %");
    }

    private (int Ppm, string Working) AirVapour(ParseResult given)
    {
        if (given.GetValue(_humidity) is not double humidityPct)
        {
            return given.Has(_air) || given.Has(_pressure) ? throw Inputs.Missing(_humidity) : (FlueGas.UsualAirVapourPpm, "air with 1 % of vapour");
        }

        // Tetens' formula for saturated vapour.
        double airC = given.GetValue(_air) ?? 20;
        double vapourKpa = humidityPct / 100 * 0.61078 * Math.Exp(17.27 * airC / (airC + 237.3));
        double totalKpa = given.GetValue(_pressure) ?? 101.3;
        return (Inputs.Scaled(vapourKpa / (totalKpa - vapourKpa), 1e6), $"1 + {vapourKpa:F3} / ({totalKpa} - {vapourKpa:F3})");
    }
}
