using System.CommandLine;

namespace BoilerController.Cli.Calc;

internal sealed class EcodesignCalculation() : Calculation(
    "ecodesign",
    "Seasonal efficiency and emissions of a biomass boiler under Regulation (EU) 2015/1189, from a test report.",
    "--output 14.5 4.2 --fuel-rate 3.38 0.98 --electric 0.32 0.105 --standby 0.004 --lhv 17.02 --hydrogen 6.1 --moisture 6 --co 68 338 --ogc 8 6 --nox 162 138 --dust 28 25")
{
    private const string Automatic = "automatic";
    private const string ManualNominal = "manual-nominal";
    private const string Pair = "NOMINAL MINIMUM";
    private const double MilliwattsPerKw = 1e6;
    private const double PrimaryEnergyFactor = 2.5;

    private readonly Option<string> _boiler = Inputs.Choice(
        "--boiler", "How it is stoked; a manual-nominal boiler cannot run at 50 % and takes one value each", Automatic, "manual", ManualNominal);

    private readonly Option<double?> _cogeneration = NumberOption.Real(
        "--cogeneration", "Electrical efficiency, % of the gross heating value; such a boiler takes one value each", 0, 50);

    private readonly NumberList _output = new("--output", "Heat output, kW", Pair, 0.1, 2000);
    private readonly NumberList _fuelRate = new("--fuel-rate", "Fuel burnt, kg/h", Pair, 0.01, 2000);
    private readonly NumberList _electric = new("--electric", "Electricity drawn, kW", Pair, 0, 100);
    private readonly Option<double?> _standby = NumberOption.Real("--standby", "Electricity drawn in standby, kW", 0, 100);
    private readonly FuelOptions _fuel = new();
    private readonly Pollutant[] _pollutants = [new("CO", 500, 700), new("OGC", 20, 30), new("NOx", 200, 200), new("Dust", 40, 60)];

    protected override IEnumerable<Option> Options =>
    [
        _output.Option, _fuelRate.Option, _electric.Option, _standby, .. _pollutants.Select(pollutant => pollutant.Values.Option),
        _boiler, _cogeneration, .. _fuel.Brief,
    ];

    protected override void Work(ParseResult given, Report report)
    {
        double[] outputKw = Descending(given, _output);
        List<bool?> met = [EfficiencyMeetsLimit(SeasonalEfficiency(given, report, outputKw), outputKw[0], report)];
        report.Heading("Emissions at 10 % O2");
        foreach (Pollutant pollutant in _pollutants)
        {
            met.Add(EmissionMeetsLimit(given, report, pollutant));
        }

        bool? meets = met.Contains(false) ? false : met.Contains(null) ? null : true;
        report.Key("meets_limits", meets);
        report.Heading("Result");
        report.Line("Meets the limits", meets switch { true => "yes", false => "no", null => "not known" }, meets == null ? "not every emission was given" : "");
    }

    private static int Weighted(double[] values, double scale) => SeasonFormulas.EcodesignWeighted(Inputs.Scaled(values[0], scale), Inputs.Scaled(values[^1], scale));

    private static string Weighting(double[] values) => values.Length == 1 ? $"{values[0]:0.###}" : $"0.15 x {values[0]:0.###} + 0.85 x {values[1]:0.###}";

    private static bool EfficiencyMeetsLimit(double seasonalPct, double nominalKw, Report report)
    {
        int limitPct = nominalKw <= 20 ? 75 : 77;
        int declaredPct = Inputs.Scaled(seasonalPct, 1);
        report.Figure("declared_efficiency_pct", "Declared", declaredPct, 0, "%", $"{(declaredPct >= limitPct ? "meets" : "UNDER")} the limit of {limitPct} for {nominalKw} kW");
        return declaredPct >= limitPct;
    }

    // The nominal value alone, or the nominal and the minimum, as the boiler's type asks.
    private double[]? Read(ParseResult given, NumberList list) => given.GetValue(_boiler) == ManualNominal || given.Has(_cogeneration)
        ? list.Read(given, 1, 2, "the nominal value")?[..1]
        : list.Read(given, 2, 2, $"two values, nominal then minimum (one with --boiler {ManualNominal})");

    private double[] Descending(ParseResult given, NumberList list)
    {
        double[] values = Read(given, list) ?? throw Inputs.Missing(list.Option);
        return values[0] >= values[^1]
            ? values
            : throw new BadInputException($"{list.Option.Name} takes the nominal value first, but {values[0]} is less than {values[1]}.");
    }

    private double SeasonalEfficiency(ParseResult given, Report report, double[] outputKw)
    {
        double[] kgPerH = Descending(given, _fuelRate);
        double[] electricKw = Read(given, _electric) ?? [0];
        double standbyKw = given.GetValue(_standby) ?? 0;
        if (!given.Has(_electric.Option) || !given.Has(_standby))
        {
            report.Warn("Electricity is counted in full only with both --electric and --standby, so the seasonal efficiency is too high.");
        }

        FuelSample fuel = _fuel.ReadBrief(given, report);
        report.Heading("Efficiency, gross");
        double Useful(string key, string label, int load) => report.Figure(
            key, label, DirectCalculation.GrossEfficiencyPct(fuel, outputKw[load], kgPerH[load]), 2, "%", $"360 x {outputKw[load]} / ({kgPerH[load]} x {fuel.HhvMj})");
        double nominalPct = Useful("nominal_efficiency_pct", "At nominal output", 0);
        double[] usefulPct = outputKw.Length == 1 ? [nominalPct] : [nominalPct, Useful("minimum_efficiency_pct", "At minimum output", 1)];

        int active = Weighted(usefulPct, 1000);
        int f2 = SeasonFormulas.F2MilliPct(Weighted(electricKw, MilliwattsPerKw), Inputs.Scaled(standbyKw, MilliwattsPerKw), Weighted(outputKw, MilliwattsPerKw));
        if (SeasonFormulas.SeasonalMilliPct(active, f2) <= 0)
        {
            throw new BadInputException(
                $"No efficiency is left after --electric {string.Join(' ', electricKw)} and --standby {standbyKw}; both are in kW, as is --output {string.Join(' ', outputKw)}.");
        }

        double electricalPct = given.GetValue(_cogeneration) ?? 0;
        if (nominalPct + electricalPct > 100)
        {
            throw new BadInputException($"--cogeneration {electricalPct} and {nominalPct:F1} % of heat are more than the fuel holds.");
        }

        report.Figure("active_efficiency_pct", "In active mode", active / 1e3, 2, "%", Weighting(usefulPct));
        report.Figure("f2_pct", "F2, electricity used", f2 / 1e3, 2, "%", $"250 x ({Weighting(electricKw)} + 1.3 x {standbyKw}) / ({Weighting(outputKw)})");
        double f3Pct = report.Figure("f3_pct", "F3, electricity made", PrimaryEnergyFactor * electricalPct, 2, "%", $"{PrimaryEnergyFactor} x {electricalPct}");
        double seasonalPct = (SeasonFormulas.SeasonalMilliPct(active, f2) / 1e3) + f3Pct;
        return report.Figure("seasonal_efficiency_pct", "Seasonal", seasonalPct, 2, "%", $"{active / 1e3:F2} - 3 - {f2 / 1e3:F2} + {f3Pct:F2}");
    }

    private bool? EmissionMeetsLimit(ParseResult given, Report report, Pollutant pollutant)
    {
        string key = pollutant.Name.ToLowerInvariant() + "_mg";
        int limitMg = given.GetValue(_boiler) == Automatic ? pollutant.AutomaticLimitMg : pollutant.ManualLimitMg;
        if (Read(given, pollutant.Values) is not double[] values)
        {
            report.Key(key, null);
            report.Line(pollutant.Name, "not given", $"the limit is {limitMg}");
            return null;
        }

        double mg = Weighted(values, 10_000) / 1e4;
        report.Figure(key, pollutant.Name, mg, 1, "mg/m3", $"{Weighting(values)}; {(mg <= limitMg ? "meets" : "OVER")} the limit of {limitMg}");
        return mg <= limitMg;
    }

    private sealed record Pollutant(string Name, int AutomaticLimitMg, int ManualLimitMg)
    {
        internal NumberList Values { get; } = new("--" + Name.ToLowerInvariant(), Name + ", mg/m3 at 10 % O2", Pair, 0, 100_000);
    }
}
