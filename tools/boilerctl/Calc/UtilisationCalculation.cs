using System.CommandLine;

namespace BoilerController.Cli.Calc;

internal sealed class UtilisationCalculation() : Calculation(
    "utilisation",
    "The share of a year's fuel that becomes useful heat: by DIN 4702-8 from --part-load, or else by VDI 2067.",
    "--efficiency 92 --hours 5000 --full-load-hours 1500 --standby-loss 1")
{
    private const double HoursMax = 1_000_000;

    private readonly NumberList _partLoad = new("--part-load", "Five efficiencies, %, at 13, 30, 39, 48 and 63 % load", "N N N N N", 1, 120);
    private readonly Option<double?> _efficiency = NumberOption.Real("--efficiency", "Efficiency at rated output, %", 1, 120);
    private readonly Option<double?> _hours = NumberOption.Real("--hours", "Hours in service, burning or kept warm", 0.1, HoursMax);
    private readonly Option<double?> _fullLoadHours = NumberOption.Real("--full-load-hours", "Hours at rated output that would give the same heat", 0.1, HoursMax);
    private readonly Option<double?> _standbyLoss = NumberOption.Real("--standby-loss", "Loss while kept warm, % of the input at rated output", 0, 100);

    protected override IEnumerable<Option> Options => [_partLoad.Option, .. Vdi];

    private Option[] Vdi => [_efficiency, _hours, _fullLoadHours, _standbyLoss];

    protected override void Work(ParseResult given, Report report)
    {
        if (_partLoad.Read(given, SeasonFormulas.DinLoads, SeasonFormulas.DinLoads, "five efficiencies") is double[] efficiencies)
        {
            Array.ForEach(Vdi, option => given.RefuseBoth(_partLoad.Option, option));
            ByDin(efficiencies, report);
        }
        else if (Vdi.Any(given.Has))
        {
            ByVdi(given, report);
        }
        else
        {
            throw new BadInputException("Give --part-load, or --efficiency, --hours, --full-load-hours and --standby-loss.");
        }
    }

    private static void ByDin(double[] efficiencies, Report report)
    {
        report.Key("method", "din4702-8");
        report.Heading("DIN 4702-8");
        foreach ((int index, double pct) in efficiencies.Index())
        {
            report.Line($"At {SeasonFormulas.DinLoadPct(index)} % load", $"{pct:F2} %", "given");
        }

        double utilisationPct = SeasonFormulas.Din4702MilliPct([.. efficiencies.Select(Inputs.Milli)]) / 1e3;
        report.Figure("utilisation_pct", "Utilisation", utilisationPct, 2, "%", $"5 / ({string.Join(" + ", efficiencies.Select(pct => $"1 / {pct}"))})");
    }

    private void ByVdi(ParseResult given, Report report)
    {
        (double efficiencyPct, double hours) = (given.Required(_efficiency), given.Required(_hours));
        (double fullLoadHours, double standbyPct) = (given.Required(_fullLoadHours), given.Required(_standbyLoss));
        if (fullLoadHours > hours)
        {
            throw new BadInputException($"--full-load-hours {fullLoadHours} is more than --hours {hours}.");
        }

        report.Key("method", "vdi2067");
        report.Heading("VDI 2067");
        report.Figure("mean_load_pct", "Mean load", 100 * fullLoadHours / hours, 1, "%", $"{fullLoadHours} / {hours}");
        int utilisation = SeasonFormulas.Vdi2067MilliPct(Inputs.Milli(efficiencyPct), Inputs.Milli(hours), Inputs.Milli(fullLoadHours), Inputs.Milli(standbyPct));
        report.Figure("utilisation_pct", "Utilisation", utilisation / 1e3, 2, "%", $"{efficiencyPct} / (({hours} / {fullLoadHours} - 1) x {standbyPct} % + 1)");
    }
}
