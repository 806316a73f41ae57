using System.CommandLine;

namespace BoilerController.Cli.Calc;

internal sealed class LossesCalculation() : Calculation(
    "losses",
    "Efficiency from a flue-gas measurement, loss by loss. A loss that nothing is given for is not counted.",
    "--flue 145 --air 15 --o2 4.8 --co-ppm 100 --unburnt 0.2 --radiation 1")
{
    private const string Siebert = "siebert";
    private const string En13240 = "en13240";
    private const string Csn070305 = "csn070305";
    private const string ResidueForm = "COMBUSTIBLE:SHARE[:DEGC]";
    private const double O2PctMax = LossFormulas.O2MilliPctMax / 1e3;
    private const double CombustiblePctMax = 95;

    private readonly Option<double?> _flue = NumberOption.Real("--flue", "Flue gas temperature, degC", 0, LossFormulas.CentiCMax / 100);
    private readonly Option<double?> _air = NumberOption.Real("--air", "Combustion air temperature, degC", LossFormulas.CentiCMin / 100, 400);
    private readonly Option<double?> _o2 = NumberOption.Real("--o2", "O2 in the flue gas, %", 0, O2PctMax);
    private readonly Option<string> _basis = Inputs.Choice("--o2-basis", "An analyser reads dry gas, a lambda probe wet", "dry", "wet");
    private readonly Option<double?> _co2 = NumberOption.Real("--co2", "Measured CO2 in dry gas, % [default: from O2]", 0.1, 25);
    private readonly Option<double?> _coPpm = NumberOption.Real("--co-ppm", "CO in dry gas, ppm", 0, LossFormulas.CoPpmMax);
    private readonly Option<double?> _coMg = NumberOption.Real("--co-mg", "CO in dry gas at the measured O2, mg/m3", 0, LossFormulas.CoPpmMax);
    private readonly Option<string> _method = Inputs.Choice("--method", "The formulas to use", Siebert, En13240, Csn070305);
    private readonly Option<double?> _unburnt = NumberOption.Real("--unburnt", "Loss as unburnt fuel in the ash, %", 0, 50);
    private readonly Option<double?> _ashCarbon = NumberOption.Real("--ash-carbon", "Carbon in the ash, % by mass; gives the unburnt loss", 0, CombustiblePctMax);
    private readonly Option<string[]> _residues = Inputs.Several("--residue", "For csn070305: each residue's combustible content and share of the ash, %", ResidueForm);
    private readonly Option<double?> _radiation = NumberOption.Real("--radiation", "Loss through the casing at full output, %", 0, 50);
    private readonly Option<double?> _load = NumberOption.Real("--load", "Output, % of full; scales --radiation [default: 100]", 10, 150);
    private readonly Option<double?> _fuelRate = NumberOption.Real("--fuel-rate", "Fuel burnt, kg/h; gives the heat output", 0.01, 100_000);
    private readonly FuelOptions _fuel = new();

    protected override IEnumerable<Option> Options =>
        [_flue, _air, _o2, _basis, _co2, _coPpm, _coMg, _method, _unburnt, _ashCarbon, _residues, _radiation, _load, _fuelRate, .. _fuel.Full];

    protected override void Work(ParseResult given, Report report)
    {
        string method = given.GetRequiredValue(_method);
        report.Key("method", method);
        Measurement measured = Measure(given, report);
        FuelAnalysis fuel = measured.Fuel.Analysis;
        Residue[] residues = ReadResidues(given, method, measured.FlueC);
        Loss unburnt = Unburnt(given, report, method, fuel, residues);
        (Loss stack, Loss co) = method switch
        {
            Siebert => LossMethods.Siebert(measured),
            En13240 => LossMethods.En13240(measured, unburnt.Pct),
            _ => LossMethods.Csn070305(measured, unburnt.Pct),
        };

        report.Heading("Losses by " + method switch { Siebert => "Siebert", En13240 => "EN 13240", _ => "CSN 07 0305" });
        double Add(string key, string label, Loss loss) => report.Figure(key, label, loss.Pct, 2, "%", loss.Working);
        double totalPct = Add("stack_loss_pct", "Stack", stack)
            + Add("co_loss_pct", "CO", given.Has(_coPpm) || given.Has(_coMg) ? co : NotCounted("--co-ppm or --co-mg"))
            + Add("unburnt_loss_pct", "Unburnt in the ash", unburnt)
            + (method == Csn070305 ? Add("residue_heat_loss_pct", "Heat in the ash", LossMethods.Csn070305ResidueHeat(fuel, residues)) : 0)
            + Add("surface_loss_pct", "Surface", Surface(given));
        if (totalPct >= 100)
        {
            throw new BadInputException($"With --o2 {given.GetValue(_o2)} and --flue {measured.FlueC} the losses take all of the fuel's heat: this is no steady fire.");
        }

        report.Heading("Result");
        double efficiencyPct = report.Figure("efficiency_pct", "Efficiency", 100 - totalPct, 2, "%", $"100 - {totalPct:F2}, of the net heating value");
        if (given.GetValue(_fuelRate) is double kgPerH)
        {
            double outputKw = efficiencyPct / 100 * kgPerH * measured.Fuel.LhvMj / 3.6;
            report.Figure("output_kw", "Heat output", outputKw, 2, "kW", $"{efficiencyPct:F2} % x {kgPerH} x {measured.Fuel.LhvMj} / 3.6");
        }

        if (method == En13240)
        {
            int? grade = efficiencyPct switch { >= 70 => 1, >= 60 => 2, >= 50 => 3, _ => null };
            report.Key("efficiency_class", grade);
            report.Line("EN 13240 class", $"{grade as object ?? "none"}", "classes 1, 2 and 3 start at 70, 60 and 50 %");
        }
    }

    private static Loss NotCounted(string options) => new(0, "not counted without " + options);

    private static Residue ParseResidue(string text, double usualC) => text.Split(':') is { Length: 2 or 3 } fields
        ? new(
            Inputs.Number("A combustible content in --residue", fields[0], 0, CombustiblePctMax),
            Inputs.Number("A share in --residue", fields[1], 0, 100),
            fields.Length == 3 ? Inputs.Number("A temperature in --residue", fields[2], 0, 1500) : usualC)
        : throw new BadInputException($"--residue takes {ResidueForm}, not '{text}'.");

    private Measurement Measure(ParseResult given, Report report)
    {
        (double flueC, double airC, double o2Pct) = (given.Required(_flue), given.Required(_air), given.Required(_o2));
        given.RefuseBoth(_coPpm, _coMg);
        if (flueC < airC)
        {
            throw new BadInputException($"--flue {flueC} is colder than --air {airC}.");
        }

        FuelSample fuel = _fuel.ReadFull(given, report);
        bool wet = given.GetValue(_basis) == "wet";
        double dryPct = (wet ? fuel.Gas.DryO2MilliPct(Inputs.Milli(o2Pct)) : Inputs.Milli(o2Pct)) / 1e3;
        if (dryPct > O2PctMax)
        {
            throw new BadInputException($"--o2 {o2Pct} in wet gas is fresh air: over {O2PctMax} % in dry gas.");
        }

        report.Heading("Flue gas");
        report.Figure("o2_dry_pct", "O2 in dry gas", dryPct, 2, "%", wet ? $"{o2Pct} in wet gas, without the vapour" : "given");
        double co2Pct = fuel.DescribeGas(report, dryPct, given.GetValue(_co2));
        double coPpm = given.GetValue(_coPpm) ?? (given.GetValue(_coMg) ?? 0) * 100 / LossFormulas.CoCentiMgPerPpm;
        if (given.GetValue(_coMg) is double coMg)
        {
            report.Line("CO in dry gas", $"{coPpm:F1} ppm", $"{coMg} / 1.25");
        }

        if (flueC * 10 < fuel.Gas.DewPointDeciC(Inputs.Milli(dryPct)))
        {
            report.Warn($"--flue {flueC} is under the dew point. These methods leave out the heat of condensation; see calc direct.");
        }

        return new(fuel, flueC, airC, dryPct, co2Pct, coPpm / 1e4);
    }

    // Without --residue, all of the ash leaves one way, as hot as the flue gas.
    private Residue[] ReadResidues(ParseResult given, string method, double flueC)
    {
        if (!given.Has(_residues))
        {
            return [new(given.GetValue(_ashCarbon) ?? 0, 100, flueC)];
        }

        given.RefuseBoth(_residues, _ashCarbon);
        if (method != Csn070305)
        {
            throw new BadInputException($"--residue belongs to --method {Csn070305}; for {method} give --ash-carbon.");
        }

        Residue[] residues = [.. given.GetRequiredValue(_residues).Select(text => ParseResidue(text, flueC))];
        double totalPct = residues.Sum(residue => residue.SharePct);
        return Math.Abs(totalPct - 100) <= 0.5 ? residues : throw new BadInputException($"The shares of --residue add up to {totalPct:0.##} %, not 100.");
    }

    private Loss Unburnt(ParseResult given, Report report, string method, FuelAnalysis fuel, Residue[] residues)
    {
        bool analysed = given.Has(_ashCarbon) || given.Has(_residues);
        if (analysed && given.Has(_unburnt))
        {
            report.Warn("--unburnt is used, and the carbon in the ash is not.");
        }

        Loss loss = given.GetValue(_unburnt) is double pct ? new(pct, "given")
            : !analysed ? NotCounted("--unburnt or --ash-carbon")
            : method == Csn070305 ? LossMethods.Csn070305Unburnt(fuel, residues)
            : LossMethods.En13240Unburnt(fuel, residues[0].CombustiblePct);
        return loss.Pct < 100 && LossFormulas.LostCarbonPpm(Inputs.Milli(loss.Pct), fuel.LhvKjPerKg) < fuel.CarbonPpm
            ? loss
            : throw new BadInputException($"An unburnt loss of {loss.Pct:0.#} % is more than the fuel holds; check --unburnt, --ash and --ash-carbon.");
    }

    private Loss Surface(ParseResult given)
    {
        double loadPct = given.GetValue(_load) ?? 100;
        return given.GetValue(_radiation) is double pct
            ? new(LossFormulas.SurfaceLoss(Inputs.Milli(pct), Inputs.Milli(100), Inputs.Milli(loadPct)) / 1e3, given.Has(_load) ? $"{pct} x 100 / {loadPct}" : "given")
            : NotCounted("--radiation");
    }
}
