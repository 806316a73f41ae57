using System.CommandLine;

namespace BoilerController.Cli.Calc;

/// <summary>The options that describe a fuel: a preset or a blend, with whatever is known better laid over it.</summary>
internal sealed class FuelOptions
{
    internal const double MoisturePctMax = 70;
    internal const double LhvMjMin = 3;
    internal const double LhvMjMax = 50;

    private const double UsualMoisturePct = 8;

    // Pellets' dry matter given as received is off by their moisture. Any further, and it is no analysis of one fuel.
    private const double SumWarningPoints = 2;
    private const double SumRefusalPoints = 12;

    // Solid fuels all give about this much heat for the oxygen that they take; the presets give 18.9 to 20.6.
    private const double MjPerM3OfOxygen = 19;

    private readonly Option<string> _preset = Inputs.Choice("--fuel", "The fuel that supplies what is not given", FuelAnalysis.PresetNames());
    private readonly Option<double?> _moisture = NumberOption.Real("--moisture", "Moisture as received, % [default: 8]", 0, MoisturePctMax);
    private readonly Option<double?> _lhv = NumberOption.Real("--lhv", "Net heating value as received, MJ/kg", LhvMjMin, LhvMjMax);
    private readonly Option<double?> _hhv = NumberOption.Real("--hhv", "Gross heating value as received, MJ/kg", LhvMjMin, LhvMjMax);
    private readonly Option<double?> _carbon = NumberOption.Real("--carbon", "Carbon as received, % by mass", 10, 100);
    private readonly Option<double?> _hydrogen = NumberOption.Real("--hydrogen", "Hydrogen as received, % by mass", 0, 15);
    private readonly Option<double?> _oxygen = NumberOption.Real("--oxygen", "Oxygen, % by mass [default: the rest]", 0, 60);
    private readonly Option<double?> _nitrogen = NumberOption.Real("--nitrogen", "Nitrogen, % by mass", 0, 15);
    private readonly Option<double?> _sulphur = NumberOption.Real("--sulphur", "Sulphur, % by mass", 0, 10);
    private readonly Option<double?> _ash = NumberOption.Real("--ash", "Ash, % by mass", 0, 60);
    private readonly Option<bool> _dryBasis = new("--dry-basis") { Description = "The elements and the ash are given for dry matter" };
    private readonly Option<string[]> _blend = Inputs.Several("--blend", "Fuels or net heating values, with their shares in % by mass", FuelBlend.PartForm);

    /// <summary>Enough for the heating values.</summary>
    internal Option[] Brief => [_preset, _moisture, _lhv, _hhv, _hydrogen];

    internal Option[] Full => [.. Brief, _carbon, _oxygen, _nitrogen, _sulphur, _ash, _dryBasis, _blend];

    /// <summary>For a command with the <see cref="Brief"/> options.</summary>
    internal FuelSample ReadBrief(ParseResult given, Report report)
    {
        report.Heading("Fuel");
        FuelAnalysis fuel = FuelBlend.Preset(given.GetRequiredValue(_preset), given.GetValue(_moisture) ?? UsualMoisturePct);
        fuel.HydrogenPpm = given.GetValue(_hydrogen) is double hydrogenPct ? Inputs.Ppm(hydrogenPct) : fuel.HydrogenPpm;
        FlueGas gas = new();
        gas.Derive(fuel, FlueGas.UsualAirVapourPpm);
        return new(fuel, gas, ReadHeatingValues(given, fuel, report));
    }

    /// <summary>For a command with the <see cref="Full"/> options.</summary>
    internal FuelSample ReadFull(ParseResult given, Report report, int airVapourPpm = FlueGas.UsualAirVapourPpm)
    {
        report.Heading("Fuel");
        FuelAnalysis fuel = ReadAnalysis(given, report);
        CheckSum(fuel, report);
        FlueGas gas = new();
        gas.Derive(fuel, airVapourPpm);
        if (gas.OxygenMl < 100_000)
        {
            throw new BadInputException($"Impossible analysis: a fuel of {Parts(fuel)} % would need next to no air; check --carbon and --oxygen.");
        }

        report.Line("Analysis", "% as received", Parts(fuel));
        FuelSample sample = new(fuel, gas, ReadHeatingValues(given, fuel, report));
        double likelyMj = (MjPerM3OfOxygen * gas.OxygenMl / 1e6) - (2.454 * (Inputs.Pct(fuel.MoisturePpm) - UsualMoisturePct) / 100);
        if (Math.Abs(sample.LhvMj - likelyMj) > 3)
        {
            report.Warn($"A net heating value of {sample.LhvMj} MJ/kg does not fit this analysis, which suggests about {likelyMj:F0}; check --lhv.");
        }

        return sample;
    }

    private static int SumPpm(FuelAnalysis fuel) =>
        fuel.CarbonPpm + fuel.HydrogenPpm + fuel.OxygenPpm + fuel.NitrogenPpm + fuel.SulphurPpm + fuel.AshPpm + fuel.MoisturePpm;

    private static string Parts(FuelAnalysis fuel) =>
        $"carbon {Inputs.Pct(fuel.CarbonPpm):0.##}, hydrogen {Inputs.Pct(fuel.HydrogenPpm):0.##}, oxygen {Inputs.Pct(fuel.OxygenPpm):0.##}, "
        + $"nitrogen {Inputs.Pct(fuel.NitrogenPpm):0.##}, sulphur {Inputs.Pct(fuel.SulphurPpm):0.##}, ash {Inputs.Pct(fuel.AshPpm):0.##}, "
        + $"moisture {Inputs.Pct(fuel.MoisturePpm):0.##}";

    private static void CheckSum(FuelAnalysis fuel, Report report)
    {
        double sumPct = Inputs.Pct(SumPpm(fuel));
        bool dryMatter = Math.Abs(sumPct - Inputs.Pct(fuel.MoisturePpm) - 100) <= SumWarningPoints;
        string hint = dryMatter ? " Without the moisture it does, so it may be of dry matter: see --dry-basis." : " Check --carbon, --oxygen, --moisture and the rest.";
        if (Math.Abs(sumPct - 100) > SumRefusalPoints)
        {
            throw new BadInputException($"Impossible analysis: {Parts(fuel)} adds up to {sumPct:0.##} %, not 100.{hint}");
        }

        if (Math.Abs(sumPct - 100) > SumWarningPoints)
        {
            report.Warn($"The analysis adds up to {sumPct:0.##} %, not 100.{hint}");
        }
    }

    private FuelAnalysis ReadAnalysis(ParseResult given, Report report)
    {
        string preset = given.GetRequiredValue(_preset);
        double moisturePct = given.GetValue(_moisture) ?? UsualMoisturePct;
        FuelAnalysis fuel = given.Has(_blend) ? FuelBlend.Mix(given.GetRequiredValue(_blend), preset, moisturePct, report) : FuelBlend.Preset(preset, moisturePct);
        double share = given.GetValue(_dryBasis) ? 1 - (Inputs.Pct(fuel.MoisturePpm) / 100) : 1;
        int Part(Option<double?> option, int usualPpm) => given.GetValue(option) is double pct ? Inputs.Ppm(pct * share) : usualPpm;
        fuel.CarbonPpm = Part(_carbon, fuel.CarbonPpm);
        fuel.HydrogenPpm = Part(_hydrogen, fuel.HydrogenPpm);
        fuel.OxygenPpm = Part(_oxygen, fuel.OxygenPpm);
        fuel.NitrogenPpm = Part(_nitrogen, fuel.NitrogenPpm);
        fuel.SulphurPpm = Part(_sulphur, fuel.SulphurPpm);
        fuel.AshPpm = Part(_ash, fuel.AshPpm);

        // As in a laboratory, what was not measured is the rest: the oxygen, or else the moisture.
        int restPpm = Inputs.Ppm(100) - SumPpm(fuel);
        if (!given.Has(_oxygen))
        {
            fuel.OxygenPpm = Math.Max(0, fuel.OxygenPpm + restPpm);
        }
        else if (given.Has(_carbon) && !given.Has(_moisture) && !given.Has(_blend) && !given.GetValue(_dryBasis))
        {
            fuel.MoisturePpm = Math.Clamp(fuel.MoisturePpm + restPpm, 0, Inputs.Ppm(MoisturePctMax));
            fuel.LhvKjPerKg = FuelBlend.Preset(preset, Inputs.Pct(fuel.MoisturePpm)).LhvKjPerKg;
            report.Warn($"--moisture was not given, and is taken as the rest of the analysis: {Inputs.Pct(fuel.MoisturePpm):0.##} %.");
        }

        return fuel;
    }

    // Sets the analysis's net value and returns the gross one.
    private int ReadHeatingValues(ParseResult given, FuelAnalysis fuel, Report report)
    {
        double hydrogenPct = Inputs.Pct(fuel.HydrogenPpm);
        double moisturePct = Inputs.Pct(fuel.MoisturePpm);
        double? hhvMj = given.GetValue(_hhv);
        (double lhvMj, string source) = (given.GetValue(_lhv), hhvMj) switch
        {
            (double net, _) => (net, "given"),
            (null, double gross) => (gross - (2.454 * (moisturePct + (8.94 * hydrogenPct)) / 100), $"{gross} - 2.454 x ({moisturePct:0.##} + 8.94 x {hydrogenPct:0.##}) / 100"),
            _ => (fuel.LhvKjPerKg / 1e3, given.Has(_blend) ? "mean by mass" : $"usual for {given.GetValue(_preset)} at {moisturePct:0.##} % moisture"),
        };
        if (hhvMj < lhvMj || lhvMj < LhvMjMin)
        {
            throw new BadInputException($"--hhv {hhvMj} is too low: the net heating value, {lhvMj:0.###} MJ/kg, must be from {LhvMjMin} up to it.");
        }

        fuel.LhvKjPerKg = Inputs.Milli(lhvMj);
        int hhvKj = hhvMj == null ? SeasonFormulas.HhvKjPerKg(fuel.LhvKjPerKg, fuel.HydrogenPpm, fuel.MoisturePpm) : Inputs.Milli(hhvMj.Value);
        report.Figure("lhv_mj_kg", "Net heating value", fuel.LhvKjPerKg / 1e3, 3, "MJ/kg", source);
        report.Figure(
            "hhv_mj_kg", "Gross heating value", hhvKj / 1e3, 3, "MJ/kg", hhvMj == null ? $"net + 2.453 x (9 x {hydrogenPct:0.##} + {moisturePct:0.##}) / 100" : "given");
        return hhvKj;
    }
}
