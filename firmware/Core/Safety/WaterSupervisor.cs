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
        Quality[] qualities = status.Qualities;
        if (qualities[BoilerValue.WaterDeciC] == Quality.Absent)
        {
            return;
        }

        // A return that hot means an overheated boiler, whatever its own sensor says.
        int waterDeciC = values[BoilerValue.WaterDeciC];
        int returnDeciC = qualities[BoilerValue.ReturnDeciC] == Quality.Absent ? waterDeciC : values[BoilerValue.ReturnDeciC];
        bool[] active = faults.Active;
        int hotDeciC = active[(int)Fault.Overheat] ? CooledDeciC : Guard.WaterMaxDeciC;
        bool overheat = waterDeciC >= hotDeciC || returnDeciC >= hotDeciC;
        bool frost = waterDeciC < (active[(int)Fault.WaterFrost] ? ThawedDeciC : FrostDeciC);
        if (overheat || frost || faults.Gravest != Fault.None)
        {
            faults.Set(Fault.Overheat, overheat);
            faults.Set(Fault.WaterFrost, frost);
        }
    }
}
