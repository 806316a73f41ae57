using System.CommandLine;

namespace BoilerController.Cli.Calc;

/// <summary>An option that takes several numbers: after spaces, by repeating it, or as a list with commas or semicolons.</summary>
internal sealed class NumberList(string name, string description, string helpName, double min, double max)
{
    internal Option<string[]> Option { get; } = Inputs.Several(name, description, helpName);

    /// <summary>Null if it was not given. A comma is a decimal comma wherever that reading gives enough numbers.</summary>
    internal double[]? Read(ParseResult given, int least, int most, string wanted)
    {
        if (!given.Has(Option))
        {
            return null;
        }

        string[] typed = given.GetRequiredValue(Option);
        string[] words = [.. typed.SelectMany(text => text.Split([';', ' '], StringSplitOptions.RemoveEmptyEntries))];
        bool commasSeparate = words.Length < least;
        string[] numbers = [.. words.SelectMany(word => commasSeparate || !CanBeOneNumber(word) ? word.Split(',', StringSplitOptions.RemoveEmptyEntries) : [word])];
        double[] values = [.. numbers.Select(number => Inputs.Number(name, number, min, max))];
        return values.Length >= least && values.Length <= most
            ? values
            : throw new BadInputException($"{name} takes {wanted}, not '{string.Join(' ', typed)}'.");
    }

    private static bool CanBeOneNumber(string word) => word.Count(c => c is ',' or '.') <= 1 && !word.EndsWith(',');
}
