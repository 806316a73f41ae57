namespace BoilerController.Cli.Calc;

/// <summary>Fuels mixed by mass: every part of the analysis, and the heating value, is the weighted mean.</summary>
internal static class FuelBlend
{
    internal const string PartForm = "FUEL:SHARE[:MOISTURE]";

    internal static FuelAnalysis Preset(string name, double moisturePct)
    {
        FuelAnalysis fuel = new();
        fuel.LoadPreset(Array.IndexOf(FuelAnalysis.PresetNames(), name), Inputs.Ppm(moisturePct));
        return fuel;
    }

    internal static FuelAnalysis Mix(string[] typed, string usualPreset, double usualMoisturePct, Report report)
    {
        (FuelAnalysis Fuel, double SharePct)[] parts = [.. typed.Select(text => Part(text, usualPreset, usualMoisturePct, report))];
        double totalPct = parts.Sum(part => part.SharePct);
        if (Math.Abs(totalPct - 100) > 0.5)
        {
            throw new BadInputException($"The shares of --blend add up to {totalPct:0.##} %, not 100.");
        }

        int Mean(Func<FuelAnalysis, int> figure) => Inputs.Scaled(parts.Sum(part => figure(part.Fuel) * part.SharePct), 1 / totalPct);
        return new()
        {
            CarbonPpm = Mean(fuel => fuel.CarbonPpm),
            HydrogenPpm = Mean(fuel => fuel.HydrogenPpm),
            OxygenPpm = Mean(fuel => fuel.OxygenPpm),
            NitrogenPpm = Mean(fuel => fuel.NitrogenPpm),
            SulphurPpm = Mean(fuel => fuel.SulphurPpm),
            AshPpm = Mean(fuel => fuel.AshPpm),
            MoisturePpm = Mean(fuel => fuel.MoisturePpm),
            LhvKjPerKg = Mean(fuel => fuel.LhvKjPerKg),
        };
    }

    private static (FuelAnalysis Fuel, double SharePct) Part(string text, string usualPreset, double usualMoisturePct, Report report)
    {
        string[] fields = text.ToLowerInvariant().Split(':');
        bool named = FuelAnalysis.PresetNames().Contains(fields[0]);
        if (fields.Length is < 2 or > 3 || !(named || char.IsAsciiDigit(fields[0].FirstOrDefault())))
        {
            throw new BadInputException(
                $"--blend takes {PartForm}, where FUEL is {string.Join(", ", FuelAnalysis.PresetNames())} or a net heating value, not '{text}'.");
        }

        double moisturePct = fields.Length == 3 ? Inputs.Number("A moisture in --blend", fields[2], 0, FuelOptions.MoisturePctMax) : usualMoisturePct;
        FuelAnalysis fuel = Preset(named ? fields[0] : usualPreset, moisturePct);
        if (!named)
        {
            fuel.LhvKjPerKg = Inputs.Milli(Inputs.Number("A heating value in --blend", fields[0], FuelOptions.LhvMjMin, FuelOptions.LhvMjMax));
        }

        double sharePct = Inputs.Number("A share in --blend", fields[1], 0, 100);
        report.Line("Part of the blend", $"{sharePct} %", $"{(named ? fields[0] : usualPreset)}, {moisturePct} % moisture, {fuel.LhvKjPerKg / 1e3} MJ/kg");
        return (fuel, sharePct);
    }
}
