namespace BoilerController.Simulation;

/// <summary>An amount of gas, in moles of each kind. Argon counts as nitrogen.</summary>
internal readonly record struct FlueGas(double N2, double O2, double Co2, double Co, double H2O)
{
    internal const double M3PerMol = 0.022414;
    internal const double AirO2Share = 0.2095;
    internal const double AirVapourShare = 0.01;
    internal const double CoMgPerMol = 28_010;
    internal const double CoKjPerMol = 283.0;

    internal double DryMol => N2 + O2 + Co2 + Co;

    internal double WetMol => DryMol + H2O;

    internal double O2DryPct => 100 * O2 / DryMol;

    internal double O2WetPct => 100 * O2 / WetMol;

    internal double CoPpm => 1e6 * Co / DryMol;

    /// <summary>The dry gas's volume if air were added or taken away until it held 10 % O2.</summary>
    internal double M3At10Pct => Math.Max(0, (AirO2Share * DryMol) - O2) / (AirO2Share - 0.10) * M3PerMol;

    /// <summary>The element balance of burning a release completely in this much dry air.</summary>
    internal static FlueGas Of(in Release release, double airMol) => new(
        N2: (airMol * (1 - AirO2Share)) + (release.GasifiedG * Wood.N2Mol),
        O2: (airMol * AirO2Share) - release.O2NeedMol,
        Co2: release.CarbonMol,
        Co: 0,
        H2O: (airMol * AirVapourShare) + (release.GasifiedG * Wood.H2Mol) + (release.WaterG / Wood.WaterGPerMol));

    /// <summary>The same elements, with some of the carbon burnt only as far as CO.</summary>
    internal FlueGas WithCo(double coMol) => new(N2, O2 + (coMol / 2), Co2 - coMol, Co + coMol, H2O);

    internal FlueGas Towards(in FlueGas other, double share) => new(
        Mix(N2, other.N2, share), Mix(O2, other.O2, share), Mix(Co2, other.Co2, share), Mix(Co, other.Co, share), Mix(H2O, other.H2O, share));

    /// <summary>Mean heat capacity between two temperatures. Each gas's rises linearly, which holds from 0 to 400 degC.</summary>
    internal double KjPerK(double fromC, double toC)
    {
        double atZero = (29.07 * (N2 + Co)) + (29.25 * O2) + (36.1 * Co2) + (33.45 * H2O);
        double slope = (0.0010 * (N2 + Co)) + (0.0036 * O2) + (0.0195 * Co2) + (0.0035 * H2O);
        return (atZero + (slope * (fromC + toC))) / 1000;
    }

    internal double EnthalpyKj(double fromC, double toC) => KjPerK(fromC, toC) * (toC - fromC);

    private static double Mix(double value, double other, double share) =>
        Math.Abs(other - value) < 1e-15 ? other : value + ((other - value) * share);
}
