namespace BoilerController;

/// <summary>The fuel and how its losses are worked out: ids 10 to 29.</summary>
internal static class FuelSetting
{
    internal const int MoistureDeciPct = 10;
    internal const int CoSensor = 11;
    internal const int Preset = 12;
    internal const int LhvCentiMjPerKg = 13;
    internal const int AshLook = 14;
    internal const int Method = 15;
    internal const int SurfaceLossCentiPct = 16;

    /// <summary>The first of the CO curve's points, which have consecutive ids.</summary>
    internal const int CoCurvePpm = 20;
    internal const int CoCurvePoints = 7;
    internal const int CoCurveFirstO2Pct = 3;
    internal const int CoCurveStepO2Pct = 2;

    internal const int MethodSiebert = 0;
    internal const int MethodEn13240 = 1;

    internal static void Describe(SettingTable table)
    {
        table.Number(MoistureDeciPct, "fuel.moisture", Access.Owner, "%", 1, 0, 400, 80, "Water in the fuel as delivered");
        table.Switch(CoSensor, "co.sensor", Access.Technician, false, "A CO cell is fitted");
        table.Choice(Preset, "fuel.type", Access.Owner, FuelAnalysis.PresetNames(), 0, "Pellet class, beech pellets or plum stones");
        table.Number(LhvCentiMjPerKg, "fuel.lhv", Access.Owner, "MJ/kg", 2, 1000, 2200, 0, "Net heating value; auto follows type and moisture").ZeroName = "auto";
        table.Choice(AshLook, "fuel.ash", Access.Owner, ["light", "dark", "black"], 0, "Ash: light and fine, some black pellets, or mostly");
        table.Choice(Method, "loss.method", Access.Technician, ["siebert", "en13240"], MethodSiebert, "Formulas for the stack and CO losses");
        table.Number(SurfaceLossCentiPct, "loss.surface", Access.Technician, "%", 2, 0, 500, 150, "Loss through the casing at rated output");

        // An estimate for the reference boiler: steep below 6 % O2, and rising slowly above 11 %.
        int[] curvePpm = [3000, 600, 80, 50, 70, 170, 400];
        for (int point = 0; point < CoCurvePoints; point++)
        {
            string o2Pct = (CoCurveFirstO2Pct + (point * CoCurveStepO2Pct)).ToString();
            table.Number(CoCurvePpm + point, "co.at-" + o2Pct, Access.Technician, "ppm", 0, 0, 20000, curvePpm[point], "CO assumed at " + o2Pct + " % O2 without a cell");
        }
    }
}
