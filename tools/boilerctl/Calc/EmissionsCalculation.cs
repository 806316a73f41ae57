using System.CommandLine;

namespace BoilerController.Cli.Calc;

internal sealed class EmissionsCalculation() : Calculation(
    "emissions",
    "Measured emissions in mg/m3 at a reference O2 and in mg/MJ, and their EN 303-5 class for a biomass boiler.",
    "--o2 8.7 --co-ppm 67 --nox-ppm 90 --dust-mg 35")
{
    private const double ClassO2Pct = 10;
    private const double MgMax = 100_000;

    // NOx counts as NO2: 46.01 g in 22.41 litres.
    private const double NoxMgPerPpm = 2.053;

    private readonly Option<double?> _o2 = NumberOption.Real("--o2", "O2 in dry gas during the measurement, %", 0, LossFormulas.O2MilliPctMax / 1e3);
    private readonly Option<double?> _reference = NumberOption.Real("--reference-o2", "O2 to refer the figures to, % [default: 10]", 0, 20);
    private readonly Option<double?> _coPpm = NumberOption.Real("--co-ppm", "CO in dry gas, ppm", 0, 80_000);
    private readonly Option<double?> _coMg = NumberOption.Real("--co-mg", "CO in dry gas, mg/m3", 0, MgMax);
    private readonly Option<double?> _noxPpm = NumberOption.Real("--nox-ppm", "NOx in dry gas, ppm", 0, 40_000);
    private readonly Option<double?> _noxMg = NumberOption.Real("--nox-mg", "NOx as NO2 in dry gas, mg/m3", 0, MgMax);
    private readonly Option<double?> _ogcMg = NumberOption.Real("--ogc-mg", "Organic gaseous carbon in dry gas, mg/m3", 0, MgMax);
    private readonly Option<double?> _dustMg = NumberOption.Real("--dust-mg", "Dust in dry gas, mg/m3", 0, MgMax);
    private readonly Option<string> _boiler = Inputs.Choice("--boiler", "How the boiler is stoked", "automatic", "manual");
    private readonly Option<double?> _output = NumberOption.Real("--output", "Rated output, kW, which class 3 depends on [default: up to 50]", 1, 500);
    private readonly FuelOptions _fuel = new();

    protected override IEnumerable<Option> Options => [_o2, _reference, _coPpm, _coMg, _noxPpm, _noxMg, _ogcMg, _dustMg, _boiler, _output, .. _fuel.Brief];

    protected override void Work(ParseResult given, Report report)
    {
        double o2Pct = given.Required(_o2);
        double referencePct = given.GetValue(_reference) ?? ClassO2Pct;
        Emission[] emissions = [.. Read(given).OfType<Emission>()];
        if (emissions.Length == 0)
        {
            throw new BadInputException("Give at least one of --co-ppm, --co-mg, --nox-ppm, --nox-mg, --ogc-mg and --dust-mg.");
        }

        FuelSample fuel = _fuel.ReadBrief(given, report);
        double dryGasM3 = fuel.DryGasM3(o2Pct);
        report.Key("reference_o2_pct", referencePct);
        List<int?> classes = [];
        foreach ((string name, double mg, string source, int[]? limits) in emissions)
        {
            string key = name.ToLowerInvariant();
            double At(double pct) => LossFormulas.AtReferenceO2(Inputs.Centi(mg), Inputs.Milli(o2Pct), Inputs.Milli(pct)) / 100.0;
            report.Heading(name);
            report.Figure(key + "_measured_mg", "As measured", mg, 1, "mg/m3", source);
            report.Figure(key + "_mg", $"At {referencePct} % O2", At(referencePct), 1, "mg/m3", $"{mg:0.##} x (21 - {referencePct}) / (21 - {o2Pct})");
            report.Figure(key + "_mg_mj", "Per heat input", mg * dryGasM3 / fuel.LhvMj, 1, "mg/MJ", $"{mg:0.##} x {dryGasM3:F3} m3/kg of dry gas / {fuel.LhvMj}");
            if (limits != null)
            {
                int best = Array.FindIndex(limits, limit => At(ClassO2Pct) <= limit);
                classes.Add(best < 0 ? null : 5 - best);
                Grade(report, key + "_class", classes[^1], $"{At(ClassO2Pct):F1} at 10 % O2; classes 5, 4 and 3 allow {string.Join(", ", limits)}");
            }
        }

        report.Heading("Result");
        Grade(report, "class", classes.Contains(null) ? null : classes.Min(), $"the lowest among CO, OGC and dust, of which {classes.Count} given");
    }

    private static void Grade(Report report, string key, int? grade, string working)
    {
        report.Key(key, grade);
        report.Line("EN 303-5 class", $"{grade as object ?? "none"}", working);
    }

    private static Emission? InMg(ParseResult given, string name, Option<double?> mg, int[]? limits) =>
        given.GetValue(mg) is double value ? new(name, value, "given", limits) : null;

    private static Emission? InPpm(ParseResult given, string name, Option<double?> ppm, double mgPerPpm, int[]? limits) =>
        given.GetValue(ppm) is double value ? new(name, value * mgPerPpm, $"{value} ppm x {mgPerPpm}", limits) : null;

    private Emission?[] Read(ParseResult given)
    {
        given.RefuseBoth(_coPpm, _coMg);
        given.RefuseBoth(_noxPpm, _noxMg);
        bool manual = given.GetValue(_boiler) == "manual";
        double ratedKw = given.GetValue(_output) ?? 50;
        int coClass3 = ratedKw > 150 ? 1200 : ratedKw > 50 ? 2500 : manual ? 5000 : 3000;
        int[] co = manual ? [700, 1200, coClass3] : [500, 1000, coClass3];
        return
        [
            InPpm(given, "CO", _coPpm, LossFormulas.CoCentiMgPerPpm / 100.0, co) ?? InMg(given, "CO", _coMg, co),
            InPpm(given, "NOx", _noxPpm, NoxMgPerPpm, null) ?? InMg(given, "NOx", _noxMg, null),
            InMg(given, "OGC", _ogcMg, manual ? [30, 50, ratedKw > 50 ? 100 : 150] : [20, 30, ratedKw > 50 ? 80 : 100]),
            InMg(given, "Dust", _dustMg, manual ? [60, 75, 150] : [40, 60, 150]),
        ];
    }

    // The limits are those of classes 5, 4 and 3. EN 303-5 has none for NOx.
    private sealed record Emission(string Name, double Mg, string Source, int[]? Limits);
}
