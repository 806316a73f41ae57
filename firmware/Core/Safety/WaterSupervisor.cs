namespace BoilerController;

/// <summary>Overheating and frost.</summary>
internal sealed class WaterSupervisor(Status status, ActiveFaults faults)
{
    internal const int CooledDeciC = 850;
    internal const int FrostDeciC = 50;
    internal const int ThawedDeciC = 250;

    internal void Step()
    {
        if (!status.Has(BoilerValue.WaterDeciC))
        {
            return;
        }

        // A return that hot means an overheated boiler, whatever its own sensor says.
        int waterDeciC = status.Values[BoilerValue.WaterDeciC];
        int hottestDeciC = status.Has(BoilerValue.ReturnDeciC) ? Fixed.Max(waterDeciC, status.Values[BoilerValue.ReturnDeciC]) : waterDeciC;
        bool[] active = faults.Active;
        faults.Set(Fault.Overheat, hottestDeciC >= (active[(int)Fault.Overheat] ? CooledDeciC : Guard.WaterMaxDeciC));
        faults.Set(Fault.WaterFrost, waterDeciC < (active[(int)Fault.WaterFrost] ? ThawedDeciC : FrostDeciC));
    }
}
