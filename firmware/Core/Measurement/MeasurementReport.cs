namespace BoilerController;

/// <summary>The result of a service measurement.</summary>
internal sealed class MeasurementReport(Settings settings, Status means)
{
    /// <summary>The means over the 15 minutes of the values in <see cref="Ids"/>, each with its quality.</summary>
    internal readonly Status Means = means;

    /// <summary>Has the quality of <see cref="CombustionValue.CoMgAt10"/>: an estimate without a CO cell.</summary>
    internal int CoMgAt13 => LossFormulas.AtReferenceO2(Means.Values[CombustionValue.CoMgAt10], 10_000, 13_000);

    /// <summary>The best EN 303-5 class whose CO limit is kept: 5, 4 or 3, or 0 for none. Of the same quality.</summary>
    internal int CoClass => Means.Values[CombustionValue.CoMgAt10] switch
    {
        <= 500 => 5,
        <= 1000 => 4,
        <= 2500 => 3,
        <= 3000 when settings.Values[BurnerSetting.OutputDeciKw] <= 500 => 3,
        _ => 0,
    };

    /// <summary>What is averaged, in the order of a report.</summary>
    internal static int[] Ids() =>
    [
        BoilerValue.OutputDeciPct, BoilerValue.FanDeciPct, BoilerValue.WaterDeciC, BoilerValue.FlueDeciC, BoilerValue.AirDeciC, BoilerValue.O2DryCentiPct,
        CombustionValue.Co2CentiPct, CombustionValue.CoMgAt10, CombustionValue.StackLossCentiPct, CombustionValue.CoLossCentiPct,
        CombustionValue.UnburntLossCentiPct, CombustionValue.SurfaceLossCentiPct, CombustionValue.EfficiencyCentiPct, CombustionValue.HeatDeciKw,
    ];
}
