namespace BoilerController;

/// <summary>Figures for a whole season (docs/methods.md). Efficiencies are in 0.001 %, from 0 to 200 %.</summary>
internal static class SeasonFormulas
{
    internal const int DinLoads = 5;

    /// <summary>Ecodesign's fixed deduction F1 for temperature controls.</summary>
    internal const int ControlsMilliPct = 3000;

    private const int WholeMilliPct = LossFormulas.WholeMilliPct;

    /// <summary>The loads of DIN 4702-8, in per cent of rated output.</summary>
    internal static int DinLoadPct(int index) => index == 0 ? 13 : index == 1 ? 30 : index == 2 ? 39 : index == 3 ? 48 : 63;

    /// <summary>VDI 2067 utilisation. The times are in any one unit; the standby loss is a share of the input at full load.</summary>
    internal static int Vdi2067MilliPct(int efficiencyMilliPct, int serviceTime, int fullLoadTime, int standbyLossMilliPct)
    {
        if (fullLoadTime <= 0)
        {
            return 0;
        }

        long idleTime = serviceTime > fullLoadTime ? serviceTime - fullLoadTime : 0;
        return Fixed.Div(efficiencyMilliPct * 10_000_000L, 10_000_000 + (idleTime * standbyLossMilliPct * 100 / fullLoadTime));
    }

    /// <summary>DIN 4702-8 utilisation: the harmonic mean of the efficiencies at its five loads.</summary>
    internal static int Din4702MilliPct(int[] efficienciesMilliPct)
    {
        const long Scale = 1_000_000_000_000_000;
        long reciprocals = 0;
        for (int i = 0; i < DinLoads; i++)
        {
            if (efficienciesMilliPct[i] <= 0)
            {
                return 0;
            }

            reciprocals += Scale / efficienciesMilliPct[i];
        }

        return Fixed.Div(DinLoads * Scale, reciprocals);
    }

    /// <summary>Ecodesign's season for a modulating boiler: 15 % at nominal and 85 % at minimum output, in any unit.</summary>
    internal static int EcodesignWeighted(int nominal, int minimum) => Fixed.Div((15L * nominal) + (85L * minimum), 100);

    /// <summary>Ecodesign's deduction F2 for electricity, at most 100 %. The powers are in any one unit, the first and last weighted.</summary>
    internal static int F2MilliPct(int electric, int standby, int output)
    {
        long scaled = 25_000 * ((10L * electric) + (13L * standby));
        return scaled >= (long)WholeMilliPct * output ? WholeMilliPct : Fixed.Div(scaled, output);
    }

    /// <summary>Ecodesign's seasonal efficiency without cogeneration, from the weighted efficiency on the gross heating value.</summary>
    internal static int SeasonalMilliPct(int activeGrossMilliPct, int f2MilliPct) => activeGrossMilliPct - ControlsMilliPct - f2MilliPct;

    /// <summary>The gross heating value: LHV + 2453 x (9 H + W). <see cref="Fuel.HhvKjPerKg"/> has it for the fuel in use.</summary>
    internal static int HhvKjPerKg(int lhvKjPerKg, int hydrogenPpm, int moisturePpm) =>
        lhvKjPerKg + Fixed.MulDiv(2453, (9 * hydrogenPpm) + moisturePpm, 1_000_000);

    /// <summary>An efficiency on the net heating value, in any unit, referred to the gross one.</summary>
    internal static int NetToGross(int netEfficiency, int lhvKjPerKg, int hhvKjPerKg) => Fixed.MulDiv(netEfficiency, lhvKjPerKg, hhvKjPerKg);

    /// <summary>The fuel that delivers a year's heat. It stops at the largest int as the efficiency nears 0.</summary>
    internal static int FuelKg(int heatMj, int lhvKjPerKg, int efficiencyMilliPct)
    {
        long needed = heatMj * (1000L * WholeMilliPct);
        long perKg = (long)lhvKjPerKg * efficiencyMilliPct;
        return perKg <= 0 || needed / perKg >= int.MaxValue ? int.MaxValue : Fixed.Div(needed, perKg);
    }
}
