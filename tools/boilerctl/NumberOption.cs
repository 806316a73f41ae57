using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace BoilerController.Cli;

/// <summary>Numeric options that take a decimal point or comma, and refuse a value by naming it and its range.</summary>
internal static class NumberOption
{
    internal static Option<double?> Real(string name, string description, double min, double max) =>
        new(name) { Description = description, HelpName = "N", Arity = ArgumentArity.ExactlyOne, CustomParser = result => Parse(result, name, result.Tokens[0].Value, min, max) };

    internal static Option<long?> Whole(string name, string description, long min, long max) => new(name)
    {
        Description = description,
        HelpName = "N",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long value) && value >= min && value <= max)
            {
                return value;
            }

            result.AddError($"{name} must be a whole number from {min} to {max}, not '{text}'.");
            return null;
        },
    };

    internal static double? Parse(SymbolResult result, string name, string text, double min, double max)
    {
        if (double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= min && value <= max)
        {
            return value;
        }

        result.AddError($"{name} must be a number from {min} to {max}, not '{text}'.");
        return null;
    }
}
