namespace BoilerController.Cli.Replay;

/// <summary>A live value of the core, averaged over the time with a fire.</summary>
internal sealed class Figure(int id, string key, string title, string unit, double scale, int decimals)
{
    private Mean _mean;

    internal int Id => id;

    internal string Key => key;

    internal string Title => title;

    internal double? Value => _mean.Value;

    /// <summary>The time over which the value rested on an assumption.</summary>
    internal double EstimatedS { get; private set; }

    /// <summary>A few rows without a reading do not make an estimate of the whole.</summary>
    internal bool IsEstimate => EstimatedS > 0.05 * _mean.Weight;

    internal string Text => $"{Value?.ToString("F" + decimals, null)} {unit}".TrimEnd();

    internal static Figure[] NewSet() =>
    [
        new(BoilerValue.O2DryCentiPct, "o2_dry_pct", "O2, dry", "%", 100, 2),
        new(CombustionValue.LambdaCenti, "lambda", "Excess air ratio", "", 100, 2),
        new(BoilerValue.FlueDeciC, "flue_c", "Flue gas", "degC", 10, 1),
        new(BoilerValue.AirDeciC, "air_c", "Combustion air", "degC", 10, 1),
        new(BoilerValue.WaterDeciC, "water_c", "Boiler water", "degC", 10, 1),
        new(CombustionValue.DewPointDeciC, "dew_point_c", "Dew point", "degC", 10, 1),
        new(CombustionValue.CoPpm, "co_ppm", "CO", "ppm", 1, 0),
        new(CombustionValue.CoMgAt10, "co_mg", "CO at 10 % O2", "mg/m3", 1, 0),
        new(CombustionValue.HeatDeciKw, "heat_kw", "Heat output", "kW", 10, 1),
        new(CombustionValue.StackLossCentiPct, "stack_loss_pct", "Stack loss", "%", 100, 2),
        new(CombustionValue.CoLossCentiPct, "co_loss_pct", "CO loss", "%", 100, 2),
        new(CombustionValue.UnburntLossCentiPct, "unburnt_loss_pct", "Unburnt in the ash", "%", 100, 2),
        new(CombustionValue.SurfaceLossCentiPct, "surface_loss_pct", "Casing loss", "%", 100, 2),
        new(CombustionValue.EfficiencyCentiPct, "efficiency_pct", "Efficiency", "%", 100, 2),
    ];

    internal void Add(double scaled, Quality quality, double seconds)
    {
        if (quality != Quality.Absent)
        {
            _mean.Add(scaled / scale, seconds);
            EstimatedS += quality == Quality.Estimate ? seconds : 0;
        }
    }
}
