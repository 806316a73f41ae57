namespace BoilerController;

/// <summary>The combustion figures, present only while there is a fire: ids 40 to 59.</summary>
internal static class CombustionValue
{
    internal const int EfficiencyCentiPct = 40;
    internal const int StackLossCentiPct = 41;
    internal const int CoLossCentiPct = 42;
    internal const int UnburntLossCentiPct = 43;
    internal const int SurfaceLossCentiPct = 44;
    internal const int HeatDeciKw = 45;
    internal const int LambdaCenti = 46;
    internal const int Co2CentiPct = 47;
    internal const int CoPpm = 48;
    internal const int CoMgAt10 = 49;
    internal const int DewPointDeciC = 50;

    internal const int First = EfficiencyCentiPct;
    internal const int Count = DewPointDeciC + 1 - First;

    internal static void Describe(ValueTable table)
    {
        table.Number(EfficiencyCentiPct, "efficiency_pct", "%", 2, "Efficiency, of the net heating value");
        table.Number(StackLossCentiPct, "stack_loss_pct", "%", 2, "Heat lost up the chimney");
        table.Number(CoLossCentiPct, "co_loss_pct", "%", 2, "Loss as unburnt CO");
        table.Number(UnburntLossCentiPct, "unburnt_loss_pct", "%", 2, "Loss as carbon in the ash");
        table.Number(SurfaceLossCentiPct, "surface_loss_pct", "%", 2, "Loss through the casing");
        table.Number(HeatDeciKw, "heat_kw", "kW", 1, "Heat into the water");
        table.Number(LambdaCenti, "lambda", "", 2, "Excess air ratio");
        table.Number(Co2CentiPct, "co2_pct", "%", 2, "CO2 in dry gas");
        table.Number(CoPpm, "co_ppm", "ppm", 0, "CO in dry gas, from the cell or the curve");
        table.Number(CoMgAt10, "co_mg", "mg/m3", 0, "CO at 10 % O2");
        table.Number(DewPointDeciC, "dew_point_c", "degC", 1, "Water dew point of the flue gas");
    }
}
