namespace BoilerController;

/// <summary>Overheating and frost.</summary>
internal sealed class WaterSupervisor(Status status, ActiveFaults faults)
{
    internal const int CooledDeciC = 850;
    internal const int FrostDeciC = 50;
    internal const int ThawedDeciC = 250;

    internal void Step()
    {
        int[] values = status.Values;
        int waterDeciC = values[BoilerValue.WaterDeciC];
        int returnDeciC = values[BoilerValue.ReturnDeciC];
        if ((faults.Gravest == Fault.None && waterDeciC >= FrostDeciC && waterDeciC < Guard.WaterMaxDeciC && returnDeciC < Guard.WaterMaxDeciC)
            || status.Qualities[BoilerValue.WaterDeciC] == Quality.Absent)
        {
            return;
        }

        // A return that hot means an overheated boiler, whatever its own sensor says.
        bool[] active = faults.Active;
        int hotDeciC = active[(int)Fault.Overheat] ? CooledDeciC : Guard.WaterMaxDeciC;
        faults.Set(Fault.Overheat, waterDeciC >= hotDeciC || (returnDeciC >= hotDeciC && status.Has(BoilerValue.ReturnDeciC)));
        faults.Set(Fault.WaterFrost, waterDeciC < (active[(int)Fault.WaterFrost] ? ThawedDeciC : FrostDeciC));
    }
}
