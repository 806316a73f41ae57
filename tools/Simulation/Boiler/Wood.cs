namespace BoilerController.Simulation;

/// <summary>Softwood pellets, per gram of dry matter: 50.3 % C, 6.1 % H, 43.0 % O, 0.1 % N and 0.5 % ash.</summary>
internal static class Wood
{
    internal const double CarbonGPerMol = 12.011;
    internal const double WaterGPerMol = 18.015;

    internal const double CarbonMol = 0.503 / CarbonGPerMol;
    internal const double H2Mol = 0.061 / 2.016;
    internal const double O2Mol = 0.430 / 31.998;
    internal const double N2Mol = 0.001 / 28.014;
    internal const double AshG = 0.005;

    /// <summary>What is left as char, taken as pure carbon, when the gas has been driven out.</summary>
    internal const double CharG = 0.17;

    /// <summary>Net heating value; with 8 % moisture it gives 17.1 MJ/kg.</summary>
    internal const double HeatKj = 18.8;
    internal const double CharKjPerG = 393.5 / CarbonGPerMol;
    internal const double EvaporationKjPerG = 2.443;

    internal const double GasCarbonMol = CarbonMol - (CharG / CarbonGPerMol);
    internal const double GasO2NeedMol = GasCarbonMol + (H2Mol / 2) - O2Mol;
    internal const double GasHeatKj = HeatKj - (CharG * CharKjPerG);

    internal static double NetHeatKj(double dryG, double waterG) => (dryG * HeatKj) - (waterG * EvaporationKjPerG);
}

/// <summary>What leaves the fuel bed in a second.</summary>
/// <param name="WaterG">Moisture that evaporates.</param>
/// <param name="GasifiedG">Dry matter that gives off its gas, and stays behind as char and ash.</param>
/// <param name="CharG">Char that burns.</param>
/// <param name="LostCharG">Char that ends in the ash pan.</param>
internal readonly record struct Release(double WaterG, double GasifiedG, double CharG, double LostCharG)
{
    internal double CarbonMol => (GasifiedG * Wood.GasCarbonMol) + (CharG / Wood.CarbonGPerMol);

    internal double O2NeedMol => (GasifiedG * Wood.GasO2NeedMol) + (CharG / Wood.CarbonGPerMol);

    /// <summary>The heat of burning it completely.</summary>
    internal double HeatKj => (GasifiedG * Wood.GasHeatKj) + (CharG * Wood.CharKjPerG) - (WaterG * Wood.EvaporationKjPerG);

    internal double LostKj => LostCharG * Wood.CharKjPerG;
}
