namespace BoilerController;

/// <summary>
/// The air that a kilogram of fuel needs and the gas that it gives, in normal millilitres (Albrecht's balance).
/// The fields are for no excess air; the methods take dry O2 from 0 to <see cref="LossFormulas.O2MilliPctMax"/>.
/// </summary>
internal sealed class FlueGas
{
    /// <summary>Vapour per volume of dry air, for air that holds 1 % of it: a boiler room at 20 degC and 43 % humidity.</summary>
    internal const int UsualAirVapourPpm = 10_101;

    private const int AirO2 = LossFormulas.AirO2MilliPct;
    private const int AirCo2Ppm = 300;

    internal int OxygenMl;
    internal int DryAirMl;
    internal int Co2Ml;
    internal int DryGasMl;

    /// <summary>From the fuel's hydrogen and moisture.</summary>
    internal int FuelVapourMl;

    /// <summary>Brought in by the air.</summary>
    internal int AirVapourMl;

    // Dry O2 = wet x gain / (1e9 + wet x bend), with O2 in 0.001 %.
    private long _dryGain;
    private long _dryBend;

    /// <summary>The fuel must need some air, as all that burns does.</summary>
    internal void Derive(FuelAnalysis fuel, int airVapourPpm)
    {
        // Each factor is a molar volume over a molar mass, x 1e6: 22.39 / 12.01 for the O2 that carbon takes.
        OxygenMl = Fixed.Div(
            (fuel.CarbonPpm * 1_864_280L) + (fuel.HydrogenPpm * 5_553_075L) + (fuel.SulphurPpm * 699_032L) - (fuel.OxygenPpm * 699_688L),
            1_000_000);
        DryAirMl = Fixed.MulDiv(OxygenMl, 100_000, AirO2);
        Co2Ml = Fixed.Div((fuel.CarbonPpm * 1_853_455L) + ((long)DryAirMl * AirCo2Ppm), 1_000_000);

        // Nitrogen and argon are 78.05 and 0.92 % of air.
        DryGasMl = Co2Ml + Fixed.Div((fuel.NitrogenPpm * 799_543L) + (fuel.SulphurPpm * 682_782L) + (DryAirMl * 789_700L), 1_000_000);
        FuelVapourMl = Fixed.Div((fuel.HydrogenPpm * 11_111_111L) + (fuel.MoisturePpm * 1_243_408L), 1_000_000);
        AirVapourMl = Fixed.MulDiv(DryAirMl, airVapourPpm, 1_000_000);

        // The gain is wet over dry gas with no excess air. The bend takes it down to the ratio of humid air itself at 21 %.
        _dryGain = 1_000_000_000 + ((FuelVapourMl + AirVapourMl) * 1_000_000_000L / (DryGasMl > 0 ? DryGasMl : 1));
        _dryBend = (_dryGain - 1_000_000_000 - (airVapourPpm * 1000L)) / AirO2;
    }

    /// <summary>O2 in dry gas from O2 in wet gas. Any input gives 0 to 21 %.</summary>
    internal int DryO2MilliPct(int wetMilliPct)
    {
        long wet = wetMilliPct < 0 ? 0 : wetMilliPct > AirO2 ? AirO2 : wetMilliPct;
        int dry = Fixed.Div(wet * _dryGain, 1_000_000_000 + (wet * _dryBend));
        return dry < AirO2 ? dry : AirO2;
    }

    /// <summary>Dry gas with its excess air, x (21 % - O2): scaled so, it stays finite as O2 nears that of air.</summary>
    internal long ScaledDryGas(int o2MilliPct) => ((long)DryGasMl * (AirO2 - o2MilliPct)) + ((long)DryAirMl * o2MilliPct);

    /// <summary>Water vapour, scaled like <see cref="ScaledDryGas"/>.</summary>
    internal long ScaledVapour(int o2MilliPct) => ((long)FuelVapourMl * (AirO2 - o2MilliPct)) + ((long)AirVapourMl * AirO2);

    /// <summary>CO2 in dry gas. Parts per billion, because near air the losses divide by a very small share.</summary>
    internal int Co2Ppb(int o2MilliPct) =>
        (int)(((Co2Ml * 1_000_000L * (AirO2 - o2MilliPct)) + ((long)DryAirMl * AirCo2Ppm * o2MilliPct)) / (ScaledDryGas(o2MilliPct) / 1000));

    /// <summary>The water dew point at 101.3 kPa, by Tetens' formula: 237.3 L / (17.27 - L), with L = ln(vapour pressure / 610.78 Pa).</summary>
    internal int DewPointDeciC(int o2MilliPct)
    {
        // L is 2.4 for gas with a fifteenth of vapour, and 2 artanh z more for any other, with z = (15 share - 1) / (15 share + 1).
        // z and L are scaled by 1e5. The fraction is a Padé approximant of artanh.
        long vapour = ScaledVapour(o2MilliPct);
        long dry = ScaledDryGas(o2MilliPct);
        long z = ((14 * vapour) - dry) * 100_000 / ((16 * vapour) + dry);
        long zz = z * z / 100_000;
        long log = 240_330 + (z * (21_000_000 - (110 * zz)) / (10_500_000 - (90 * zz) + (9 * zz * zz / 100_000)));
        return Fixed.Div(2373 * log, 1_727_000 - log);
    }
}
