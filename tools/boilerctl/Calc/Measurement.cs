namespace BoilerController.Cli.Calc;

/// <summary>A steady fire as measured. Gas contents are per cent of dry gas.</summary>
internal sealed record Measurement(FuelSample Fuel, double FlueC, double AirC, double O2Pct, double Co2Pct, double CoPct)
{
    internal int FlueCentiC => Inputs.Centi(FlueC);

    internal int AirCentiC => Inputs.Centi(AirC);

    internal int Co2Ppb => Inputs.Scaled(Co2Pct, 1e7);

    internal int CoPpb => Inputs.Scaled(CoPct, 1e7);

    internal double DryGasKjPerM3K => 3.6e-6 * LossFormulas.DryGasMicroWhPerM3K(FlueCentiC, Co2Ppb);

    internal double VapourKjPerM3K => 3.6e-6 * LossFormulas.VapourMicroWhPerM3K(FlueCentiC);
}

/// <summary>A loss in per cent of the net heating value, and how it was reached.</summary>
internal sealed record Loss(double Pct, string Working);

/// <summary>One way in which ash leaves the boiler: under the grate, in the pan, or with the gas.</summary>
internal sealed record Residue(double CombustiblePct, double SharePct, double TemperatureC);
