namespace BoilerController;

/// <summary>Ecodesign's seasonal efficiency and CO, from steady burning near full output and near the least.</summary>
internal sealed class EcodesignPoints(Settings settings, Status status, Fuel fuel, int[] words)
{
    private const int Efficiency = 0;
    private const int Co = 1;
    private const int Heat = 2;
    private const int Electricity = 3;
    private const int Full = 0;
    private const int Least = 4;

    private const int WindowsKept = 240;
    private const int WindowsMin = 7;
    private const int NearPct = 10;

    private readonly int[] _settings = settings.Values;
    private readonly Trend[] _points = Trend.Row(words, AccountWord.EcodesignPoints, 2 * Least, WindowsKept);

    internal void Learn(Status means)
    {
        int[] values = means.Values;
        int outputDeciPct = values[BoilerValue.OutputDeciPct];
        bool full = outputDeciPct >= 10 * (_settings[BurnerSetting.OutputMaxPct] - NearPct);
        bool least = outputDeciPct <= 10 * (_settings[BurnerSetting.OutputMinPct] + NearPct);
        if (full == least || !means.Has(BoilerValue.OutputDeciPct) || !means.Has(CombustionValue.EfficiencyCentiPct))
        {
            return;
        }

        // The regulation leaves the pump out.
        int fuelGPerH = _settings[BurnerSetting.FuelFullGPerH] * outputDeciPct / 1000;
        int fanDeciPct = means.Has(BoilerValue.FanDeciPct) ? values[BoilerValue.FanDeciPct] : outputDeciPct;
        int watts = _settings[AccountSetting.StandbyW] + Fixed.MulDiv(_settings[AccountSetting.FanW], fanDeciPct, 1000)
            + Fixed.MulDiv(_settings[AccountSetting.AugerW], fuelGPerH, 60 * _settings[BurnerSetting.AugerGPerMin]);
        int efficiencyCentiPct = values[CombustionValue.EfficiencyCentiPct];
        int point = full ? Full : Least;
        _points[point + Efficiency].Add(efficiencyCentiPct);
        _points[point + Co].Add(values[CombustionValue.CoMgAt10]);
        _points[point + Heat].Add(Fixed.Div((long)fuelGPerH * fuel.LhvKjPerKg * efficiencyCentiPct, 360_000_000));
        _points[point + Electricity].Add(watts);
    }

    internal void Publish()
    {
        if (_points[Full].Samples < WindowsMin || _points[Least].Samples < WindowsMin)
        {
            return;
        }

        int grossMilliPct = SeasonFormulas.NetToGross(Weighted(Efficiency), fuel.LhvKjPerKg, fuel.HhvKjPerKg);
        int f2MilliPct = SeasonFormulas.F2MilliPct(Weighted(Electricity), 10 * _settings[AccountSetting.StandbyW], 10 * Weighted(Heat));
        status.Set(AccountValue.EcodesignCentiPct, Fixed.Div(SeasonFormulas.SeasonalMilliPct(grossMilliPct, f2MilliPct), 10), Quality.Estimate);
        status.Set(AccountValue.EcodesignCoMg, Fixed.Div(Weighted(Co), 10), Quality.Estimate);
    }

    // In tenths of the stored unit.
    private int Weighted(int figure) => SeasonFormulas.EcodesignWeighted(10 * _points[Full + figure].Mean, 10 * _points[Least + figure].Mean);
}
