namespace BoilerController;

/// <summary>Publishes the combustion figures. Each is absent without a fire or an input, and an estimate if an input is one.</summary>
/// <remarks>Limits, and the rounding of what is never negative, are written out, not called: on the interpreter a step has no time for more calls.</remarks>
internal sealed class CombustionMonitor(Settings settings, Status status, Fuel fuel)
{
    private const int WholeCentiPct = 10_000;
    private const int RegisterMax = short.MaxValue;
    private const int O2CentiPctMax = LossFormulas.O2MilliPctMax / 10;
    private const int DeciCMin = LossFormulas.CentiCMin / 10;
    private const int DeciCMax = LossFormulas.CentiCMax / 10;

    // The heat of this much of the best fuel still fits a register.
    private const int BurnGPerHMax = 500_000;

    private readonly int[] _settings = settings.Values;
    private readonly int[] _values = status.Values;
    private readonly Quality[] _qualities = status.Qualities;

    private int _o2MilliPct;
    private int _co2Ppb;
    private int _coPpb;

    /// <summary>Once a second. The caller keeps the fuel up to date.</summary>
    internal void Step()
    {
        Quality[] qualities = _qualities;
        System.Array.Clear(qualities, CombustionValue.First, CombustionValue.Count);
        if (qualities[BoilerValue.Flame] == Quality.Absent || _values[BoilerValue.Flame] == 0)
        {
            return;
        }

        PublishAssumedLosses();
        if (qualities[BoilerValue.O2DryCentiPct] == Quality.Absent)
        {
            return;
        }

        PublishGas();
        PublishCo();
        if (qualities[BoilerValue.FlueDeciC] != Quality.Absent && qualities[BoilerValue.AirDeciC] != Quality.Absent)
        {
            PublishBalance();
        }
    }

    private void PublishAssumedLosses()
    {
        int[] values = _values;
        Quality[] qualities = _qualities;
        int fullGPerH = _settings[BurnerSetting.FuelFullGPerH];
        int burnGPerH = qualities[BoilerValue.BurnRateGPerH] == Quality.Absent ? fullGPerH : values[BoilerValue.BurnRateGPerH];
        values[CombustionValue.SurfaceLossCentiPct] = LossFormulas.SurfaceLoss(_settings[FuelSetting.SurfaceLossCentiPct], fullGPerH, burnGPerH);
        values[CombustionValue.UnburntLossCentiPct] = fuel.UnburntLossCentiPct;
        qualities[CombustionValue.SurfaceLossCentiPct] = qualities[CombustionValue.UnburntLossCentiPct] = Quality.Estimate;
    }

    private void PublishGas()
    {
        int[] values = _values;
        Quality[] qualities = _qualities;
        int o2CentiPct = values[BoilerValue.O2DryCentiPct];
        int o2MilliPct = _o2MilliPct = 10 * (o2CentiPct < 0 ? 0 : o2CentiPct < O2CentiPctMax ? o2CentiPct : O2CentiPctMax);
        _co2Ppb = fuel.Gas.Co2Ppb(o2MilliPct);
        values[CombustionValue.LambdaCenti] = (LossFormulas.LambdaMilli(o2MilliPct) + 5) / 10;
        values[CombustionValue.Co2CentiPct] = (_co2Ppb + 50_000) / 100_000;
        values[CombustionValue.DewPointDeciC] = fuel.Gas.DewPointDeciC(o2MilliPct);
        qualities[CombustionValue.LambdaCenti] = qualities[CombustionValue.Co2CentiPct] =
            qualities[CombustionValue.DewPointDeciC] = qualities[BoilerValue.O2DryCentiPct];
    }

    private void PublishCo()
    {
        int[] values = _values;
        Quality[] qualities = _qualities;
        Quality cell = qualities[BoilerValue.CoCellPpm];
        int coPpm = cell == Quality.Absent ? CurveCoPpm() : Fixed.Clamp(values[BoilerValue.CoCellPpm], 0, LossFormulas.CoPpmMax);
        _coPpb = coPpm * 1000;
        int mgAt10 = (LossFormulas.AtReferenceO2(coPpm * LossFormulas.CoCentiMgPerPpm, _o2MilliPct, 10_000) + 50) / 100;
        int lossMilliPct = _settings[FuelSetting.Method] == FuelSetting.MethodSiebert
            ? LossFormulas.SiebertCoMilliPct(_coPpb, _co2Ppb)
            : LossFormulas.En13240CoMilliPct(fuel.Analysis, _coPpb, _co2Ppb);
        int lossCentiPct = (lossMilliPct + 5) / 10;
        int leftCentiPct = WholeCentiPct - values[CombustionValue.UnburntLossCentiPct] - values[CombustionValue.SurfaceLossCentiPct];
        values[CombustionValue.CoPpm] = coPpm < RegisterMax ? coPpm : RegisterMax;
        values[CombustionValue.CoMgAt10] = mgAt10 < RegisterMax ? mgAt10 : RegisterMax;
        values[CombustionValue.CoLossCentiPct] = lossCentiPct < leftCentiPct ? lossCentiPct : leftCentiPct;
        qualities[CombustionValue.CoPpm] = cell == Quality.Absent ? Quality.Estimate : cell;
        qualities[CombustionValue.CoMgAt10] = qualities[CombustionValue.CoLossCentiPct] =
            cell == Quality.Measured ? qualities[BoilerValue.O2DryCentiPct] : Quality.Estimate;
    }

    // Straight lines between the settings' points, and level beyond them.
    private int CurveCoPpm()
    {
        const int Step = FuelSetting.CoCurveStepO2Pct * 1000;
        const int LastPoint = FuelSetting.CoCurvePoints - 1;
        int along = _o2MilliPct - (FuelSetting.CoCurveFirstO2Pct * 1000);
        if (along <= 0 || along >= LastPoint * Step)
        {
            return _settings[along <= 0 ? FuelSetting.CoCurvePpm : FuelSetting.CoCurvePpm + LastPoint];
        }

        int id = FuelSetting.CoCurvePpm + (along / Step);
        return _settings[id] + ((_settings[id + 1] - _settings[id]) * (along % Step) / Step);
    }

    private void PublishBalance()
    {
        int[] values = _values;
        Quality[] qualities = _qualities;
        int deciC = values[BoilerValue.FlueDeciC];
        int flueCentiC = 10 * (deciC < DeciCMin ? DeciCMin : deciC < DeciCMax ? deciC : DeciCMax);
        deciC = values[BoilerValue.AirDeciC];
        int airCentiC = 10 * (deciC < DeciCMin ? DeciCMin : deciC < DeciCMax ? deciC : DeciCMax);
        bool siebert = _settings[FuelSetting.Method] == FuelSetting.MethodSiebert;
        int stackMilliPct = siebert
            ? LossFormulas.SiebertStackMilliPct(flueCentiC, airCentiC, _o2MilliPct)
            : LossFormulas.En13240StackMilliPct(fuel.Analysis, flueCentiC, airCentiC, _coPpb, _co2Ppb);
        int stackCentiPct = (stackMilliPct + 5) / 10;

        // A dying fire can lose more than it gives. The stack takes only what is left, so that the shares always make 100 %.
        int leftCentiPct = WholeCentiPct - values[CombustionValue.UnburntLossCentiPct] - values[CombustionValue.SurfaceLossCentiPct]
            - values[CombustionValue.CoLossCentiPct];
        stackCentiPct = stackCentiPct < leftCentiPct ? stackCentiPct : leftCentiPct;
        int efficiencyCentiPct = leftCentiPct - stackCentiPct;
        values[CombustionValue.StackLossCentiPct] = stackCentiPct;
        values[CombustionValue.EfficiencyCentiPct] = efficiencyCentiPct;

        bool measured = qualities[BoilerValue.FlueDeciC] == Quality.Measured && qualities[BoilerValue.AirDeciC] == Quality.Measured;
        Quality quality = qualities[CombustionValue.EfficiencyCentiPct] = measured ? qualities[CombustionValue.CoLossCentiPct] : Quality.Estimate;

        // Only EN 13240's stack loss depends on the CO.
        qualities[CombustionValue.StackLossCentiPct] = measured && siebert ? qualities[BoilerValue.O2DryCentiPct] : quality;
        if (qualities[BoilerValue.BurnRateGPerH] != Quality.Absent)
        {
            int burnGPerH = values[BoilerValue.BurnRateGPerH];
            burnGPerH = burnGPerH < 0 ? 0 : burnGPerH < BurnGPerHMax ? burnGPerH : BurnGPerHMax;
            values[CombustionValue.HeatDeciKw] = (int)((((long)burnGPerH * fuel.LhvKjPerKg * efficiencyCentiPct) + 1_800_000_000) / 3_600_000_000);
            qualities[CombustionValue.HeatDeciKw] = quality == Quality.Measured ? qualities[BoilerValue.BurnRateGPerH] : Quality.Estimate;
        }
    }
}
