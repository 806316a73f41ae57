using System.CommandLine;
using System.Globalization;

namespace BoilerController.Cli.Calc;

/// <summary>Reading what was typed, and handing it to the core's fixed-point formulas.</summary>
internal static class Inputs
{
    internal static double Required(this ParseResult given, Option<double?> option) => given.GetValue(option) ?? throw Missing(option);

    internal static BadInputException Missing(Option option) => new($"{option.Name} is missing: {option.Description}.");

    internal static bool Has(this ParseResult given, Option option) => given.GetResult(option) is { Implicit: false };

    internal static void RefuseBoth(this ParseResult given, Option first, Option second)
    {
        if (given.Has(first) && given.Has(second))
        {
            throw new BadInputException($"Give {first.Name} or {second.Name}, not both.");
        }
    }

    /// <summary>One of some words, in any case. The first is the default.</summary>
    internal static Option<string> Choice(string name, string description, params string[] words) => new(name)
    {
        Description = description,
        HelpName = string.Join('|', words),
        DefaultValueFactory = _ => words[0],
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            string? word = Array.Find(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
            if (word == null)
            {
                result.AddError($"{name} must be one of {string.Join(", ", words)}, not '{text}'.");
            }

            return word;
        },
    };

    /// <summary>Values after one mention of the option, or after several.</summary>
    internal static Option<string[]> Several(string name, string description, string helpName) =>
        new(name) { Description = description, HelpName = helpName, Arity = ArgumentArity.OneOrMore, AllowMultipleArgumentsPerToken = true };

    internal static double Number(string name, string text, double min, double max) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= min && value <= max
            ? value
            : throw new BadInputException($"{name} must be a number from {min} to {max}, not '{text}'.");

    internal static int Centi(double value) => Scaled(value, 100);

    internal static int Milli(double value) => Scaled(value, 1000);

    internal static int Ppm(double pct) => Scaled(pct, FuelAnalysis.PpmPerPct);

    internal static double Pct(int ppm) => (double)ppm / FuelAnalysis.PpmPerPct;

    internal static int Scaled(double value, double scale) => checked((int)Math.Round(value * scale, MidpointRounding.AwayFromZero));
}
