namespace BoilerController;

/// <summary>The fuel that the settings describe, and what follows from it.</summary>
internal sealed class Fuel
{
    internal readonly FuelAnalysis Analysis = new();
    internal readonly FlueGas Gas = new();

    internal int LhvKjPerKg;
    internal int HhvKjPerKg;

    /// <summary>Dry air, in normal litres.</summary>
    internal int StoichAirLitresPerKg;

    internal int UnburntLossCentiPct;

    // By the look of the ash: the middles of Lyčka's ranges.
    private readonly int[] _unburntCentiPct = [25, 150, 600];
    private readonly Settings _settings;
    private int _revision;

    internal Fuel(Settings settings)
    {
        _settings = settings;
        Refresh();
    }

    /// <summary>Follows the settings, and says whether one had changed. It never allocates.</summary>
    internal bool Refresh()
    {
        if (_revision == _settings.Revision)
        {
            return false;
        }

        _revision = _settings.Revision;
        int[] values = _settings.Values;
        FuelAnalysis analysis = Analysis;
        analysis.LoadPreset(values[FuelSetting.Preset], values[FuelSetting.MoistureDeciPct] * (FuelAnalysis.PpmPerPct / 10));
        if (values[FuelSetting.LhvCentiMjPerKg] != 0)
        {
            analysis.LhvKjPerKg = values[FuelSetting.LhvCentiMjPerKg] * 10;
        }

        LhvKjPerKg = analysis.LhvKjPerKg;
        HhvKjPerKg = SeasonFormulas.HhvKjPerKg(LhvKjPerKg, analysis.HydrogenPpm, analysis.MoisturePpm);
        UnburntLossCentiPct = _unburntCentiPct[values[FuelSetting.AshLook]];
        analysis.LostCarbonPpm = LossFormulas.LostCarbonPpm(UnburntLossCentiPct * 10, LhvKjPerKg);
        Gas.Derive(analysis, FlueGas.UsualAirVapourPpm);
        StoichAirLitresPerKg = Fixed.Div(Gas.DryAirMl, 1000);
        return true;
    }

    /// <summary>O2 in dry gas from the probe's O2 in wet gas. Any input gives 0 to 21 %.</summary>
    internal int DryO2CentiPct(int wetCentiPct) =>
        Fixed.Div(Gas.DryO2MilliPct(wetCentiPct < 0 ? 0 : wetCentiPct > 2100 ? 21_000 : wetCentiPct * 10), 10);
}
